//! The one parameter that every stage has.

use crate::curried::arguments::only_value;
use crate::curried::errors;
use crate::engine::*;

/// The stage's argument, which is iterable. Holding it keeps an array as it is, whatever a callback does.
#[inline(never)]
pub fn argument(stage: Function, args: Args) -> Outcome {
    let items = only_value(stage, args)?;
    if items.is_iterable() {
        return Ok(items);
    }
    Err(errors::bad_only_argument(ErrorClass::Type, stage, &errors::must_be_of_type("Traversable|array", &items)))
}

/// The items are secret if the callback gets them in a sensitive parameter, at this position.
pub fn parameter<'a>(callback: Option<&Callee>, position: usize) -> Listed<'a> {
    let is_secret = callback.is_some_and(|callback| callback.signature().is_sensitive_at(position));
    Listed::own([Param::own("items", Type::Iterable).hidden_if(is_secret)], None)
}
