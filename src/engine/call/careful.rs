//! Calls that need more than a jump: those with references, defaults or extra names, those that warn, and those that
//! a debugger or profiler watches.

use std::ptr;

use super::args::Purpose;
use super::callee::Callee;
use super::frame::{arguments_of, release_arguments};
use crate::engine::runtime::{
    ErrorClass, Outcome, OwnFrame, Thrown, check, check_after_warning, running_user_frame, throw,
};
use crate::engine::sys::*;
use crate::engine::values::{Array, Defined, Key, Value, text};

impl Callee {
    /// # Safety
    /// The frame was pushed for this callee, which is not a `CurriedFunction`, and holds its arguments.
    #[inline(never)]
    pub(super) unsafe fn run_carefully(
        &self,
        frame: *mut zend_execute_data,
        named: Option<&mut Array>,
        purpose: Purpose,
        result: &mut Value,
    ) {
        // SAFETY: the frame is this callee's, and each way on releases the arguments once.
        unsafe {
            if self.prepare(frame, named, purpose).is_err() {
                release_arguments(frame);
            } else if is_user_code(self.function) {
                self.run_user::<true>(frame, arguments_of(frame).len(), None, result);
            } else {
                self.run_internal::<true>(frame, result);
            }
        }
    }

    /// Makes each argument a reference or not, as its parameter wants, adds the extra names, fills in defaults, and
    /// gives the warnings that come before a call.
    #[inline(never)]
    unsafe fn prepare(
        &self,
        frame: *mut zend_execute_data,
        named: Option<&mut Array>,
        purpose: Purpose,
    ) -> Outcome<()> {
        check()?;
        if self.lacks_object() {
            return Err(throw(
                ErrorClass::Error,
                &text!["Non-static method ", &self.name(), "() cannot be called statically"],
            ));
        }
        // SAFETY: the frame was pushed for this function, and owns the extra names once their flag is set.
        unsafe {
            let declared = (*self.function).common.num_args as usize;
            // The engine's handling of a gap counts on there being no surplus arguments, as after named ones.
            let may_have_gaps = arguments_of(frame).len() <= declared;
            for (position, argument) in arguments_of(frame).iter_mut().enumerate() {
                if !argument.is_absent() {
                    *argument = self.adapt(position, argument.take());
                } else if may_have_gaps {
                    (*frame).This.u1.type_info |= ZEND_CALL_MAY_HAVE_UNDEF;
                } else {
                    return Err(not_passed(position));
                }
            }
            if let Some(named) = named.filter(|named| !named.is_empty()) {
                (*frame).extra_named_params = self.extra_names(named, declared)?.into_raw();
                (*frame).This.u1.type_info |= ZEND_CALL_HAS_EXTRA_NAMED_PARAMS;
            }
            if (*frame).This.u1.type_info & ZEND_CALL_MAY_HAVE_UNDEF != 0 {
                fill_in_defaults(frame)?;
            }
            if self.flags() & ZEND_ACC_DEPRECATED != 0 {
                zend_deprecated_function(self.function);
                check_after_warning()?;
            }
        }
        check()?;
        self.warn_if_discarded(purpose)
    }

    fn extra_names(&self, named: &mut Array, declared: usize) -> Outcome<Array> {
        let mut extra = Array::new();
        for (name, value) in named.take_names() {
            if self.flags() & ZEND_ACC_VARIADIC == 0 {
                return Err(throw(ErrorClass::Error, &text!["Unknown named parameter $", name]));
            }
            debug_assert!(self.signature().position_of(name).is_none(), "a declared name was not placed");
            extra.set(Key::Name(name), self.adapt(declared, value));
        }
        Ok(extra)
    }

    /// A plain value for a by-reference parameter goes in a reference of its own, so the target works on a copy.
    fn adapt(&self, position: usize, argument: Value) -> Value {
        match self.send_mode(position) {
            ZEND_SEND_BY_VAL => argument.into_dereferenced(),
            ZEND_SEND_BY_REF => Defined::from(argument).into_reference(),
            _ => argument,
        }
    }

    /// Gives the warning of `#[\NoDiscard]`, if the result is for PHP code that does not use it.
    pub fn warn_if_discarded(&self, purpose: Purpose) -> Outcome<()> {
        // SAFETY: with this purpose, a running user frame is at the instruction that made the call.
        unsafe {
            if matches!(purpose, Purpose::Result | Purpose::KeptResult)
                && self.minds_discarding()
                && running_user_frame().is_some_and(|frame| u32::from((*(*frame).opline).result_type) == IS_UNUSED)
            {
                warn_of_discarded_result(self.function);
                check_after_warning()?;
            }
        }
        check()
    }
}

/// # Safety
/// The frame is pushed, not linked, and holds its arguments.
unsafe fn fill_in_defaults(frame: *mut zend_execute_data) -> Outcome<()> {
    // SAFETY: no other code knows of the frame yet. When it fails, the engine looks at the caller's frame, which a
    // shutdown function does not have. It runs everything under the callee's frame, so nothing warns under the nameless
    // one.
    unsafe {
        (*frame).prev_execute_data = ptr::null_mut();
        match (*executor()).current_execute_data.is_null() {
            true => OwnFrame::Nameless.run(|| zend_handle_undef_args(frame)),
            false => zend_handle_undef_args(frame),
        };
    }
    check()
}

#[cold]
pub fn not_passed(position: usize) -> Thrown {
    throw(ErrorClass::ArgumentCount, &text!["Argument #", position + 1, " not passed"])
}
