//! An item on its way through a stage, which may replace its key and its value.

use crate::engine::{Item, Key, Outcome, Repeated, Reserved, Value};

pub trait Entry {
    /// Only for a stage that says that it reads keys.
    fn key(&self) -> Value;
    /// Over an array, it must be an integer or a string.
    fn set_key(&mut self, key: Value);
    fn value(&self) -> &Value;
    /// The value is used up, so that whoever gets it can be its only owner.
    fn take_value(&mut self) -> Value;
    fn set_value(&mut self, value: Value);

    /// Calls the stage's callback.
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

/// An array's element. It is only lent until somebody needs a copy, as the collector must hear of each that is let go.
pub struct Element<'a, 'b> {
    pub frame: Option<&'a mut Reserved<'b>>,
    pub key: Key<'a>,
    pub lent: &'a Value,
    pub new_key: Option<Value>,
    pub new_value: Option<Value>,
}

impl Entry for Element<'_, '_> {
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
        if let Some(frame) = &mut self.frame { frame.call(arguments) } else { function.call(arguments) }
    }
}
