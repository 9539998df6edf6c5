//! All that calling needs to know of a `CurriedFunction`: how to tell one, and where it keeps its code.

use std::ffi::c_void;
use std::mem::{self, MaybeUninit};
use std::ptr;

use super::args::{Args, Purpose};
use crate::engine::runtime::{Outcome, ensure_stack};
use crate::engine::sys::*;
use crate::engine::values::{Array, Object, Value};

/// The parts of [`Args`] are apart, so that they travel in registers.
pub type CurriedCall = unsafe fn(*mut zend_object, &mut [Value], Option<&mut Array>, Purpose) -> Outcome;

/// These are only written during start-up.
pub static mut CLASS: *mut zend_class_entry = ptr::null_mut();
pub static mut HANDLERS: MaybeUninit<zend_object_handlers> = MaybeUninit::uninit();
/// The handler that every form of `__invoke` has.
pub static mut INVOKE_HANDLER: *const c_void = ptr::null();

pub fn class() -> *mut zend_class_entry {
    // SAFETY: only written during start-up.
    unsafe { CLASS }
}

pub fn handlers() -> *const zend_object_handlers {
    (&raw const HANDLERS).cast()
}

pub fn is_curried(object: &Object) -> bool {
    // SAFETY: `object` keeps it alive.
    ptr::eq(unsafe { (*object.as_ptr()).handlers }, handlers())
}

pub fn is_invoke(handler: *const c_void) -> bool {
    // SAFETY: only written during start-up.
    !handler.is_null() && handler == unsafe { INVOKE_HANDLER }
}

/// The object itself, or the one whose `$f->__invoke(...)` made this plain closure.
pub fn behind(object: &Object) -> Option<Object> {
    if is_curried(object) {
        return Some(object.clone());
    }
    let closure = object.as_ptr().cast::<Closure>();
    // SAFETY: an object of the class `Closure` has that layout, and keeps its `$this` alive.
    unsafe {
        let is_of_invoke = object.class().as_ptr() == zend_ce_closure && is_invoke((*closure).handler);
        (is_of_invoke && !Closure::this(closure).is_null())
            .then(|| Object::share(Closure::this(closure)))
            .filter(is_curried)
    }
}

/// The engine uses that field only in closures that it made itself.
///
/// # Safety
/// The object is ours and writable.
pub unsafe fn set_code(object: *mut zend_object, code: CurriedCall) {
    // SAFETY: the field is inside our object, and the engine never reads it there.
    unsafe { (*object.cast::<Closure>()).handler = code as *const c_void }
}

/// # Safety
/// The object is ours and alive.
pub unsafe fn code_of(object: *mut zend_object) -> CurriedCall {
    // SAFETY: `set_code` wrote the field.
    unsafe { mem::transmute::<*const c_void, CurriedCall>((*object.cast::<Closure>()).handler) }
}

/// Calls it with no frame of its own.
///
/// # Safety
/// The object is ours, and stays alive during the call.
pub unsafe fn call(object: *mut zend_object, args: Args) -> Outcome {
    ensure_stack()?;
    // SAFETY: the code is that of the object's own kind.
    unsafe { code_of(object)(object, args.positional, args.named, args.purpose) }
}
