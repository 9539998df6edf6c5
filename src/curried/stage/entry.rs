//! An item as a stage or an ending gets it.

use std::mem::ManuallyDrop;

use crate::engine::{Item, Outcome, Repeated, Reserved, Value};

/// A key and a value, from an array or from a lazy source.
pub trait Entry {
    /// Only for an operation whose `reads_keys()` is true. Otherwise the source may not have been asked for it.
    fn key(&self) -> Value;
    fn value(&self) -> &Value;
    /// Moves the value out, so that an array with no other owner can be changed without a copy.
    fn take_value(&mut self) -> Value;

    /// Calls a function in the fastest way that the running loop offers.
    #[inline(always)]
    fn call<const COUNT: usize>(&mut self, function: &Repeated, arguments: [Value; COUNT]) -> Outcome {
        function.call(arguments)
    }
}

/// An entry that a stage hands on, and may change first.
pub trait EntryMut: Entry {
    /// Over an array, the key must be an integer or a string.
    fn set_key(&mut self, key: Value);
    fn set_value(&mut self, value: Value);
}

impl Entry for Item {
    fn key(&self) -> Value {
        self.key.clone()
    }

    fn value(&self) -> &Value {
        &self.value
    }

    fn take_value(&mut self) -> Value {
        self.value.take()
    }
}

impl EntryMut for Item {
    fn set_key(&mut self, key: Value) {
        self.key = key;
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
}

impl<'a, 'b, K> Element<'a, 'b, K> {
    #[inline(always)]
    pub fn new(key: K, lent: &'a Value, frame: Option<&'a mut Reserved<'b>>) -> Self {
        Self { frame, key, lent }
    }
}

impl<K: Copy + Into<Value>> Entry for Element<'_, '_, K> {
    #[inline(always)]
    fn key(&self) -> Value {
        self.key.into()
    }

    #[inline(always)]
    fn value(&self) -> &Value {
        self.lent
    }

    #[inline(always)]
    fn take_value(&mut self) -> Value {
        self.lent.clone()
    }

    #[inline(always)]
    fn call<const COUNT: usize>(&mut self, function: &Repeated, arguments: [Value; COUNT]) -> Outcome {
        if let Some(frame) = &mut self.frame { frame.call(function, arguments) } else { function.call(arguments) }
    }
}

/// A borrowed item, and what a stage has put in its place.
pub struct Changed<E> {
    original: E,
    pub key: Option<Value>,
    pub value: Option<Value>,
}

impl<E> Changed<E> {
    /// What `action` makes of the item. With no destructor to run on a panic, it stays in registers meanwhile.
    #[inline(always)]
    pub fn by<T>(original: E, action: impl FnOnce(&mut Self) -> T) -> (T, Self) {
        let mut entry = ManuallyDrop::new(Self { original, key: None, value: None });
        (action(&mut entry), ManuallyDrop::into_inner(entry))
    }
}

impl<E: Entry> Entry for Changed<E> {
    #[inline(always)]
    fn key(&self) -> Value {
        if let Some(key) = &self.key { key.clone() } else { self.original.key() }
    }

    #[inline(always)]
    fn value(&self) -> &Value {
        self.value.as_ref().unwrap_or(self.original.value())
    }

    #[inline(always)]
    fn take_value(&mut self) -> Value {
        if let Some(value) = self.value.take() { value } else { self.original.take_value() }
    }

    #[inline(always)]
    fn call<const COUNT: usize>(&mut self, function: &Repeated, arguments: [Value; COUNT]) -> Outcome {
        self.original.call(function, arguments)
    }
}

impl<E: Entry> EntryMut for Changed<E> {
    #[inline(always)]
    fn set_key(&mut self, key: Value) {
        self.key = Some(key);
    }

    #[inline(always)]
    fn set_value(&mut self, value: Value) {
        self.value = Some(value);
    }
}
