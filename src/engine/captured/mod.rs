//! What a plain closure has captured: its variables, its `$this` and its scope, and copies of it that have others.

mod captures;
mod rebind;
mod statics_loan;

pub use captures::{Captures, variables_of};
pub use rebind::Rebinding;
pub use statics_loan::StaticsLoan;
