//! The structs that the engine keeps private. Start-up checks them against the running engine, unless one says
//! otherwise.

use std::ffi::c_void;
use std::mem::offset_of;

use super::bindings::*;

#[repr(C)]
pub struct Closure {
    pub object: zend_object,
    pub function: zend_function,
    #[cfg(not(php86))]
    this: zval,
    #[cfg(php86)]
    this: *mut zend_object,
    pub called_scope: *mut zend_class_entry,
    /// For a closure of a built-in function, that function's handler.
    pub handler: *const c_void,
}

impl Closure {
    /// `$this`, or null.
    ///
    /// # Safety
    /// The closure is alive.
    pub unsafe fn this(closure: *const Self) -> *mut zend_object {
        // SAFETY: the field is inside the live closure.
        unsafe {
            #[cfg(not(php86))]
            return match (*closure).this.u1.type_info {
                IS_UNDEF => std::ptr::null_mut(),
                _ => (*closure).this.value.obj,
            };
            #[cfg(php86)]
            return (*closure).this;
        }
    }

    /// # Safety
    /// The closure is writable, and owns no `$this`.
    pub unsafe fn init_without_this(closure: *mut Self) {
        // SAFETY: what is overwritten needs no release.
        unsafe {
            #[cfg(not(php86))]
            (&raw mut (*closure).this.u1.type_info).write(IS_UNDEF);
            #[cfg(php86)]
            (&raw mut (*closure).this).write(std::ptr::null_mut());
        }
    }
}

/// The closure that a function with `ZEND_ACC_CLOSURE` is part of.
pub fn closure_around(function: *mut zend_function) -> *mut Closure {
    function.wrapping_byte_sub(offset_of!(Closure, function)).cast()
}

/// The start of `zend_fiber_stack`. It is used only while the stack pointer lies inside what it says.
#[repr(C)]
pub struct FiberStack {
    pub low: usize,
    pub size: usize,
}

/// The start of an `InternalIterator`. It is checked for each object.
#[repr(C)]
pub struct InternalIterator {
    pub object: zend_object,
    pub iterator: *mut zend_object_iterator,
}

/// The start of what every Reflection object keeps in front of itself.
#[repr(C)]
pub struct Reflector {
    /// An object that it keeps alive, if any.
    pub holder: zval,
    /// For a function or a method, its `zend_function`. For a class, its entry.
    pub subject: *mut c_void,
}
