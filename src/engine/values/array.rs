//! An owned PHP array, copied on write like any other.

use std::mem::ManuallyDrop;
use std::ptr::NonNull;

use super::ffi::*;
use super::{Str, Value, value};

#[repr(transparent)]
pub struct Array(NonNull<zend_array>);

/// A key, taken literally: the name `"1"` is not the index 1.
#[derive(Clone, Copy)]
pub enum Key<'a> {
    Index(i64),
    Name(&'a Str),
}

/// The entry in one of the table's used buckets, unless it was deleted.
///
/// # Safety
/// The table has used that bucket, and does not change during `'a`.
pub(super) unsafe fn entry_at<'a>(table: *const zend_array, bucket: u32) -> Option<(Key<'a>, &'a Value)> {
    // SAFETY: the packed flag says which kind of bucket the table has. `Str` is a bare pointer.
    let (key, value) = unsafe {
        if (*table).u.flags & HASH_FLAG_PACKED != 0 {
            (Key::Index(bucket.into()), Value::borrow((*table).__bindgen_anon_1.arPacked.add(bucket as usize)))
        } else {
            let bucket = (*table).__bindgen_anon_1.arData.add(bucket as usize);
            let key = match (*bucket).key.is_null() {
                true => Key::Index((*bucket).h as i64),
                false => Key::Name(&*(&raw const (*bucket).key).cast()),
            };
            (key, Value::borrow(&raw const (*bucket).val))
        }
    };
    (!value.is_absent()).then_some((key, value))
}

/// The value under a key, or null.
///
/// # Safety
/// The table is alive.
#[inline(always)]
pub(super) unsafe fn find(table: *const zend_array, key: Key) -> *mut zval {
    // SAFETY: the caller's promise.
    unsafe {
        match key {
            Key::Index(index) => zend_hash_index_find(table, index as zend_ulong),
            Key::Name(name) => zend_hash_find(table, name.as_ptr()),
        }
    }
}

/// # Safety
/// The table is alive and has one owner.
pub(super) unsafe fn update(table: *mut zend_array, key: Key, value: Value) {
    let value = storable(value);
    // SAFETY: the caller's promise. The table takes over the value's count.
    unsafe {
        match key {
            Key::Index(index) => zend_hash_index_update(table, index as zend_ulong, value.as_zval()),
            Key::Name(name) => zend_hash_update(table, name.as_ptr(), value.as_zval()),
        }
    };
}

/// An absent value would read as a deleted bucket.
fn storable(value: Value) -> ManuallyDrop<Value> {
    ManuallyDrop::new(if value.is_absent() { Value::NULL } else { value })
}

impl Array {
    pub fn new() -> Self {
        // SAFETY: the array is fresh.
        unsafe { Self::adopt(_zend_new_array(0)) }
    }

    /// # Safety
    /// The caller gives up one count of a live array.
    pub(super) unsafe fn adopt(array: *mut zend_array) -> Self {
        // SAFETY: a live array is not null.
        Self(unsafe { NonNull::new_unchecked(array) })
    }

    pub(super) fn as_ptr(&self) -> *mut zend_array {
        self.0.as_ptr()
    }

    pub(super) fn into_raw(self) -> *mut zend_array {
        ManuallyDrop::new(self).as_ptr()
    }

    /// Tells this array from every other live one.
    pub fn identity(&self) -> usize {
        self.as_ptr() as usize
    }

    pub fn len(&self) -> usize {
        // SAFETY: `self` keeps the array alive.
        unsafe { (*self.as_ptr()).nNumOfElements as usize }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn get(&self, key: Key) -> Option<&Value> {
        // SAFETY: others copy the array before they write, because `self` holds a count.
        unsafe { find(self.as_ptr(), key).as_ref().map(|found| Value::borrow(found)) }
    }

    pub fn iter(&self) -> impl Iterator<Item = (Key<'_>, &Value)> {
        // SAFETY: as in `get`, and only used buckets are visited.
        unsafe { (0..(*self.as_ptr()).nNumUsed).filter_map(|bucket| entry_at(self.as_ptr(), bucket)) }
    }

    /// The entries that have string keys.
    pub fn names(&self) -> impl Iterator<Item = (&Str, &Value)> {
        self.iter().filter_map(|(key, value)| if let Key::Name(name) = key { Some((name, value)) } else { None })
    }

    pub fn set(&mut self, key: Key, value: Value) {
        // SAFETY: `separate` leaves one owner.
        unsafe { update(self.separate(), key, value) }
    }

    pub fn push(&mut self, value: Value) {
        // SAFETY: `separate` leaves one owner, and the table takes over the value's count.
        unsafe { zend_hash_next_index_insert(self.separate(), storable(value).as_zval()) };
    }

    fn separate(&mut self) -> *mut zend_array {
        // SAFETY: `self` keeps the array alive. An immutable array reports two owners.
        unsafe {
            if (*self.as_ptr()).gc.refcount > 1 {
                *self = Self::adopt(zend_array_dup(self.as_ptr()));
            }
        }
        self.as_ptr()
    }

    #[inline(always)]
    fn is_counted(&self) -> bool {
        // SAFETY: `self` keeps the array alive.
        unsafe { (*self.as_ptr()).gc.u.type_info & GC_IMMUTABLE == 0 }
    }
}

impl Clone for Array {
    fn clone(&self) -> Self {
        if self.is_counted() {
            // SAFETY: `self` keeps the array alive.
            unsafe { (*self.as_ptr()).gc.refcount += 1 };
        }
        Self(self.0)
    }
}

impl Drop for Array {
    fn drop(&mut self) {
        if self.is_counted() {
            // SAFETY: `self` owns one count.
            unsafe { value::release(self.as_ptr().cast()) }
        }
    }
}

impl FromIterator<Value> for Array {
    fn from_iter<I: IntoIterator<Item = Value>>(values: I) -> Self {
        let mut array = Self::new();
        values.into_iter().for_each(|value| array.push(value));
        array
    }
}

impl From<Array> for Value {
    fn from(array: Array) -> Self {
        let info = if array.is_counted() { IS_ARRAY_EX } else { IS_ARRAY };
        // SAFETY: the array's count moves into the value.
        unsafe { Self::adopt(array.into_raw(), info) }
    }
}
