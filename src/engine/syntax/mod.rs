//! What else PHP's syntax does to a value: `->`, `new`, `[]` and `foreach`.
//!
//! Each of these gives what the same syntax would give in the running code, with the same errors. Any of it can run
//! user code.

mod comparison;
mod cursor;
mod instantiate;
mod members;
mod ordering;
mod subscript;

pub use cursor::{Cursor, Item};
pub use members::{MethodCache, PropertyCache};
pub use ordering::sorted_positions;
pub use subscript::Subscript;
