//! What the engine's handlers and hooks ask of the layer above, which knows the wording and the rules.

use std::sync::OnceLock;

use super::function::Function;
use crate::engine::call::Args;
use crate::engine::captured::Captures;
use crate::engine::runtime::Outcome;
use crate::engine::values::{Array, Object, Str, Value};

/// A use of a function that only its result could serve.
#[derive(Clone, Copy)]
pub enum Misuse<'a> {
    AsString,
    AsNumber,
    AsArray,
    ReadProperty(&'a Str),
    WriteProperty(&'a Str),
    CallMethod(&'a Str),
    Foreach,
    Unpack(Unpacking),
}

#[derive(Clone, Copy)]
pub enum Unpacking {
    Spread,
    YieldFrom,
}

pub struct Services {
    /// Throws or warns.
    pub misused: fn(Function, Misuse) -> Outcome<()>,
    /// What `var_dump` shows.
    pub dump: fn(Function) -> Array,
    /// What Reflection shows as its variables.
    pub variables: fn(Function, Captures) -> Outcome<Array>,
    /// `bindTo()`, with a scope that is null, an object or a string.
    pub bind_to: fn(Function, Option<&Object>, Option<&Value>) -> Outcome,
    /// `call()`.
    pub call_on: fn(Function, &Object, Args) -> Outcome,
}

static SERVICES: OnceLock<&Services> = OnceLock::new();

pub fn provide(services: &'static Services) {
    SERVICES.get_or_init(|| services);
}

pub fn services() -> &'static Services {
    SERVICES.get().expect("start-up has provided the services")
}
