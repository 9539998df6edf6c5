//! The generated bindings, and the few declarations from headers that they do not cover.

use std::ffi::{c_char, c_int, c_void};

pub use ext_php_rs::ffi::*;

unsafe extern "C" {
    pub static zend_observer_fcall_op_array_extension: c_int;
    pub static zend_ce_closure: *mut zend_class_entry;
    pub static zend_ce_sensitive_parameter_value: *mut zend_class_entry;
    pub static spl_ce_UnexpectedValueException: *mut zend_class_entry;

    pub fn zend_get_closure_method_def(object: *mut zend_object) -> *const zend_function;
    pub fn zend_get_closure_this_ptr(closure: *mut zval) -> *mut zval;
    pub fn zend_create_closure(
        result: *mut zval,
        function: *mut zend_function,
        scope: *mut zend_class_entry,
        called_scope: *mut zend_class_entry,
        this: *mut zval,
    );
    pub fn zend_get_parameter_attribute_str(
        attributes: *mut HashTable,
        lowercase_name: *const c_char,
        length: usize,
        position: u32,
    ) -> *mut c_void;
    pub fn zend_add_system_entropy(
        module: *const c_char,
        hook: *const c_char,
        data: *const c_void,
        size: usize,
    ) -> c_int;

    #[cfg(not(php_zts))]
    static mut language_scanner_globals: _zend_php_scanner_globals;
    #[cfg(php_zts)]
    static language_scanner_globals_offset: usize;
}

pub const SUCCESS: c_int = 0;
pub const FAILURE: c_int = -1;

/// The engine's private `zend_closure`. Start-up checks it against the running engine.
#[repr(C)]
pub struct Closure {
    pub object: zend_object,
    pub function: zend_function,
    pub this: zval,
    pub called_scope: *mut zend_class_entry,
    pub original_handler: zif_handler,
}

/// The closure that a function with `ZEND_ACC_CLOSURE` is part of.
pub fn closure_around(function: *mut zend_function) -> *mut Closure {
    function.wrapping_byte_sub(std::mem::offset_of!(Closure, function)).cast()
}

/// The start of `zend_fiber_context`.
#[repr(C)]
pub struct FiberContext {
    _before: [*mut c_void; 4],
    pub stack: *const FiberStack,
}

/// The start of the engine's private `zend_fiber_stack`.
#[repr(C)]
pub struct FiberStack {
    pub low: usize,
    pub size: usize,
}

/// The executor's globals for this thread.
#[inline(always)]
pub fn executor() -> *mut zend_executor_globals {
    #[cfg(not(php_zts))]
    return &raw mut executor_globals;
    #[cfg(php_zts)]
    // SAFETY: PHP sets up a thread's globals before it runs any extension code on it.
    unsafe {
        tsrm_get_ls_cache().byte_add(executor_globals_offset).cast()
    }
}

/// The compiler's globals for this thread.
#[inline(always)]
pub fn compiler() -> *mut zend_compiler_globals {
    #[cfg(not(php_zts))]
    return &raw mut compiler_globals;
    #[cfg(php_zts)]
    // SAFETY: as for `executor`.
    unsafe {
        tsrm_get_ls_cache().byte_add(compiler_globals_offset).cast()
    }
}

/// The lexer's globals for this thread.
pub fn scanner() -> *mut _zend_php_scanner_globals {
    #[cfg(not(php_zts))]
    return &raw mut language_scanner_globals;
    #[cfg(php_zts)]
    // SAFETY: as for `executor`.
    unsafe {
        tsrm_get_ls_cache().byte_add(language_scanner_globals_offset).cast()
    }
}
