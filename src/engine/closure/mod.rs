//! The `CurriedFunction` object: its layout, and how it is created and freed.
//!
//! PHP code never sees one change. It stores only the number of its parameters. Their details are computed when an
//! error or Reflection needs them, and are cached until the object is freed.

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
