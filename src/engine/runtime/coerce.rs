//! Turns arguments into what a parameter wants, as the caller's `strict_types` decides it.

use super::error::{self, Outcome};
use crate::engine::sys::*;
use crate::engine::values::{Class, Str, Value, View};

impl Value {
    /// The value as an `int` parameter takes it from the running code, or nothing if it does not.
    #[inline]
    pub fn coerce_to_int(&self) -> Outcome<Option<i64>> {
        let mut number = 0;
        match self.view() {
            View::Int(number) => Ok(Some(number)),
            View::Bool(_) | View::Float(_) | View::String(_) if !caller_is_strict() => {
                // SAFETY: the value is only read. Null, whose deprecation would inspect our frame, does not get here.
                let converted = unsafe { zend_parse_arg_long_weak(self.as_zval(), &mut number, 0) };
                error::check().map(|()| converted.then_some(number))
            }
            _ => Ok(None),
        }
    }

    /// The value as an `int|string` parameter takes it from the running code, or nothing if it does not.
    pub fn coerce_to_key(&self) -> Outcome<Option<Value>> {
        let is_whole = match self.view() {
            View::String(_) => false,
            View::Float(number) => number.fract() == 0.0,
            _ => true,
        };
        match if is_whole { self.coerce_to_int()? } else { None } {
            Some(number) => Ok(Some(number.into())),
            None => Ok(self.coerce_to_string()?.map(Value::from)),
        }
    }

    /// The value as a `string` parameter takes it from the running code, or nothing if it does not.
    pub fn coerce_to_string(&self) -> Outcome<Option<Str>> {
        let mut copy = self.clone();
        if !matches!(copy.view(), View::String(_) | View::Null | View::Absent) && !caller_is_strict() {
            // SAFETY: the copy is converted in place. Null does not get here, as above.
            unsafe { parse_string_weakly(copy.as_mut_zval()) };
        }
        error::check().map(|()| copy.as_string().cloned())
    }
}

impl Class {
    /// Runs the autoloader if need be.
    pub fn find(name: &Str) -> Outcome<Option<Self>> {
        // SAFETY: the lookup returns a linked class or null.
        let class = unsafe { Self::from_ptr(zend_lookup_class_ex(name.as_ptr(), std::ptr::null_mut(), 0)) };
        error::check().map(|()| class)
    }
}

fn caller_is_strict() -> bool {
    // SAFETY: while our frame is unlinked, the current one is the caller's.
    unsafe {
        let caller = (*executor()).current_execute_data.as_ref().and_then(|frame| frame.func.as_ref());
        caller.is_some_and(|function| function.common.fn_flags & ZEND_ACC_STRICT_TYPES != 0)
    }
}
