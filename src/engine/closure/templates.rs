//! The engine functions through which a `CurriedFunction` is called. Each is `__invoke(...$args)` to the VM.

use std::mem::{self, MaybeUninit};
use std::ptr;

use crate::engine::call::Handler;
use crate::engine::sys::*;
use crate::engine::values::permanent;

struct Templates {
    method: zend_internal_function,
    embedded: zend_internal_function,
    refusing: zend_internal_function,
    arguments: zend_arg_info,
    closure_name: *mut zend_string,
}

static mut TEMPLATES: MaybeUninit<Templates> = MaybeUninit::zeroed();

fn templates() -> *mut Templates {
    (&raw mut TEMPLATES).cast()
}

macro_rules! entries {
    ($($(#[$about:meta])* $name:ident = $field:ident;)*) => {$(
        $(#[$about])*
        pub fn $name() -> *mut zend_function {
            // SAFETY: only an address is computed.
            unsafe { (&raw mut (*templates()).$field).cast() }
        }
    )*};
}

entries! {
    /// For `$f->__invoke()`, where the VM would otherwise remember the function for the whole class.
    method_entry = method;
    /// What each object starts its own function from, which serves `$f()`.
    embedded_entry = embedded;
    /// For a `$f(?)` that cannot be made exact.
    refusing_entry = refusing;
}

/// `{closure}`, as a permanent string.
pub fn closure_name() -> *mut zend_string {
    // SAFETY: only written during start-up.
    unsafe { (*templates()).closure_name }
}

/// # Safety
/// Only during module start-up, with the `__invoke` that the class declares.
pub unsafe fn start_up(declared: *const zend_internal_function, as_method: Handler, as_closure: Handler) {
    // SAFETY: no other thread runs yet.
    unsafe {
        (*templates()).closure_name = permanent(b"{closure}");
        let arguments = &raw mut (*templates()).arguments;
        ((*arguments).name, (*arguments).type_.type_mask) = (permanent(b"args"), _ZEND_IS_VARIADIC_BIT);
        // Only with user info does the VM leave a skipped argument undefined, and not fail on it.
        let function = |name: &[u8], flags: u32, handler: Handler| zend_internal_function {
            type_: INTERNAL_FUNCTION as _,
            fn_flags: ZEND_ACC_PUBLIC | ZEND_ACC_VARIADIC | ZEND_ACC_USER_ARG_INFO | flags,
            function_name: permanent(name),
            scope: (*declared).scope,
            arg_info: arguments.cast(),
            handler: Some(handler),
            module: (*declared).module,
            ..mem::zeroed()
        };
        (*templates()).method = function(b"__invoke", ZEND_ACC_NEVER_CACHE, as_method);
        // The fake-closure flag keeps whoever copies the function from giving it a foreign `$this`.
        // It must not be uncacheable: from 8.5, the JIT traces through such a function, and guards on nothing.
        let flags = ZEND_ACC_CLOSURE | ZEND_ACC_FAKE_CLOSURE;
        (*templates()).embedded = zend_internal_function {
            // Where there is none, the JIT takes any closure for user code, and makes a cache of a size that is
            // garbage.
            run_time_cache__ptr: (*declared).run_time_cache__ptr,
            // With a cache it can be observed, and the observers keep a word in its frame.
            T: 1,
            // Xdebug takes a closure whose name ends in a brace for user code, and reads its file's name.
            ..function(b"__invoke", flags, as_closure)
        };
        // PHP puts the name between "Cannot call " and "() dynamically".
        let name = b"this CurriedFunction with ? or ..., but you can give it __";
        (*templates()).refusing = function(name, ZEND_ACC_NEVER_CACHE, as_method);
        for entry in [method_entry(), embedded_entry(), refusing_entry()] {
            refuse_partial_application(&mut *ptr::addr_of_mut!((*entry).internal_function));
        }
    }
}
