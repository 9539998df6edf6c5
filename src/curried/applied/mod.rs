//! The kind that holds bound arguments: curried functions, which wait, and partials, which are called once.
//!
//! There are three paths, from fast to general. One plain value goes straight to its slot. Plain values, placeholders
//! and declared names go by a `Plan`, on the compact form of the rules. Everything else goes through a `Binding`.

mod call;
mod create;
mod numbering;
mod plan;
mod state;

pub use create::{from_entries, from_left, skip_bare_curry, with_arity};
pub use numbering::{as_numbered, latest_number, recalled};
pub use state::{Style, store};
