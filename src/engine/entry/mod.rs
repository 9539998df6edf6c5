//! The object handlers of `CurriedFunction`, and the handler that the VM calls for `$f()`.
//!
//! What a call then does depends on the object's *kind*, such as a curry or a pipe: a struct that implements `Kind`.

mod handlers;
mod invocation;
mod kind;
mod misuse;

pub use handlers::{create, install as install_handlers};
pub use invocation::{enter, invoke, this_of};
pub(crate) use kind::state;
pub use kind::{Kind, Parameters, Shortcut};
pub use misuse::{get_iterator, report_member};
