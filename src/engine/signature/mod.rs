//! What a function takes: its parameters, their types, and which of them the VM must pass by reference.
//!
//! Nothing is copied. Names, types, defaults and secrets are read from the function that declares them.

pub mod built_in_modes;
mod class_types;
mod listing;
pub mod modes;
mod parameter;

pub use class_types::{identity_of, lasting_type, resolve_relative};
pub use listing::{Listed, Rest, Shape, Signature};
pub use modes::Modes;
pub use parameter::{Check, DefaultValue, Param, Type};
