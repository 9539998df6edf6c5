//! The rules for the keys of an array that a stage builds.

use super::operation::Operation;
use crate::curried::describe;
use crate::engine::{ErrorClass, Key, Outcome, Secrecy, Thrown, Value, View, text, throw};

/// The value as an array's key, or the `TypeError` for one that is none.
#[inline(always)]
pub fn of<'a>(operation: &impl Operation, value: &'a Value) -> Outcome<Key<'a>> {
    value.to_key().ok_or_else(|| unusable(operation, value))
}

#[cold]
#[inline(never)]
fn unusable(operation: &impl Operation, value: &Value) -> Thrown {
    let rule = ": A key must be of type int|string|bool|BackedEnum, ";
    let advice = match value.view() {
        View::Null => "; give a default in its place, as Curry\\index('name', 'none') does",
        View::Float(_) => "; turn it into a string first, as number_format() does",
        View::Object(_) => "; turn it into a string first, as a date's format() does",
        _ => "",
    };
    throw(ErrorClass::Type, &text![&operation.description(), rule, value.type_name(), " given", advice])
}

#[cold]
#[inline(never)]
pub fn repeated(operation: &impl Operation, key: Key, advice: &str) -> Thrown {
    let key = describe::key(key, Secrecy::of(operation.has_secret_items()));
    throw(ErrorClass::Value, &text![&operation.description(), ": The key ", &key, " comes twice; use ", advice])
}
