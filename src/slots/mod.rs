//! The binding rules: which slot of the target each argument takes. No PHP here.

mod compact;
mod rules;
#[cfg(test)]
#[allow(clippy::disallowed_macros, clippy::disallowed_types, reason = "there is no request here")]
mod tests;

pub use compact::Compact;
pub use rules::{Argument, Direction, Refusal, Slots, Target};
