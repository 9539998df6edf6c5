//! The parameters of a function: their names, types and defaults, and which of them the VM must pass by reference.
//!
//! Nothing is copied. All of it is read from the `arg_info` of the function that declares the parameter.

pub mod built_in_modes;
mod class_types;
mod listing;
pub mod modes;
mod parameter;

pub use class_types::{identity_of, lasting_type, resolve_relative};
pub use listing::{Listed, Rest, Shape, Signature};
pub use modes::Modes;
pub use parameter::{Check, DefaultValue, Param, Type};
