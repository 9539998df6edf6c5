//! What a function holds and still needs, as data.

use super::describe;
use crate::engine::{Array, Function, Outline, Secrecy, Value};

/// The names of the required parameters that are still open, from left to right.
pub fn missing_names(function: Function) -> Array {
    function.signature().required_params().iter().map(|param| param.label().to_str().into()).collect()
}

/// The bound values of a curried function or a partial, by position or extra name.
pub fn bound_values(function: Function) -> Array {
    let mut bound = Array::new();
    let Outline::Applied(_, arguments) = function.outline() else { return bound };
    for shown in arguments.iter().filter(|shown| !shown.value.is_absent()) {
        let value = if shown.secrecy == Secrecy::Public { Ok(shown.value.clone()) } else { shown.value.concealed() };
        let value = value.unwrap_or(Value::NULL);
        shown.key.as_key().into_iter().for_each(|key| bound.set(key, value.clone()));
    }
    bound
}

/// What `var_dump` shows.
pub fn dump(function: Function) -> Array {
    Array::of_names([
        ("description", describe::in_full(function).to_str().into()),
        ("missing", missing_names(function).into()),
        ("bound", bound_values(function).into()),
    ])
}
