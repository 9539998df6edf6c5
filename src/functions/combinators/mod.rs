//! The small functions that exist in `Curry\` only. Each file holds one function and its kind.

pub mod always;
pub mod ary;
pub mod constructor;
pub mod converge;
pub mod flip;
pub mod forget;
pub mod identity;
pub mod index;
pub mod junction;
pub mod memoize;
pub mod method;
pub mod negate;
pub mod once;
pub mod pipe_while;
pub mod property;
pub mod tap;
pub mod when;
