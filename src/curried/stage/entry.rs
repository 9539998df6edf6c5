//! An item as a stage or an ending gets it.

use std::mem::ManuallyDrop;

use crate::engine::{Item, Outcome, Repeated, Reserved, Value};

/// A key and a value, from an array or from a lazy source.
pub trait Entry {
    /// Only for an operation whose `reads_keys()` is true. Otherwise the source may not have been asked for it.
    fn key(&self) -> Value;
    /// Over an array, the key must be an integer or a string.
    fn set_key(&mut self, key: Value);
    fn value(&self) -> &Value;
    /// Moves the value out, so that an array with no other owner can be changed without a copy.
    fn take_value(&mut self) -> Value;
    fn set_value(&mut self, value: Value);

    /// Calls a function in the fastest way that the running loop offers.
    #[inline(always)]
    fn call<const COUNT: usize>(&mut self, function: &Repeated, arguments: [Value; COUNT]) -> Outcome {
        function.call(arguments)
    }
}

impl Entry for Item {
    fn key(&self) -> Value {
        self.key.clone()
    }

    fn set_key(&mut self, key: Value) {
        self.key = key;
    }

    fn value(&self) -> &Value {
        &self.value
    }

    fn take_value(&mut self) -> Value {
        self.value.take()
    }

    fn set_value(&mut self, value: Value) {
        self.value = value;
    }
}

/// An item that is borrowed. Each copy that is released makes its value a root for the cycle collector, so none is made
/// until it is needed.
pub struct Element<'a, 'b, K> {
    frame: Option<&'a mut Reserved<'b>>,
    key: K,
    lent: &'a Value,
    pub new_key: Option<Value>,
    pub new_value: Option<Value>,
}

impl<'a, 'b, K> Element<'a, 'b, K> {
    #[inline(always)]
    pub fn new(key: K, lent: &'a Value, frame: Option<&'a mut Reserved<'b>>) -> Self {
        Self { frame, key, lent, new_key: None, new_value: None }
    }

    /// Runs `action` on it, and drops it. With no destructor to run on a panic, it stays in registers meanwhile.
    #[inline(always)]
    pub fn with<T>(self, action: impl FnOnce(&mut Self) -> T) -> T {
        let mut entry = ManuallyDrop::new(self);
        let result = action(&mut entry);
        let Self { new_key: _key, new_value: _value, .. } = ManuallyDrop::into_inner(entry);
        result
    }
}

impl<K: Copy + Into<Value>> Entry for Element<'_, '_, K> {
    fn key(&self) -> Value {
        self.new_key.clone().unwrap_or_else(|| self.key.into())
    }

    fn set_key(&mut self, key: Value) {
        self.new_key = Some(key);
    }

    fn value(&self) -> &Value {
        self.new_value.as_ref().unwrap_or(self.lent)
    }

    fn take_value(&mut self) -> Value {
        self.new_value.take().unwrap_or_else(|| self.lent.clone())
    }

    fn set_value(&mut self, value: Value) {
        self.new_value = Some(value);
    }

    #[inline(always)]
    fn call<const COUNT: usize>(&mut self, function: &Repeated, arguments: [Value; COUNT]) -> Outcome {
        if let Some(frame) = &mut self.frame { frame.call(function, arguments) } else { function.call(arguments) }
    }
}
