//! For the functions that give the same arguments to several branches.

mod parameters;
mod routing;
mod types;

pub use parameters::{beside, parameters, takes};
pub use routing::{arguments_for, call, passes, results};
pub use types::Runs;
