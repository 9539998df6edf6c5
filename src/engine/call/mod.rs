//! Calls PHP code, and does what else PHP's syntax does to a value: method calls, `new`, `[]` and `foreach`.
//!
//! Each of these gives what the same syntax would give in the running code, with the same errors. Arguments are moved
//! and not copied, so they die when they would in a direct call. Any of it can run user code.

mod args;
mod callee;
mod careful;
mod frame;
mod handler_call;
mod invoke;
mod manner;
pub mod native;
mod repeat;
mod resolve;
mod run;
mod site;

pub use args::{Args, Purpose};
pub use callee::Callee;
pub use frame::{arguments_of, extra_names_of};
pub use handler_call::{Handler, call_handler};
pub(super) use manner::Manner;
pub use repeat::Repeated;
pub use resolve::{Resolved, Unresolved, call_dynamic};
pub use run::conclude;
pub use site::{CallSite, Ending};
