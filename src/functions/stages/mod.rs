//! The stages over iterables. Each file holds one function and its kind.
//!
//! An array is gone through at once, in the loop here. A `Traversable` gets a lazy result.

pub mod filter;
pub mod flat_map;
pub mod map;
pub mod reduce;
pub mod take;
