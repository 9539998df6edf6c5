//! `$value[$key]`, for a key that is known ahead.

use std::mem;

use crate::engine::call::conclude;
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::{Defined, Key, Value, View};

/// An integer or a string.
#[derive(Clone)]
pub struct Subscript(Value);

impl Subscript {
    pub fn of(key: &Value) -> Option<Self> {
        key.as_key().map(|_| Self(key.clone()))
    }

    pub fn key(&self) -> &Value {
        &self.0
    }

    /// Follows the keys, as they are written, through plain arrays. That runs no code. `None` unless it ends at a value
    /// other than null or a reference.
    #[inline(always)]
    pub fn peek(path: &[Self], value: &Value) -> Option<Value> {
        let element = path.iter().try_fold(value, |container, Self(key)| {
            let key = key.as_string().map_or(Key::Index(key.pointer::<u8>() as i64), Key::Name);
            // SAFETY: no user code runs before the last element is copied.
            unsafe { container.as_array()?.find(key) }
        })?;
        (!matches!(element.view(), View::Null | View::Reference | View::Absent)).then(|| element.clone())
    }

    /// Reads it with PHP's own warnings and errors, or, if `is_quiet`, as the left side of `??`.
    #[inline(never)]
    pub fn read(&self, container: &Value, is_quiet: bool) -> Outcome {
        check()?;
        let (mut container, mut result) = (Defined::from(container.dereferenced()).into_value(), Value::ABSENT);
        let mode = if is_quiet { BP_VAR_IS } else { BP_VAR_R };
        // SAFETY: the container is ours and `self` keeps the key, so user code cannot free them. The engine reads the
        // key's last word too, which is zero here.
        unsafe {
            let mut place = mem::zeroed::<zval>();
            std::ptr::read(&self.0).move_to(&raw mut place);
            zend_fetch_dimension_const(result.as_mut_zval(), container.as_mut_zval(), &raw mut place, mode as _);
        }
        drop(container);
        conclude(result)
    }
}
