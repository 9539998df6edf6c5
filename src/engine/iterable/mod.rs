//! `Curry\LazyIterable`, which a stage returns for a `Traversable`, and its `zend_object_iterator`.
//!
//! `curried::stage` supplies the content, through the trait `Lazy`. Nothing runs before the first item is asked for.
//! Each `foreach` has its own state, and an exception ends that iteration, as it ends a generator.

mod internal_iterator;
mod iterator;
mod object;

pub use internal_iterator::get_iterator_method;
pub use iterator::get_iterator;
pub use object::{Lazy, LazyIterable, create, debug_info_method, install};
