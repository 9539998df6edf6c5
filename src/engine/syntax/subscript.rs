//! `$value[$key]`, for a key that is known ahead.

use std::mem;

use crate::engine::call::conclude;
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::{Defined, Key, Value};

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

    /// The element of an array that has the key as it is written, if it can be lent. That runs no code.
    #[inline(always)]
    pub fn find_in<'a>(&self, container: &'a Value) -> Option<&'a Value> {
        let key = self.0.as_string().map_or(Key::Index(self.0.pointer::<u8>() as i64), Key::Name);
        container.as_array()?.lend(key)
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
