//! A function with some arguments bound: a curry, which waits for the rest, or a partial, which is called once.
//!
//! A call takes the fastest of three paths. A single plain value goes straight to its position. Several values,
//! placeholders and declared names go through a `Plan`, which works on bit sets. All else goes through a `Binding`.

mod call;
mod create;
mod numbering;
mod plan;
mod state;

pub use create::{from_entries, from_left, skip_bare_curry, with_arity};
pub use numbering::{as_numbered, latest_number, recalled};
pub use state::{Style, store};
