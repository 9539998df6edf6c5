//! What a function holds and still needs, as data.

use super::arguments::forward;
use super::binding::stored;
use super::describe;
use crate::engine::{Args, Array, Class, Function, Key, List, Object, Outcome, Param, Str, Value, list};

/// For an object that a `Blueprint` built.
pub fn function_in(object: &Object) -> Function<'_> {
    Function::of(object).expect("the object is a CurriedFunction")
}

/// The required parameters that are still open, from left to right.
pub fn still_needed(function: Function) -> List<Param> {
    let mut params = list(function.signature().required_params().iter().copied());
    if function.kind().fills_from_right {
        params.sort_unstable_by_key(|param| param.slot);
    }
    params
}

pub fn missing_names(function: Function) -> Array {
    still_needed(function).iter().map(|param| param.name().clone().into()).collect()
}

/// The bound values of a function that stores a binding.
pub fn bound_values(function: Function) -> Array {
    let ((by_position, extra), target) = (stored(function), function.target().signature());
    let by_position =
        by_position.iter().enumerate().map(|(position, value)| (Key::Index(position as i64), position, value));
    let by_name = extra.iter().flat_map(|extra| extra.iter()).map(|(key, value)| (key, usize::MAX, value));
    let mut bound = Array::new();
    for (key, position, value) in by_position.chain(by_name) {
        if value.is_absent() || value.is_placeholder() {
            continue;
        }
        let is_sensitive = target.covering(position).is_some_and(|param| param.sensitive);
        bound.set(key, if is_sensitive { conceal(value).unwrap_or(Value::NULL) } else { value.dereferenced() });
    }
    bound
}

/// The value in a `SensitiveParameterValue`.
pub fn conceal(value: &Value) -> Outcome {
    let value = value.dereferenced();
    if is_concealed(&value) {
        return Ok(value);
    }
    Class::sensitive_parameter_value().instantiate(|constructor| {
        constructor.map_or(Ok(Value::NULL), |constructor| forward(constructor, Args::positional(&mut [value])))
    })
}

pub fn is_concealed(value: &Value) -> bool {
    value.as_object().is_some_and(|object| object.class() == Class::sensitive_parameter_value())
}

/// What `var_dump` shows.
pub fn dump(function: Function) -> Array {
    let mut properties = Array::new();
    let mut set = |name: &str, value: Value| properties.set(Key::Name(&Str::new(name.as_bytes())), value);
    set("description", describe::in_full(function).to_str().into());
    set("missing", missing_names(function).into());
    set("bound", (function.kind().bound)(function).into());
    properties
}
