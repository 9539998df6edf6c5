//! The stages over iterables, each in a file of its own, and the mark for their callbacks.

pub mod all;
pub mod any;
pub mod chunk;
pub mod drop;
pub mod drop_while;
pub mod filter;
pub mod first;
pub mod flat_map;
pub mod group_by;
pub mod key_by;
pub mod keys;
pub mod map;
pub mod reduce;
pub mod sorted;
pub mod take;
pub mod take_while;
pub mod to_array;
pub mod to_list;
pub mod unique;
mod with_key;
