//! The stages over iterables. Each file holds one.

pub mod filter;
pub mod flat_map;
pub mod map;
pub mod reduce;
pub mod take;
