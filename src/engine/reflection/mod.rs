//! What Reflection, `Closure::bind()` and its kin, and PHP 8.6's `$f(?)` see of a `CurriedFunction`.
//!
//! The `zend_function` inside the object only serves calls. Reflection gets a *stand-in* instead: an op array that
//! declares the remaining parameters and never runs. It is built on first use, and freed with the object. The hooks
//! here call the handlers that they replace, and leave other closures alone.

pub mod attributes;
pub mod binding;
mod facade;
pub mod functions;
mod intercept;
pub mod methods;
mod partial_application;
mod probe;
mod reflector;
mod result_type;
mod shell;
mod stand_in;

pub use intercept::{find_method, intercept};
pub use partial_application::{applied_method, get_facade};
pub use probe::start_up;
