//! The helper that compiled code calls for a bare `__()` among the arguments of one of our functions.
//!
//! It gives the placeholder, or null if the application has its own `__`. Its name starts with a NUL, as those of the
//! engine's own unlisted functions do, and it belongs to no extension, so no list of functions shows it.

use std::cell::Cell;
use std::ptr;

use anyhow::Result;

use super::builtin::Input;
use super::declaration::Declaration;
use crate::engine::call::arguments_of;
use crate::engine::signature::Type;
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
    const INPUTS: &[Input] = &[Input::variadic("names", Type::Mixed)];
    let declaration = Declaration {
        name: "placeholder",
        inputs: INPUTS,
        returns: Type::Mixed,
        handler: look_up,
        ignores_surplus: false,
    };
    // SAFETY: no other thread runs yet. The engine registers only C strings, so the entry gets its real name
    // afterwards, and moves without being freed.
    unsafe {
        GLOBAL_NAME = permanent(b"__");
        let Some(function) = declaration.register("curry\\", module_type)? else { return Ok(()) };
        let table = (*compiler()).function_table;
        let destructor = (*table).pDestructor.take();
        zend_hash_del(table, (*function).common.function_name);
        (*table).pDestructor = destructor;
        ((*function).common.function_name, (*function).internal_function.module) = (permanent(NAME), ptr::null_mut());
        zend_hash_add(table, (*function).common.function_name, Value::adopt(function, IS_PTR).as_zval());
    }
    Ok(())
}

/// # Safety
/// Only during module shutdown.
pub unsafe fn unregister() {
    // SAFETY: no other thread runs any more.
    unsafe { zend_hash_str_del((*compiler()).function_table, NAME.as_ptr().cast(), NAME.len()) };
}

/// It is, exactly if there are global names.
pub fn is_registered() -> bool {
    // SAFETY: only written during start-up.
    unsafe { !GLOBAL_NAME.is_null() }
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
