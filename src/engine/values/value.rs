//! An owned PHP value. ext-php-rs's `Zval` copies and releases out of line, which the call path cannot afford.

use std::marker::PhantomData;
use std::mem::{self, ManuallyDrop};

use super::array::Array;
use super::counted::release;
use super::object::Object;
use super::string::Str;
use crate::engine::sys::*;

const REFCOUNTED: u32 = IS_TYPE_REFCOUNTED << Z_TYPE_FLAGS_SHIFT;

/// A `zval` that owns its content. Its `u2` is padding here, so never write one over a hash bucket, which uses that.
#[repr(C)]
pub struct Value {
    payload: usize,
    /// `u1.type_info`. A `char` has niches, so `Outcome` and `Option<Value>` are no larger, and return in registers.
    word: char,
    _one_thread: PhantomData<*mut u8>,
}

const _: () = assert!(size_of::<Value>() == size_of::<zval>() && size_of::<Option<Value>>() == size_of::<zval>());

/// What a [`Value`] holds.
pub enum View<'a> {
    /// `IS_UNDEF`: an open slot, or a skipped argument. PHP code never gets one; see `Defined`.
    Absent,
    Null,
    Bool(bool),
    Int(i64),
    Float(f64),
    String(&'a Str),
    Array(&'a Array),
    Object(&'a Object),
    Resource(i64),
    /// User code can change what is behind it, so only [`Value::dereferenced`] looks there.
    Reference,
}

impl Value {
    pub const ABSENT: Self = Self::scalar(0, IS_UNDEF);
    pub const NULL: Self = Self::scalar(0, IS_NULL);

    const fn scalar(payload: usize, info: u32) -> Self {
        // SAFETY: a type word is a type byte and two flag bits, far below the first number that is no `char`.
        Self { payload, word: unsafe { char::from_u32_unchecked(info) }, _one_thread: PhantomData }
    }

    fn info(&self) -> u32 {
        self.word.into()
    }

    /// # Safety
    /// `info` is the type of `pointer`, and the caller gives up one share of it.
    pub unsafe fn adopt<T>(pointer: *mut T, info: u32) -> Self {
        Self::scalar(pointer as usize, info)
    }

    /// # Safety
    /// The `zval` is initialised, and neither changes nor goes away during `'a`.
    pub unsafe fn borrow<'a>(zval: *const zval) -> &'a Self {
        // SAFETY: the layouts agree, and the `zval` stays as it is while it is borrowed.
        unsafe { &*zval.cast() }
    }

    /// # Safety
    /// There is room for `count` values at `start`, which nothing else uses during `'a`.
    pub unsafe fn absent_slice<'a>(start: *mut Self, count: usize) -> &'a mut [Self] {
        // SAFETY: each write is inside the room, and an absent value is valid. The writes are volatile so that a few
        // values do not become a call of `memset`.
        unsafe {
            for index in 0..count {
                (&raw mut (*start.add(index)).payload).write_volatile(0);
                (&raw mut (*start.add(index)).word).write_volatile(char::from(IS_UNDEF as u8));
            }
            std::slice::from_raw_parts_mut(start, count)
        }
    }

    /// For engine functions that only read the value.
    pub fn as_zval(&self) -> *mut zval {
        std::ptr::from_ref(self).cast_mut().cast()
    }

    pub fn as_mut_zval(&mut self) -> *mut zval {
        std::ptr::from_mut(self).cast()
    }

    /// # Safety
    /// `target` is writable, and what it holds needs no release.
    pub unsafe fn move_to(self, target: *mut zval) {
        let value = ManuallyDrop::new(self);
        // SAFETY: the target needs no release, and takes over the share. The target's last word is left alone.
        unsafe {
            (*target).value.lval = value.payload as zend_long;
            (*target).u1.type_info = value.info();
        }
    }

    pub fn type_code(&self) -> u32 {
        self.info() & 0xff
    }

    pub fn is_counted(&self) -> bool {
        self.info() & REFCOUNTED != 0
    }

    pub fn pointer<T>(&self) -> *mut T {
        self.payload as *mut T
    }

    pub fn view(&self) -> View<'_> {
        let payload = &raw const self.payload;
        // SAFETY: the type code says what the payload is, and `Str`, `Array` and `Object` are bare pointers.
        unsafe {
            match self.type_code() {
                IS_NULL => View::Null,
                IS_FALSE => View::Bool(false),
                IS_TRUE => View::Bool(true),
                IS_LONG => View::Int(self.payload as i64),
                IS_DOUBLE => View::Float(f64::from_bits(self.payload as u64)),
                IS_STRING => View::String(&*payload.cast()),
                IS_ARRAY => View::Array(&*payload.cast()),
                IS_OBJECT => View::Object(&*payload.cast()),
                IS_RESOURCE => View::Resource((*self.pointer::<zend_resource>()).handle),
                IS_REFERENCE => View::Reference,
                _ => View::Absent,
            }
        }
    }

    pub fn as_int(&self) -> Option<i64> {
        (self.type_code() == IS_LONG).then_some(self.payload as i64)
    }

    pub fn as_float(&self) -> Option<f64> {
        (self.type_code() == IS_DOUBLE).then_some(f64::from_bits(self.payload as u64))
    }

    pub fn as_array(&self) -> Option<&Array> {
        if let View::Array(array) = self.view() { Some(array) } else { None }
    }

    pub fn take_array(&mut self) -> Option<Array> {
        let array = self.as_array()?.as_ptr();
        std::mem::forget(self.take());
        // SAFETY: the value's share goes to the array.
        Some(unsafe { Array::adopt(array) })
    }

    pub fn as_object(&self) -> Option<&Object> {
        if let View::Object(object) = self.view() { Some(object) } else { None }
    }

    pub fn as_string(&self) -> Option<&Str> {
        if let View::String(string) = self.view() { Some(string) } else { None }
    }

    pub fn is_null(&self) -> bool {
        self.type_code() == IS_NULL
    }

    pub fn is_absent(&self) -> bool {
        self.type_code() == IS_UNDEF
    }

    /// `IS_UNDEF` is 0 and `IS_NULL` is 1, so this needs no branch.
    pub(super) fn or_null(mut self) -> Self {
        self.word = self.word.max(char::from(IS_NULL as u8));
        self
    }

    pub fn is_reference(&self) -> bool {
        self.type_code() == IS_REFERENCE
    }

    /// Neither absent nor a reference.
    pub fn is_direct(&self) -> bool {
        self.type_code().wrapping_sub(1) < IS_RESOURCE
    }

    /// A reference with a refcount above 1. PHP treats any other as the value behind it.
    pub fn is_shared_reference(&self) -> bool {
        // SAFETY: a reference's payload is a counted block.
        self.is_reference() && unsafe { (*self.pointer::<zend_refcounted>()).gc.refcount } > 1
    }

    /// Whether both are the same scalar, or point to the same string, array or object.
    pub fn is_copy_of(&self, other: &Self) -> bool {
        self.type_code() == other.type_code() && (self.type_code() <= IS_TRUE || self.payload == other.payload)
    }

    /// Moves the value out. Null stays behind, because debuggers read a frame's arguments after the call.
    pub fn take(&mut self) -> Self {
        Self { word: mem::replace(&mut self.word, char::from(IS_NULL as u8)), ..*self }
    }

    /// Overwrites a value that has no refcount, which saves the check for one.
    pub fn init(&mut self, value: Self) {
        debug_assert!(!self.is_counted());
        mem::forget(mem::replace(self, value));
    }

    /// A copy of the value, or of what it refers to.
    #[inline]
    pub fn dereferenced(&self) -> Self {
        if !self.is_reference() {
            return self.clone();
        }
        // SAFETY: the reference is alive, and no user code runs before the copy is made.
        unsafe { Self::borrow(&raw const (*self.pointer::<zend_reference>()).val).clone() }
    }

    pub fn into_dereferenced(self) -> Self {
        if self.is_reference() { self.unwrap_reference() } else { self }
    }

    #[cold]
    fn unwrap_reference(self) -> Self {
        self.dereferenced()
    }

    /// Whether it is an array or a `Traversable`.
    pub fn is_iterable(&self) -> bool {
        // SAFETY: the value is only read.
        unsafe { zend_is_iterable(self.as_zval()) }
    }

    #[inline]
    pub fn is_truthy(&self) -> bool {
        match self.view() {
            View::Bool(truth) => truth,
            View::Int(number) => number != 0,
            // SAFETY: the value is only read.
            _ => unsafe { is_true(self.as_zval()) },
        }
    }

    /// The value as PHP's messages name it.
    pub fn value_name(&self) -> &[u8] {
        match self.view() {
            View::Bool(true) if NAMES_TRUTH_VALUES => b"true",
            View::Bool(false) if NAMES_TRUTH_VALUES => b"false",
            _ => self.type_name(),
        }
    }

    /// Its type; for an object, its class.
    pub fn type_name(&self) -> &[u8] {
        match self.view() {
            View::Absent | View::Null => b"null",
            View::Bool(_) => b"bool",
            View::Int(_) => b"int",
            View::Float(_) => b"float",
            View::String(_) => b"string",
            View::Array(_) => b"array",
            View::Object(object) => object.class_name(),
            View::Resource(_) => b"resource",
            View::Reference => b"reference",
        }
    }
}

impl Default for Value {
    fn default() -> Self {
        Self::NULL
    }
}

impl Clone for Value {
    fn clone(&self) -> Self {
        if self.is_counted() {
            // SAFETY: the flag says that the payload is a counted block, and `self` keeps it alive.
            unsafe { (*self.pointer::<zend_refcounted>()).gc.refcount += 1 };
        }
        Self { ..*self }
    }
}

impl Drop for Value {
    fn drop(&mut self) {
        if self.is_counted() {
            // SAFETY: as in `clone`, and this value owns one share.
            unsafe { release(self.pointer()) }
        }
    }
}

impl From<Str> for Value {
    fn from(string: Str) -> Self {
        let info = if string.is_counted() { IS_STRING_EX } else { IS_INTERNED_STRING_EX };
        // SAFETY: the string's share moves into the value.
        unsafe { Self::adopt(ManuallyDrop::new(string).as_ptr(), info) }
    }
}

impl From<Array> for Value {
    fn from(array: Array) -> Self {
        let info = if array.is_counted() { IS_ARRAY_EX } else { IS_ARRAY };
        // SAFETY: the array's share moves into the value.
        unsafe { Self::adopt(ManuallyDrop::new(array).as_ptr(), info) }
    }
}

impl From<Object> for Value {
    fn from(object: Object) -> Self {
        // SAFETY: the object's share moves into the value.
        unsafe { Self::adopt(ManuallyDrop::new(object).as_ptr(), IS_OBJECT_EX) }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::scalar(0, if truth { IS_TRUE } else { IS_FALSE })
    }
}

impl From<&Value> for Value {
    fn from(value: &Value) -> Self {
        value.clone()
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::scalar(number.to_bits() as usize, IS_DOUBLE)
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Self {
        Self::scalar(number as usize, IS_LONG)
    }
}
