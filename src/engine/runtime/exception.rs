//! The exception that is on its way out.

use std::ffi::c_void;
use std::{mem, ptr};

use ext_php_rs::ffi::{ext_php_rs_zend_bailout, ext_php_rs_zend_try_catch};

use super::boundary::contain_panic;
use crate::engine::sys::*;
use crate::engine::values::{Object, Str, Text, Value, text};

/// An `Exception` or an `Error`.
pub(super) struct Exception(Object);

/// What is noted in an exception while its trace is amended. A new one has all of it at zero.
#[derive(Clone, Copy, Default)]
pub(super) struct Note {
    pub attempts: u8,
    /// Whether it was amended since PHP code last had the chance to catch it.
    pub is_just_amended: bool,
    /// Whether an error handler has just thrown it, for a warning that kept a callee from starting.
    pub is_from_warning: bool,
}

impl Exception {
    pub fn pending() -> Option<Self> {
        // SAFETY: the pending exception is null or alive.
        unsafe { is_throwable((*executor()).exception).then(|| Self(Object::share((*executor()).exception))) }
    }

    pub fn previous(&self) -> Option<Self> {
        let previous = self.property("previous");
        // SAFETY: the object is alive.
        previous.as_object().filter(|object| unsafe { is_throwable(object.as_ptr()) }).cloned().map(Self)
    }

    /// Whether anything holds it besides the engine and this.
    pub fn is_shared(&self) -> bool {
        // SAFETY: the object is alive.
        unsafe { (*self.0.as_ptr()).gc.refcount > 2 }
    }

    /// One that `Exception` and `Error` declare. No hook or `__get` of a subclass runs.
    pub fn property(&self, name: &str) -> Value {
        // SAFETY: the place holds a value, which is copied at once.
        unsafe { Value::borrow(self.place_of(name)).dereferenced() }
    }

    pub fn set_property(&self, name: &str, mut value: Value) {
        let (object, name) = (self.0.as_ptr(), Str::new(name.as_bytes()));
        // SAFETY: the engine copies the value into the property.
        unsafe { zend_update_property_ex(zend_get_exception_base(object), object, name.as_ptr(), value.as_mut_zval()) };
    }

    fn place_of(&self, name: &str) -> *mut zval {
        // SAFETY: the base class is linked, and each subclass keeps its properties at the same offsets.
        unsafe {
            let declared = &raw const (*zend_get_exception_base(self.0.as_ptr())).properties_info;
            let found = zend_hash_str_find(declared, name.as_ptr().cast(), name.len()).as_ref();
            let info = found.expect("every exception has the property").value.ptr.cast::<zend_property_info>();
            self.0.as_ptr().byte_add((*info).offset as usize).cast()
        }
    }

    /// It lies in the flags of the `trace` property, so it lasts as long as the exception does, and PHP code cannot see
    /// it. The engine clears that word for each new object, and uses only its lowest three bits.
    pub fn note(&self) -> Note {
        // SAFETY: the place is part of the object.
        let [_, is_from_warning, attempts, is_just_amended] =
            unsafe { (*self.place_of("trace")).u2.extra }.to_le_bytes();
        Note { attempts, is_just_amended: is_just_amended != 0, is_from_warning: is_from_warning != 0 }
    }

    pub fn set_note(&self, note: Note) {
        // SAFETY: the place is part of the object, and the engine's own bits stay as they are.
        let flags = unsafe { &mut (*self.place_of("trace")).u2.extra };
        let [lowest, ..] = flags.to_le_bytes();
        *flags = u32::from_le_bytes([lowest, note.is_from_warning.into(), note.attempts, note.is_just_amended.into()]);
    }
}

/// Adds to the message of the pending exception, if that is an `ArgumentCountError`.
#[cold]
pub fn advise_on_argument_count(advice: &Text) {
    // SAFETY: only written during the engine's start-up.
    let is_meant = |exception: &Exception| exception.0.class().as_ptr() == unsafe { zend_ce_argument_count_error };
    if let Some(exception) = Exception::pending().filter(is_meant)
        && let Some(message) = exception.property("message").as_string()
    {
        exception.set_property("message", text![message, advice].to_str().into());
    }
}

/// `exit` and the end of a Fiber travel as exceptions too.
///
/// # Safety
/// The object is null or alive.
unsafe fn is_throwable(object: *mut zend_object) -> bool {
    // SAFETY: only its class is read.
    !object.is_null() && unsafe { !zend_is_unwind_exit(object) && !zend_is_graceful_exit(object) }
}

/// Lets `body` run user code, which cannot suspend a Fiber. What that throws is dropped, unless it ends the script.
/// The cycle collector waits meanwhile, because the destructors that it runs must be free to do both.
pub(super) fn with_exception_aside(body: &mut dyn FnMut()) {
    // SAFETY: the pending exception's share is moved out and back. The engine's own note of where it was thrown is put
    // back with it.
    unsafe {
        let (pending, thrown_at) = (&raw mut (*executor()).exception, (*executor()).opline_before_exception);
        assert!(!(*pending).is_null());
        let mut exception = Object::adopt(pending.replace(ptr::null_mut()));
        undisturbed(body);
        while !(*pending).is_null() {
            let other = Object::adopt(pending.replace(ptr::null_mut()));
            drop(if is_throwable(other.as_ptr()) { other } else { mem::replace(&mut exception, other) });
        }
        (*pending, (*executor()).opline_before_exception) = (exception.into_raw(), thrown_at);
    }
}

/// With no switch of Fibers and no collection. A fatal error is caught and passed on, because shutdown functions and
/// later requests need both again.
fn undisturbed(mut body: &mut dyn FnMut()) {
    unsafe extern "C" fn run(body: *const c_void) -> *const c_void {
        // SAFETY: it is the closure below, which outlives this call.
        contain_panic(unsafe { &mut *body.cast_mut().cast::<&mut dyn FnMut()>() });
        ptr::null()
    }
    // SAFETY: each block has its unblock, and the fatal error goes on to where it would have gone.
    unsafe {
        let collects = gc_enable(false);
        zend_fiber_switch_block();
        let is_fatal = ext_php_rs_zend_try_catch(run, (&raw mut body).cast(), &mut ptr::null_mut());
        zend_fiber_switch_unblock();
        gc_enable(collects);
        if is_fatal {
            ext_php_rs_zend_bailout();
        }
    }
}
