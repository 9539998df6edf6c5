//! Calls with references, defaults or extra names, and those that must go through `zend_call_function`: deprecated
//! functions, and calls that another extension could otherwise miss.

use std::mem::{self, ManuallyDrop};
use std::ptr;

use super::call::{conclude, internals_are_hooked};
use super::callee::Route;
use super::ffi::*;
use super::frame::{arguments_of, extra_names_of, release_arguments};
use super::{Args, Array, Callee, ErrorClass, Key, Outcome, Thrown, Value, error, text, throw};

impl Callee {
    /// # Safety
    /// As for `run`. So it is for the other functions here that take a frame.
    #[inline(never)]
    pub(super) unsafe fn run_carefully(
        &self,
        frame: *mut zend_execute_data,
        named: Option<&Array>,
        result: &mut Value,
    ) {
        // SAFETY: the frame was pushed for this function, and each way on releases its arguments once.
        unsafe {
            if error::check().and_then(|()| self.prepare(frame, named)).is_err() {
                release_arguments(frame);
            } else if self.route == Route::Engine || internals_are_hooked() {
                self.run_through_engine(frame, result);
            } else if self.route == Route::Internal {
                self.run_internal(frame, result);
            } else {
                self.run_user(frame, arguments_of(frame).len(), result);
            }
        }
    }

    /// Makes each argument a reference or not, as its parameter wants, adds the extra names and fills in defaults.
    #[inline(never)]
    unsafe fn prepare(&self, frame: *mut zend_execute_data, named: Option<&Array>) -> Outcome<()> {
        // SAFETY: the frame was pushed for this function, and owns the extra names once their flag is set.
        unsafe {
            let declared = (*self.function).common.num_args as usize;
            for (position, argument) in arguments_of(frame).iter_mut().enumerate() {
                if !argument.is_absent() {
                    *argument = self.adapt(position, argument.take());
                } else if position < declared {
                    (*frame).This.u1.type_info |= ZEND_CALL_MAY_HAVE_UNDEF;
                } else {
                    return Err(not_passed(position));
                }
            }
            if let Some(named) = named {
                let mut extra = Array::new();
                for (name, value) in named.names() {
                    if (*self.function).common.fn_flags & ZEND_ACC_VARIADIC == 0 {
                        return Err(throw(ErrorClass::Error, &text!["Unknown named parameter $", name]));
                    }
                    extra.set(Key::Name(name), self.adapt(declared, value.clone()));
                }
                if !extra.is_empty() {
                    (*frame).extra_named_params = extra.into_raw();
                    (*frame).This.u1.type_info |= ZEND_CALL_HAS_EXTRA_NAMED_PARAMS;
                }
            }
            if (*frame).This.u1.type_info & ZEND_CALL_MAY_HAVE_UNDEF != 0 {
                (*frame).prev_execute_data = ptr::null_mut();
                zend_handle_undef_args(frame);
            }
        }
        error::check()
    }

    /// A plain value for a by-reference parameter goes in a reference of its own, so the target works on a copy.
    fn adapt(&self, position: usize, argument: Value) -> Value {
        // SAFETY: the argument info has an entry for each parameter, the variadic one last.
        let mode = unsafe {
            let common = &(*self.function).common;
            let is_covered = position < common.num_args as usize || common.fn_flags & ZEND_ACC_VARIADIC != 0;
            let info = common.arg_info.wrapping_add(position.min(common.num_args as usize));
            if is_covered && !common.arg_info.is_null() { (*info).type_.type_mask >> _ZEND_SEND_MODE_SHIFT } else { 0 }
        };
        match mode & 3 {
            ZEND_SEND_BY_VAL => argument.into_dereferenced(),
            ZEND_SEND_BY_REF => argument.into_reference(),
            _ => argument,
        }
    }

    #[inline(never)]
    unsafe fn run_through_engine(&self, frame: *mut zend_execute_data, result: &mut Value) {
        // SAFETY: the cache describes this callee, and the engine copies the prepared arguments.
        unsafe {
            let mut cache = zend_fcall_info_cache {
                function_handler: self.function,
                called_scope: super::Class::or_null(self.class()),
                object: if self.call_info & ZEND_CALL_HAS_THIS != 0 { self.receiver.cast() } else { ptr::null_mut() },
                ..mem::zeroed()
            };
            let args = Args { positional: arguments_of(frame), named: extra_names_of(frame) };
            if let Ok(value) = call_function(&Value::ABSENT, &mut cache, args) {
                result.init(value);
            }
            release_arguments(frame);
        }
    }
}

/// Calls a callable that cannot be resolved ahead.
pub fn call_dynamic(callable: &Value, args: Args) -> Outcome {
    match args.positional.iter().position(Value::is_absent) {
        Some(position) => Err(not_passed(position)),
        // SAFETY: without a cache, the engine resolves the callable itself.
        None => unsafe { call_function(callable, ptr::null_mut(), args) },
    }
}

/// # Safety
/// The cache is null or describes a live callee.
pub(super) unsafe fn call_function(callable: &Value, cache: *mut zend_fcall_info_cache, args: Args) -> Outcome {
    let mut result = Value::ABSENT;
    // SAFETY: the caller's promise. The engine only borrows the callable and the arguments.
    unsafe {
        let mut call = ManuallyDrop::new(mem::zeroed::<zend_fcall_info>());
        call.size = size_of::<zend_fcall_info>();
        ptr::read(callable).move_to(&raw mut call.function_name);
        call.retval = result.as_mut_zval();
        call.params = args.positional.as_mut_ptr().cast();
        call.param_count = args.positional.len() as u32;
        call.named_params = args.named.map_or(ptr::null_mut(), Array::as_ptr);
        zend_call_function(&mut *call, cache);
    }
    conclude(result)
}

#[cold]
fn not_passed(position: usize) -> Thrown {
    throw(ErrorClass::ArgumentCount, &text!["Argument #", position + 1, " not passed"])
}
