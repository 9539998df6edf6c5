//! Exceptions and warnings.

use std::panic::{self, AssertUnwindSafe};

use super::ffi::*;
use super::{Text, Value};

/// An exception is pending in the engine.
pub struct Thrown(());

pub type Outcome<T = Value> = Result<T, Thrown>;

#[derive(Clone, Copy)]
pub enum ErrorClass {
    Error,
    Type,
    Value,
    ArgumentCount,
    UnexpectedValue,
}

#[cold]
pub fn throw(class: ErrorClass, message: &Text) -> Thrown {
    // SAFETY: these classes are registered before any request.
    unsafe {
        let class = match class {
            ErrorClass::Error => zend_ce_error,
            ErrorClass::Type => zend_ce_type_error,
            ErrorClass::Value => zend_ce_value_error,
            ErrorClass::ArgumentCount => zend_ce_argument_count_error,
            ErrorClass::UnexpectedValue => spl_ce_UnexpectedValueException,
        };
        throw_as(class, message)
    }
}

/// # Safety
/// The class is `Throwable`.
pub(super) unsafe fn throw_as(class: *mut zend_class_entry, message: &Text) -> Thrown {
    let message = message.to_str();
    // SAFETY: the caller's promise, and a PHP string ends in a NUL.
    unsafe { zend_throw_exception(class, message.bytes().as_ptr().cast(), 0) };
    Thrown(())
}

/// Raises an `E_WARNING`, which an error handler may turn into an exception.
#[cold]
pub fn warn(message: &Text) -> Outcome<()> {
    let message = message.to_str();
    // SAFETY: the format takes one C string, and a PHP string ends in a NUL.
    unsafe { zend_error(E_WARNING as _, c"%s".as_ptr(), message.bytes().as_ptr()) };
    check()
}

/// Fails if user code has thrown.
#[inline(always)]
pub(super) fn check() -> Outcome<()> {
    // SAFETY: reads this thread's globals.
    if unsafe { (*executor()).exception.is_null() } { Ok(()) } else { Err(Thrown(())) }
}

/// For an engine function that has reported failure, and so has thrown.
pub(super) fn pending() -> Thrown {
    Thrown(())
}

/// Whether `zend.exception_ignore_args` is on.
pub fn hides_arguments() -> bool {
    // SAFETY: reads this thread's globals.
    unsafe { (*executor()).exception_ignore_args }
}

/// Runs code that the engine called. A panic ends the request with a fatal error, and the worker lives on.
#[inline(always)]
pub(super) fn contain_panic<T>(body: impl FnOnce() -> T) -> T {
    panic::catch_unwind(AssertUnwindSafe(body)).map_err(drop).unwrap_or_else(|()| fatal_bug())
}

#[cold]
fn fatal_bug() -> ! {
    // SAFETY: the format takes no arguments, and the caller has nothing left to drop.
    unsafe {
        zend_error(E_ERROR as _, c"Internal error in the curry extension".as_ptr());
        ext_php_rs_zend_bailout()
    }
}
