//! Adds up values for `sum` and `average`.

use super::operation::Operation;
use crate::engine::{ErrorClass, Outcome, Str, Value, View, text, throw};

/// Null and `''`, which totals skip.
#[inline(always)]
pub fn is_blank(value: &Value) -> bool {
    value.is_null() || value.as_string().is_some_and(|string| string.bytes().is_empty())
}

/// An integer, a float or a `BcMath\Number`.
pub struct Total(pub Value);

impl Default for Total {
    fn default() -> Self {
        Self(0_i64.into())
    }
}

impl Total {
    /// Says whether the value counts, as all but blanks do.
    #[inline(always)]
    pub fn add(&mut self, operation: &impl Operation, value: &Value) -> Outcome<bool> {
        Ok(self.add_number(value) || self.add_other(operation, value)?)
    }

    /// `+` where both are integers or floats. Otherwise it returns false.
    #[inline(always)]
    fn add_number(&mut self, value: &Value) -> bool {
        let sum = match (self.0.view(), value.view()) {
            (View::Int(total), View::Int(number)) => {
                total.checked_add(number).map_or_else(|| (total as f64 + number as f64).into(), Value::from)
            }
            (View::Int(total), View::Float(number)) => (total as f64 + number).into(),
            (View::Float(total), View::Int(number)) => (total + number as f64).into(),
            (View::Float(total), View::Float(number)) => (total + number).into(),
            _ => return false,
        };
        self.0.init(sum);
        true
    }

    #[inline(never)]
    fn add_other(&mut self, operation: &impl Operation, value: &Value) -> Outcome<bool> {
        if is_blank(value) {
            return Ok(false);
        }
        let parsed = value.as_string().and_then(Str::to_number);
        if parsed.as_ref().is_some_and(|number| self.add_number(number)) {
            return Ok(true);
        }
        let (is_float, is_int) = (|value: &Value| matches!(value.view(), View::Float(_)), value.as_int().is_some());
        let complaint = if !(is_int || is_float(value) || parsed.is_some() || value.is_bcmath_number()) {
            text![
                "A value must be of type int|float|BcMath\\Number or a numeric string, ",
                &operation.shown(value),
                " given"
            ]
        } else if is_float(&self.0) || is_float(value) {
            let float = operation.shown(if is_float(value) { value } else { &self.0 });
            text!["Cannot add a BcMath\\Number and the float ", &float, "; turn each value into a Number first"]
        } else {
            return self.0.plus(value).map(|sum| self.0 = sum).map(|()| true);
        };
        Err(throw(ErrorClass::Type, &text![&operation.description(), ": ", &complaint]))
    }
}
