//! What PHP gets in place of a `CurriedFunction` when it compiles `$f(?)`.
//!
//! PHP reads the parameters from the function inside an object, keeps that object, and calls it. The facade has a
//! stand-in inside, and sends each call to the function. Its class is not `Closure`, so the JIT asks it too. PHP code
//! never gets one.

use std::ffi::c_int;
use std::mem::{MaybeUninit, offset_of};
use std::ptr;

use crate::engine::call::own_object;
use crate::engine::closure::{Function, Held, OwnedFunction, release_fields, show_to_collector};
use crate::engine::runtime::boundary;
use crate::engine::sys::*;
use crate::engine::values::{Object, Value, allocate};

#[repr(C)]
struct Facade {
    closure: Closure,
    /// Nothing once it is freed.
    function: Option<Object>,
}

static mut HANDLERS: MaybeUninit<zend_object_handlers> = MaybeUninit::uninit();

fn handlers() -> *const zend_object_handlers {
    (&raw const HANDLERS).cast()
}

/// # Safety
/// Only during module start-up.
pub unsafe fn start_up() {
    // SAFETY: no other thread runs yet.
    unsafe {
        handlers().cast_mut().write(zend_object_handlers {
            free_obj: Some(free),
            get_gc: Some(list_held_values),
            get_closure: Some(get_closure),
            get_debug_info: Some(dump),
            clone_obj: None,
            ..std_object_handlers
        });
    }
}

/// The function inside a new facade that has no share yet.
///
/// # Safety
/// The stand-in lasts for the request, and the engine takes a share at once.
pub unsafe fn create(function: Function, stand_in: *const zend_function) -> *mut zend_function {
    let facade = allocate(size_of::<Facade>()).cast::<Facade>();
    // SAFETY: the stand-in outlives the facade, and every field is written.
    unsafe {
        facade.write_bytes(0, 1);
        (*facade).function = Some(function.to_owned().into_object());
        (*facade).closure.function = stand_in.read();
        zend_object_std_init(facade.cast(), own_object::class());
        ((*facade).closure.object.handlers, (*facade).closure.object.gc.refcount) = (handlers(), 0);
        &raw mut (*facade).closure.function
    }
}

/// A facade with the same stand-in as this one, for another function.
pub fn refaced(value: &Value, function: Function) -> Option<Value> {
    function_behind(value)?;
    // SAFETY: the value is a facade, whose stand-in lasts for the request. The new one gets its first share here.
    unsafe {
        let inside = create(function, &raw const (*value.as_object()?.as_ptr().cast::<Facade>()).closure.function);
        Some(Object::share(inside.byte_sub(offset_of!(Facade, closure.function)).cast()).into())
    }
}

/// The function behind a value that is a facade.
pub fn function_behind(value: &Value) -> Option<OwnedFunction> {
    // SAFETY: the value keeps the object alive, and only a facade has these handlers.
    unsafe {
        let facade = value.as_object().map(Object::as_ptr).filter(|object| ptr::eq((**object).handlers, handlers()))?;
        (*facade.cast::<Facade>()).function.as_ref().and_then(Function::of).map(Function::to_owned)
    }
}

unsafe extern "C" fn get_closure(
    facade: *mut zend_object,
    scope: *mut *mut zend_class_entry,
    entry: *mut *mut zend_function,
    this: *mut *mut zend_object,
    check_only: bool,
) -> zend_result {
    // SAFETY: the engine passes a facade and three places to write to.
    unsafe {
        let Some(function) = &(*facade.cast::<Facade>()).function else { return FAILURE };
        (*own_object::handlers()).get_closure.unwrap_unchecked()(function.as_ptr(), scope, entry, this, check_only)
    }
}

unsafe extern "C" fn dump(facade: *mut zend_object, is_temporary: *mut c_int) -> *mut HashTable {
    // SAFETY: the engine passes a facade and a place for the flag.
    unsafe {
        match &(*facade.cast::<Facade>()).function {
            Some(function) => {
                (*own_object::handlers()).get_debug_info.unwrap_unchecked()(function.as_ptr(), is_temporary)
            }
            None => zend_std_get_debug_info(facade, is_temporary),
        }
    }
}

unsafe extern "C" fn free(facade: *mut zend_object) {
    // SAFETY: the engine frees a facade.
    boundary(|| unsafe {
        zend_object_std_dtor(facade);
        release_fields((*facade.cast::<Facade>()).function.take(), &[]);
    });
}

unsafe extern "C" fn list_held_values(
    facade: *mut zend_object,
    table: *mut *mut zval,
    count: *mut c_int,
) -> *mut HashTable {
    // SAFETY: the engine passes a facade, which owns one share of its function.
    unsafe {
        show_to_collector(table, count, |show| {
            (*facade.cast::<Facade>()).function.iter().map(Held::Object).for_each(show)
        })
    }
}
