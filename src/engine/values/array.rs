//! An owned PHP array, copied on write like any other.

use std::mem::ManuallyDrop;
use std::ptr::NonNull;

use super::counted;
use crate::engine::sys::*;

#[repr(transparent)]
pub struct Array(NonNull<zend_array>);

impl Array {
    pub fn new() -> Self {
        Self::with_room(0)
    }

    pub fn with_room(count: usize) -> Self {
        // SAFETY: the array is fresh. No array has more than 32 bits of entries.
        unsafe { Self::adopt(_zend_new_array(count.try_into().unwrap_or(0))) }
    }

    /// For keys that will come in no order. PHP would start with a packed table, and then copy that.
    pub fn skip_packed_form(&mut self) {
        let table = self.separate();
        // SAFETY: `separate` leaves one owner, and the table has no buckets yet.
        unsafe {
            if (*table).u.flags & HASH_FLAG_UNINITIALIZED != 0 {
                zend_hash_real_init_mixed(table);
            }
        }
    }

    /// # Safety
    /// The caller gives up one share of a live array.
    pub unsafe fn adopt(array: *mut zend_array) -> Self {
        // SAFETY: a live array is not null.
        Self(unsafe { NonNull::new_unchecked(array) })
    }

    pub fn as_ptr(&self) -> *mut zend_array {
        self.0.as_ptr()
    }

    pub fn into_raw(self) -> *mut zend_array {
        ManuallyDrop::new(self).as_ptr()
    }

    /// Its address.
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

    /// Whether a `foreach` by reference or `array_walk` is in it. Those write to it even while it is shared.
    pub fn is_being_walked(&self) -> bool {
        // SAFETY: `self` keeps the array alive.
        unsafe { (*self.as_ptr()).u.v.nIteratorsCount != 0 }
    }

    /// PHP's `SEPARATE_ARRAY`: copies the table unless its refcount is 1.
    #[inline]
    pub fn separate(&mut self) -> *mut zend_array {
        // SAFETY: `self` keeps the array alive. An immutable array reports two owners.
        unsafe {
            if (*self.as_ptr()).gc.refcount > 1 {
                *self = Self::adopt(zend_array_dup(self.as_ptr()));
            }
        }
        self.as_ptr()
    }

    pub fn is_counted(&self) -> bool {
        // SAFETY: `self` keeps the array alive.
        unsafe { (*self.as_ptr()).gc.u.type_info & GC_IMMUTABLE == 0 }
    }
}

impl Default for Array {
    fn default() -> Self {
        Self::new()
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
            // SAFETY: `self` owns one share.
            unsafe { counted::release(self.as_ptr().cast()) }
        }
    }
}
