//! Calls PHP functions, with the results and the errors of a direct call.
//!
//! Arguments are moved into the call frame and not copied, so their destructors run when they would in a direct call.

mod args;
mod callee;
mod careful;
mod frame;
mod handler_call;
mod invoke;
mod manner;
pub mod own_object;
mod repeat;
mod resolve;
mod run;
mod site;

pub use args::{Args, Purpose};
pub use callee::{CALLED_BY_US, Callee};
pub use frame::{arguments_of, extra_names_of};
pub use handler_call::{Handler, call_handler};
pub(super) use manner::Manner;
pub(in crate::engine) use repeat::Plan;
pub use repeat::{Repeated, Reserved};
pub use resolve::{Resolved, Unresolved, call_dynamic};
pub use run::conclude;
pub use site::{CallSite, Ending};
