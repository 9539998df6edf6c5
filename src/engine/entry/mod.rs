//! How the engine enters a `CurriedFunction`: to call it, to free or clone it, or to use it as if it were its result.
//!
//! The layers above supply its kinds, as structs that implement `Kind`.

mod handlers;
mod invocation;
mod kind;
mod misuse;

pub use handlers::{create, install as install_handlers};
pub use invocation::{enter, invoke, this_of};
pub(crate) use kind::state;
pub use kind::{Kind, Parameters, Shortcut};
pub use misuse::{get_iterator, report_member};
