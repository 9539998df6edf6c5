//! The extension as PHP loads it: it registers the functions, the classes and the INI setting, and hooks the engine.
//!
//! `hooks` lists everything that the extension changes outside its own functions and classes.

mod builtin;
mod call_lookup;
mod classes;
mod compiler_hook;
mod declaration;
mod hooks;
mod lifecycle;
mod names;
mod partial_sites;
mod placeholder_lookup;
mod setting;
mod syntax_tree;
mod taken_names;

pub(crate) use builtin::builtin;
pub use builtin::{Builtin, Input, Inputs};
pub use lifecycle::Registry;
