//! The helper that compiled code calls for a bare `__()` among the arguments of one of our functions.
//!
//! It gives the placeholder, or null if the application has its own `__`.

use std::cell::Cell;
use std::ptr;

use anyhow::Result;

use super::declaration::Declaration;
use crate::engine::call::arguments_of;
use crate::engine::sys::*;
use crate::engine::values::{Str, Value, permanent, placeholder};

pub const NAME: &[u8] = b"\0curry\\placeholder";

static mut GLOBAL_NAME: *mut zend_string = ptr::null_mut();

/// A name, and how many functions there are. A request only ever gains functions, so the answer holds until it does.
type Question = (*mut zend_string, u32);

per_thread! {
    fn last_absent() -> Cell<Question> = Cell::new((ptr::null_mut(), 0));
}

/// # Safety
/// Only during module start-up.
pub unsafe fn register(module_type: i32) -> Result<()> {
    // SAFETY: no other thread runs yet.
    unsafe {
        GLOBAL_NAME = permanent(b"__");
        Declaration::register_unlisted(NAME, look_up, module_type)
    }
}

pub fn begin_request() {
    last_absent().set((ptr::null_mut(), 0));
}

#[inline(never)]
fn is_absent(namespaced: Option<&Str>, question: Question) -> bool {
    // SAFETY: the table is only read, and both names are alive.
    let is_absent = unsafe {
        let exists = |name| !zend_hash_find((*executor()).function_table, name).is_null();
        !exists(GLOBAL_NAME) && !namespaced.is_some_and(|name| exists(name.as_ptr()))
    };
    // Another name could get the address of one that is counted.
    if is_absent && !namespaced.is_some_and(Str::is_counted) {
        last_absent().set(question);
    }
    is_absent
}

/// Inside a namespace, its one argument is that namespace's `__`, in lower case.
unsafe extern "C" fn look_up(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call. The table is only read, and the result starts out as null.
    unsafe {
        let functions = (*executor()).function_table;
        let namespaced = arguments_of(frame).first().and_then(Value::as_string);
        let question = (namespaced.map_or(GLOBAL_NAME, Str::as_ptr), (*functions).nNumOfElements);
        if last_absent().get() == question || is_absent(namespaced, question) {
            placeholder().move_to(result);
        }
    }
}
