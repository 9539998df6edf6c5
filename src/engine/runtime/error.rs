//! Exceptions and warnings.

use super::origin::running_user_frame;
use super::own_frame::OwnFrame;
use crate::engine::sys::*;
use crate::engine::values::{Text, Value};

/// Proof that `EG(exception)` is set. Return it with `?`, and PHP throws that exception.
pub struct Thrown(());

/// A result, unless an exception is pending.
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
pub unsafe fn throw_as(class: *mut zend_class_entry, message: &Text) -> Thrown {
    let message = message.to_str();
    // SAFETY: the class can be thrown, and a PHP string ends in a NUL. The running frame outlives the call.
    unsafe {
        let running = running_user_frame().map(|frame| (frame, (*frame).opline));
        let raise = || zend_throw_exception(class, message.bytes().as_ptr().cast(), 0);
        // With no frame at all, as in a shutdown function, the engine would end the request before we have returned.
        match (*executor()).current_execute_data.is_null() {
            true => OwnFrame::Nameless.run(raise),
            false => raise(),
        };
        // The engine sends the frame to its handler at once. It stays where it is until we are done releasing.
        if let Some((frame, instruction)) = running {
            (*frame).opline = instruction;
        }
    }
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
pub fn check() -> Outcome<()> {
    // SAFETY: reads this thread's globals.
    if unsafe { (*executor()).exception.is_null() } { Ok(()) } else { Err(Thrown(())) }
}

/// For an engine function that has reported failure, and so has thrown.
pub fn pending() -> Thrown {
    Thrown(())
}

/// Whether `zend.exception_ignore_args` is on.
pub fn hides_arguments() -> bool {
    // SAFETY: reads this thread's globals.
    unsafe { (*executor()).exception_ignore_args }
}
