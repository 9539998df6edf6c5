//! Scalar coercion as the caller's `strict_types` decides it.

use super::ffi::*;
use super::{Outcome, Str, Value, View, error};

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

    /// The value as a `string` parameter takes it from the running code, or nothing if it does not.
    pub fn coerce_to_string(&self) -> Outcome<Option<Str>> {
        let mut copy = self.clone();
        if !matches!(copy.view(), View::String(_) | View::Null | View::Absent) && !caller_is_strict() {
            // SAFETY: the copy is converted in place. Null does not get here, as above.
            unsafe { zend_parse_arg_str_weak(copy.as_mut_zval(), &mut std::ptr::null_mut(), 0) };
        }
        error::check().map(|()| copy.as_string().cloned())
    }
}

fn caller_is_strict() -> bool {
    // SAFETY: while our frame is unlinked, the current one is the caller's.
    unsafe {
        let caller = (*executor()).current_execute_data.as_ref().and_then(|frame| frame.func.as_ref());
        caller.is_some_and(|function| function.common.fn_flags & ZEND_ACC_STRICT_TYPES != 0)
    }
}
