//! Shared by the functions that pass one call's arguments to several others, such as `combine` and `when`.

mod parameters;
mod routing;
mod types;

pub use parameters::{beside, parameters, takes};
pub use routing::{arguments_for, call, passes, results};
pub use types::Runs;
