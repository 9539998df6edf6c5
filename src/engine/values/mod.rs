//! PHP's values as Rust types that own them, and the request heap that holds them.
//!
//! Cloning one adds to its refcount, and dropping it subtracts, which can run a destructor. None is `Send` or `Sync`,
//! so none outlives its request. Nothing in this folder calls PHP code on purpose, or throws.

mod array;
mod class;
mod counted;
mod defined;
mod derived_handlers;
mod entries;
mod for_request;
mod heap;
mod key;
mod loan;
mod object;
mod placeholder;
mod recycled;
mod store;
mod string;
mod text;
mod value;

pub use array::Array;
pub use class::Class;
pub use defined::Defined;
pub use derived_handlers::DerivedHandlers;
pub use entries::entry_at;
pub use for_request::{ForRequest, after_request};
pub use heap::{Boxed, Heap, List, allocate, boxed, list};
pub use key::Key;
pub use loan::Loan;
pub use object::Object;
pub use placeholder::{NAME as PLACEHOLDER_CLASS, placeholder, register as register_placeholder};
pub use recycled::{Recycled, Spares};
pub use store::{Store, Token};
pub use string::{Str, bytes_of, permanent};
pub use text::Text;
pub(crate) use text::text;
pub use value::{Value, View};

pub fn begin_request() {
    for_request::begin_request();
    placeholder::begin_request();
}
