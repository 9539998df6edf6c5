//! `$value[$key]`, for a key that is known ahead.

use std::mem;

use crate::engine::call::conclude;
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::{Key, Str, Value};

#[derive(Clone)]
pub enum Subscript {
    Index(i64),
    Name(Str),
}

impl Subscript {
    pub fn key(&self) -> Key<'_> {
        match self {
            Self::Index(index) => Key::Index(*index),
            Self::Name(name) => Key::Name(name),
        }
    }

    /// The element of an array that has the key as it is written, which runs no code.
    pub fn find_in<'a>(&self, container: &'a Value) -> Option<&'a Value> {
        container.as_array()?.get(self.key())
    }

    /// Reads it with PHP's own warnings and errors, or, if `is_quiet`, as the left side of `??`.
    #[inline(never)]
    pub fn read(&self, container: &Value, is_quiet: bool) -> Outcome {
        check()?;
        let (mut container, mut result) = (container.dereferenced(), Value::ABSENT);
        let mode = if is_quiet { BP_VAR_IS } else { BP_VAR_R };
        // SAFETY: the container and the key are ours, so user code cannot free them. The engine reads the key's last
        // word too, which is zero here.
        unsafe {
            let (key, mut place) = (Value::from(self.key()), mem::zeroed::<zval>());
            std::ptr::read(&key).move_to(&raw mut place);
            zend_fetch_dimension_const(result.as_mut_zval(), container.as_mut_zval(), &raw mut place, mode as _);
        }
        drop(container);
        conclude(result)
    }
}
