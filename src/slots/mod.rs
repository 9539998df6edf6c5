//! The rules by which arguments are bound: which position of the target, or *slot*, each takes. It knows nothing of
//! PHP.

mod compact;
mod rules;
#[cfg(test)]
#[allow(clippy::disallowed_macros, clippy::disallowed_types, reason = "there is no request here")]
mod tests;

pub use compact::Compact;
pub use rules::{Argument, Direction, Refusal, Slots, Target};
