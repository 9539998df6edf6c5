//! What PHP's own classes see of a `CurriedFunction`: Reflection, `Closure::bind()` and its kin, and `$f(?)`.
//!
//! The function inside the object is for calls only. Whoever asks what the object declares is shown a stand-in: a user
//! function with the remaining parameters, which is built on the first question and freed with the object. The hooks
//! here chain to what was there, and leave every other closure as it is.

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
