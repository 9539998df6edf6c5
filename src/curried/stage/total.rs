//! Adds up values for `sum` and `average`.

use super::operation::Operation;
use crate::engine::{ErrorClass, Outcome, Str, Value, text, throw};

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
        let as_float = |number: &Value| number.as_float().or(number.as_int().map(|int| int as f64));
        let sum = if let Some(sum) = self.0.as_int().zip(value.as_int()).and_then(|(a, b)| a.checked_add(b)) {
            sum.into()
        } else if let Some((total, number)) = as_float(&self.0).zip(as_float(value)) {
            (total + number).into()
        } else {
            return false;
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
        let (is_float, is_int) = (|value: &Value| value.as_float().is_some(), value.as_int().is_some());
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
