//! Stages: functions of one iterable, which give an array for an array and a lazy result for a `Traversable`.
//!
//! A stage implements [`Stage`], which says what becomes of one item. All the rest is here, and is the same for each.

mod callback;
mod eager;
mod entry;
mod failure;
pub mod keys;
mod kind;
mod lazy;
mod link;
mod pass;
mod rule;
mod with_key;

pub use callback::Callback;
pub use entry::Entry;
pub use link::{Link, may_be_read_once};
pub use rule::{End, Flow, Stage};
pub use with_key::WithKey;
