//! The `CurriedFunction` object: what it holds, and how it is made and released.
//!
//! An object never changes in a way that PHP code can see. It keeps only how many parameters it has. The rest is worked
//! out when something asks, and goes with it.

mod draft;
mod fields;
mod function;
mod lookup;
mod outline;
mod release;
mod services;
mod state;
pub mod templates;

pub use draft::Takes;
pub(crate) use fields::fields;
pub use fields::{AnyFields, Erased, Fields, Held, HeldMut, Inert, show_to_collector};
pub use function::{Function, OwnedFunction, Table};
pub use outline::{Outline, Part, Returns, Secrecy, Shown};
pub use release::{begin_request, collect_cycles, release_fields};
pub use services::{Misuse, Services, Unpacking, provide, services};
pub use state::{State, This};
pub use templates::{closure_name, refusing_entry};
