//! The running thread's globals and heap, which thread-safe and debug builds reach in other ways.

use super::bindings::*;

macro_rules! globals {
    ($($name:ident: $type:ty = $plain:ident or $offset:ident;)*) => {$(
        pub fn $name() -> *mut $type {
            #[cfg(not(php_zts))]
            return &raw mut $plain;
            #[cfg(php_zts)]
            // SAFETY: PHP sets up a thread's globals before it runs any extension code on it.
            unsafe {
                tsrm_get_ls_cache().byte_offset($offset as isize).cast()
            }
        }
    )*};
}

globals! {
    executor: zend_executor_globals = executor_globals or executor_globals_offset;
    compiler: zend_compiler_globals = compiler_globals or compiler_globals_offset;
    core: _php_core_globals = core_globals or core_globals_offset;
}

#[cfg(not(all(php_zts, php86)))]
globals! {
    scanner: zend_php_scanner_globals = language_scanner_globals or language_scanner_globals_offset;
}

#[cfg(all(php_zts, php86))]
pub fn scanner() -> *mut zend_php_scanner_globals {
    // SAFETY: the engine allocates this resource for each thread before it runs any extension code on it.
    unsafe { ts_resource_ex(language_scanner_globals_id, std::ptr::null_mut()).cast() }
}

/// Where this thread keeps the value of a setting.
///
/// # Safety
/// The setting was declared with a field of its module's globals.
pub unsafe fn place_of_setting(entry: &zend_ini_entry) -> *mut u8 {
    #[cfg(not(php_zts))]
    let globals = entry.mh_arg2;
    #[cfg(php_zts)]
    // SAFETY: in a thread-safe build, such an entry points to the number of those globals.
    let globals = unsafe { ts_resource_ex(*entry.mh_arg2.cast(), std::ptr::null_mut()) };
    globals.wrapping_byte_add(entry.mh_arg1 as usize).cast()
}

pub fn logs_errors() -> bool {
    // SAFETY: reads this thread's globals.
    unsafe { (*core()).log_errors }
}

pub fn memory_limit() -> usize {
    // SAFETY: reads this thread's globals.
    unsafe { (*core()).memory_limit as usize }
}

/// # Safety
/// The request heap exists, as it does whenever the engine runs the extension's code.
pub unsafe fn emalloc(size: usize) -> *mut u8 {
    // SAFETY: the heap exists, and a failure does not return.
    unsafe {
        #[cfg(not(php_debug))]
        return _emalloc(size).cast();
        #[cfg(php_debug)]
        return _emalloc(size, c"curry".as_ptr(), 0, std::ptr::null(), 0).cast();
    }
}

/// # Safety
/// The block is from the request heap, and is not used again.
pub unsafe fn efree(block: *mut u8) {
    // SAFETY: the block goes back to the heap that it came from.
    unsafe {
        #[cfg(not(php_debug))]
        _efree(block.cast());
        #[cfg(php_debug)]
        _efree(block.cast(), c"curry".as_ptr(), 0, std::ptr::null(), 0);
    }
}
