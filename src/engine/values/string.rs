//! An owned PHP string.

use std::mem::{ManuallyDrop, offset_of};
use std::ptr::NonNull;

use super::{counted, heap};
use crate::engine::sys::*;

#[repr(transparent)]
pub struct Str(NonNull<zend_string>);

/// # Safety
/// The string is alive during `'a`.
pub unsafe fn bytes_of<'a>(string: *const zend_string) -> &'a [u8] {
    // SAFETY: a string's bytes follow its header, and never change while it is shared.
    unsafe { std::slice::from_raw_parts((&raw const (*string).val).cast(), (*string).len) }
}

/// An interned string that lasts until PHP shuts down.
///
/// # Safety
/// Only during module start-up.
pub unsafe fn permanent(bytes: &[u8]) -> *mut zend_string {
    // SAFETY: the engine sets the pointer before it starts any module, and copies the bytes.
    unsafe { zend_string_init_interned.unwrap_unchecked()(bytes.as_ptr().cast(), bytes.len(), true) }
}

impl Str {
    pub fn new(bytes: &[u8]) -> Self {
        // SAFETY: every byte is written at once.
        unsafe {
            let (string, content) = Self::allocate(bytes.len());
            content.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            string
        }
    }

    /// A string, and where its bytes go, which is 8-aligned.
    ///
    /// # Safety
    /// Nothing reads the bytes before they are written.
    #[inline]
    pub unsafe fn allocate(length: usize) -> (Self, *mut u8) {
        let string =
            heap::allocate((offset_of!(zend_string, val) + length + 1).next_multiple_of(8)).cast::<zend_string>();
        // SAFETY: the block has room for the header, the bytes and a NUL.
        unsafe {
            let content = (&raw mut (*string).val).cast::<u8>();
            ((*string).gc.refcount, (*string).gc.u.type_info) = (1, GC_STRING);
            ((*string).h, (*string).len) = (0, length);
            content.add(length).write(0);
            (Self::adopt(string), content)
        }
    }

    /// # Safety
    /// The caller gives up one share of a live string.
    pub unsafe fn adopt(string: *mut zend_string) -> Self {
        // SAFETY: a live string is not null.
        Self(unsafe { NonNull::new_unchecked(string) })
    }

    /// # Safety
    /// The string is alive.
    #[inline]
    pub unsafe fn share(string: *mut zend_string) -> Self {
        // SAFETY: the borrowed share is never released.
        Self::clone(&ManuallyDrop::new(unsafe { Self::adopt(string) }))
    }

    pub fn as_ptr(&self) -> *mut zend_string {
        self.0.as_ptr()
    }

    pub fn bytes(&self) -> &[u8] {
        // SAFETY: `self` keeps the string alive.
        unsafe { bytes_of(self.as_ptr()) }
    }

    pub fn is_counted(&self) -> bool {
        // SAFETY: `self` keeps the string alive.
        unsafe { (*self.as_ptr()).gc.u.type_info & IS_STR_INTERNED == 0 }
    }
}

impl Clone for Str {
    fn clone(&self) -> Self {
        if self.is_counted() {
            // SAFETY: `self` keeps the string alive.
            unsafe { (*self.as_ptr()).gc.refcount += 1 };
        }
        Self(self.0)
    }
}

impl Drop for Str {
    fn drop(&mut self) {
        if self.is_counted() {
            // SAFETY: `self` owns one share. A persistent string has another owner for the life of the process.
            unsafe { counted::release(self.as_ptr().cast()) }
        }
    }
}
