//! How a kind describes its parts and its return type.

use crate::engine::call::Callee;
use crate::engine::signature::Type;
use crate::engine::values::{Class, List, Text, Value};

/// Descriptions, `bound()` and the variables that Reflection shows are all made from this.
pub enum Outline<'a> {
    /// `name(part, part)`.
    Wrapper(List<Part<'a>>),
    /// `name target(argument, argument)`.
    Applied(&'a Callee, List<Shown>),
    /// Only this text, for a wrapper around a callable that cannot be resolved ahead. The value is that callable.
    Callable(Text, Value),
}

/// One argument in a description.
pub enum Part<'a> {
    Callee(&'a Callee),
    /// `name: callee`.
    Named(Text, &'a Callee),
    Callees(&'a [Callee]),
    /// The same, written from last to first.
    Reversed(&'a [Callee]),
    /// Text that is shown as it is, also when values are hidden.
    Word(Text),
    Value(Shown),
}

/// A value in a description.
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
    /// Its parameter is not known yet, so only its type is shown.
    Unknown,
    /// It is for a `#[SensitiveParameter]`.
    Secret,
}

impl Secrecy {
    pub fn of(is_sensitive: bool) -> Self {
        if is_sensitive { Self::Secret } else { Self::Public }
    }
}

/// The return type of a call that has all its arguments.
#[derive(Clone, Copy)]
pub enum Returns<'a> {
    Unknown,
    Own(Type),
    Instance(Class),
    /// The callee's result.
    Of(&'a Callee),
    /// The callee's result for this many arguments. If a curry requires more, the type is unknown.
    OfCall(&'a Callee, usize),
    Either(&'a Callee, &'a Callee),
}
