//! Reads a plain closure's variables, `$this` and scope, and rebinds such a closure.

mod captures;
mod rebind;
mod statics_loan;

pub use captures::{Captures, variables_of};
pub use rebind::Rebinding;
pub use statics_loan::StaticsLoan;
