//! `+`, `/`, `is_numeric()` and `(string)`.

use std::ptr;

use crate::engine::call::conclude;
use crate::engine::runtime::{Outcome, check, pending};
use crate::engine::sys::*;
use crate::engine::values::{Defined, Str, Value};

type Operator = unsafe extern "C" fn(*mut zval, *mut zval, *mut zval) -> zend_result;

impl Str {
    /// The integer or float that it stands for, if `is_numeric()` accepts it.
    pub fn to_number(&self) -> Option<Value> {
        let (bytes, mut int, mut float) = (self.bytes(), 0, 0.0);
        // SAFETY: a PHP string ends in a NUL, and is only read. The two null places are optional.
        let type_ = unsafe {
            let (text, length) = (bytes.as_ptr().cast(), bytes.len());
            _is_numeric_string_ex(text, length, &raw mut int, &raw mut float, false, ptr::null_mut(), ptr::null_mut())
        };
        match u32::from(type_) {
            IS_LONG => Some(int.into()),
            IS_DOUBLE => Some(float.into()),
            _ => None,
        }
    }
}

impl Value {
    pub fn is_bcmath_number(&self) -> bool {
        self.as_object().is_some_and(|object| object.class().is_built_in() && object.class_name() == b"BcMath\\Number")
    }

    pub fn plus(&self, other: &Self) -> Outcome {
        apply(add_function, self, other)
    }

    pub fn divided_by(&self, other: &Self) -> Outcome {
        apply(div_function, self, other)
    }

    /// With PHP's warning for an array, and its error for an object that has no `__toString()`.
    pub fn cast_to_string(&self) -> Outcome<Str> {
        check()?;
        let mut copy = operand(self);
        // SAFETY: the copy is ours, and is only read. The engine gives a string that the caller owns, or has thrown.
        unsafe {
            let string = zval_try_get_string_func(copy.as_mut_zval());
            if string.is_null() { Err(pending()) } else { Ok(Str::adopt(string)) }
        }
    }
}

fn operand(value: &Value) -> Value {
    Defined::from(value.dereferenced()).into_value()
}

#[inline(never)]
fn apply(operator: Operator, left: &Value, right: &Value) -> Outcome {
    check()?;
    let (mut left, mut right, mut result) = (operand(left), operand(right), Value::ABSENT);
    // SAFETY: the operands are copies that no user code can reach, and the result is ours.
    unsafe { operator(result.as_mut_zval(), left.as_mut_zval(), right.as_mut_zval()) };
    conclude(result)
}
