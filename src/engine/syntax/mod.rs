//! PHP's operators and statements as Rust functions: `->`, `new`, `[]`, `+`, `<=>` and `foreach`.
//!
//! Each gives the result and the errors that the same syntax gives in PHP code, and each can run user code.

mod arithmetic;
mod comparison;
mod cursor;
mod instantiate;
mod members;
mod subscript;

pub use comparison::compare;
pub use cursor::{Cursor, Item};
pub use members::{MethodCache, PropertyCache};
pub use subscript::Subscript;
