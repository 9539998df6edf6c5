//! The `CurriedFunction` object: what it holds, how it is made, entered and freed, and what it takes.
//!
//! The layers above supply its kinds, as structs that implement `Kind`. An object never changes in a way that PHP code
//! can see. It keeps only counts of its parameters; their names, types and secrets are read from the target when
//! something asks, and all that it worked out goes with it.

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
