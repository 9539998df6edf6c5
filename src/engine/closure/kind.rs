//! What the layers above supply for each kind of `CurriedFunction`.

use super::{Args, Array, Function, Outcome, Text};

pub struct Kind {
    pub name: &'static str,
    pub call: fn(Function, Args) -> Outcome,
    /// The same, when the call is the function's only owner, so that nobody sees what becomes of it.
    pub call_disposable: fn(Function, Args) -> Outcome,
    pub describe: fn(Function, &mut Description),
    /// The bound values by position or extra name.
    pub bound: fn(Function) -> Array,
    /// Too few arguments give a new function.
    pub waits: bool,
    pub fills_from_right: bool,
    /// Its first value is a `Store`.
    pub remembers: bool,
}

/// A description under construction.
pub struct Description {
    pub text: Text,
    /// How many functions enclose the one being described.
    pub depth: usize,
    /// Types stand in for values.
    pub hides_values: bool,
}
