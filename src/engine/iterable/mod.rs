//! The `Traversable` that a stage gives for another: its object, and the engine iterator that walks it.
//!
//! The layer above supplies what the object holds and how it is walked. Nothing runs before the first item is asked
//! for, each iteration has a walk of its own, and an exception ends that walk, as it ends a generator.

mod internal_iterator;
mod iterator;
mod object;

pub use internal_iterator::get_iterator_method;
pub use iterator::get_iterator;
pub use object::{Lazy, LazyIterable, create, debug_info_method, install};
