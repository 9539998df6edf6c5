//! Finds the least or the greatest of some values, in the order of `sorted`.

use std::cmp::Ordering;

use super::operation::Operation;
use super::total::is_blank;
use crate::engine::{ErrorClass, Outcome, Value, View, compare, text, throw};

#[derive(Default)]
pub struct Extreme {
    /// Null until one comes that is not blank.
    pub best: Value,
    /// Whether the numbers and strings so far are numeric.
    is_numeric: Option<bool>,
}

impl Extreme {
    /// Takes the value if it is the first, or compares with the best so far as `wanted` says. Returns true if so.
    #[inline(always)]
    pub fn offer(&mut self, operation: &impl Operation, value: &Value, wanted: Ordering) -> Outcome<bool> {
        let is_better = if let Some((number, best)) = value.as_int().zip(self.best.as_int()) {
            number.cmp(&best) == wanted
        } else if let Some((number, best)) = value.as_float().zip(self.best.as_float()) {
            number.partial_cmp(&best) == Some(wanted)
        } else {
            self.is_beaten_by(operation, value, wanted)?
        };
        if is_better {
            self.best = value.clone();
        }
        Ok(is_better)
    }

    #[inline(never)]
    fn is_beaten_by(&mut self, operation: &impl Operation, value: &Value, wanted: Ordering) -> Outcome<bool> {
        let is_numeric = match value.view() {
            _ if is_blank(value) => return Ok(false),
            View::Int(_) | View::Float(_) => Some(true),
            View::String(string) => Some(string.to_number().is_some()),
            _ => value.is_bcmath_number().then_some(true),
        };
        // `<=>` would compare them as strings, and "N/A" would be the highest price.
        if is_numeric.is_some_and(|is_numeric| *self.is_numeric.get_or_insert(is_numeric) != is_numeric) {
            let pair = text![&operation.shown(&self.best), " with ", &operation.shown(value)];
            let message =
                text![&operation.description(), ": Cannot compare ", &pair, ", as only one of them is numeric"];
            return Err(throw(ErrorClass::Type, &message));
        }
        Ok(self.best.is_null() || compare(value, &self.best)? == wanted)
    }
}
