//! What a kind tells of itself: what it is made of, and where its result comes from.

use crate::engine::call::Callee;
use crate::engine::signature::Type;
use crate::engine::values::{Class, List, Str, Text, Value};

/// Descriptions, `bound()` and the variables that Reflection shows are all made from this.
pub enum Outline<'a> {
    /// `name(part, part)`.
    Wrapper(List<Part<'a>>),
    /// `name target(argument, argument)`.
    Applied(&'a Callee, List<Shown>),
    /// Only this text, for something that stands in for a plain callable, which is the value.
    Callable(Text, Value),
}

pub enum Part<'a> {
    Callee(&'a Callee),
    /// A callee whose result goes by this name.
    Named(&'a Str, &'a Callee),
    Callees(&'a [Callee]),
    /// The same, written from last to first.
    Reversed(&'a [Callee]),
    Word(Text),
    Value(Shown),
}

/// A value that a function holds, or a place for one.
pub struct Shown {
    /// The position or extra name that it is bound to, or null.
    pub key: Value,
    /// The name to write in front of it.
    pub label: Option<Text>,
    /// Absent for a place that is open.
    pub value: Value,
    pub secrecy: Secrecy,
}

impl Shown {
    pub fn new(value: &Value, secrecy: Secrecy) -> Self {
        Self { key: Value::NULL, label: None, value: value.dereferenced(), secrecy }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Secrecy {
    Public,
    /// Nobody knows yet which parameter it is for.
    Unknown,
    Secret,
}

impl Secrecy {
    pub fn of(is_sensitive: bool) -> Self {
        if is_sensitive { Self::Secret } else { Self::Public }
    }
}

/// What a function gives once nothing is missing.
#[derive(Clone, Copy)]
pub enum Returns<'a> {
    Unknown,
    Own(Type),
    Instance(Class),
    /// The callee's result.
    Of(&'a Callee),
    /// The callee's result for this many arguments, which a curried one may answer with a function.
    OfCall(&'a Callee, usize),
    Either(&'a Callee, &'a Callee),
}
