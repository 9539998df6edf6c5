//! Calls a callee by pushing its VM frame directly, so that arguments move into place with no copy in between.
//!
//! This keeps what `zend_call_function` does, and falls back to it for deprecated functions and when another
//! extension watches calls.

use std::mem::{self, ManuallyDrop};
use std::sync::atomic::{AtomicBool, Ordering};
use std::{ptr, slice};

use super::callee::Route;
use super::ffi::*;
use super::{Array, Callee, ErrorClass, Key, Object, Outcome, Thrown, Value, error, text, throw};

/// The arguments of one call. Whoever gets them may take the positional ones; an absent one was skipped.
pub struct Args<'a> {
    pub positional: &'a mut [Value],
    pub named: Option<&'a Array>,
}

impl<'a> Args<'a> {
    #[inline(always)]
    pub fn positional(positional: &'a mut [Value]) -> Self {
        Self { positional, named: None }
    }
}

/// A frame's header, in values.
const HEADER: usize = size_of::<zend_execute_data>().div_ceil(size_of::<zval>());

/// # Safety
/// The frame is alive, its arguments are initialised, and nothing else uses them during `'a`.
#[inline(always)]
pub(super) unsafe fn arguments_of<'a>(frame: *mut zend_execute_data) -> &'a mut [Value] {
    // SAFETY: the arguments follow the header.
    unsafe { slice::from_raw_parts_mut(frame.cast::<Value>().add(HEADER), (*frame).This.u2.num_args as usize) }
}

impl Callee {
    /// Calls it with the arguments that `argument` gives for the positions below `count`. An absent one gets its
    /// default. Unless the callee is a `CurriedFunction`, `named` must hold only names that it does not declare.
    #[inline(always)]
    pub fn call_each(&self, count: usize, named: Option<&Array>, mut argument: impl FnMut(usize) -> Value) -> Outcome {
        // SAFETY: the frame has room for `count` arguments, and is on top of the VM stack again once they are made.
        unsafe {
            let frame = self.push_frame(count);
            let mut are_direct = true;
            for position in 0..count {
                let value = argument(position);
                are_direct &= value.is_direct();
                value.move_to(frame.cast::<zval>().add(HEADER + position));
            }
            self.run(frame, count, are_direct, named)
        }
    }

    /// The same for arguments that come in another order. They start out absent, and `fill` stores them.
    #[inline(always)]
    pub fn call_with(&self, count: usize, named: Option<&Array>, fill: impl FnOnce(&mut [Value])) -> Outcome {
        // SAFETY: as in `call_each`.
        unsafe {
            let frame = self.push_frame(count);
            let arguments = Value::absent_slice(frame.cast::<Value>().add(HEADER), count);
            fill(arguments);
            self.run(frame, count, arguments.iter().all(Value::is_direct), named)
        }
    }

    #[inline(always)]
    pub fn call_one(&self, argument: Value) -> Outcome {
        let mut argument = ManuallyDrop::new(argument);
        self.call_each(1, None, |_| argument.take())
    }

    /// Runs and pops a frame that was pushed for this callee and holds its arguments.
    #[inline(always)]
    unsafe fn run(
        &self,
        frame: *mut zend_execute_data,
        count: usize,
        are_direct: bool,
        named: Option<&Array>,
    ) -> Outcome {
        let mut result = ManuallyDrop::new(Value::ABSENT);
        // SAFETY: the caller's promise. Direct values suit positions that take no reference.
        unsafe {
            let takes_them_as_they_are = are_direct && count <= self.by_value.into();
            let is_routine = takes_them_as_they_are && named.is_none() && error::check().is_ok();
            if is_routine && self.route == Route::User {
                self.run_user(frame, count, &mut result);
            } else if is_routine && self.route == Route::Internal && !internals_are_hooked() {
                self.run_internal(frame, &mut result);
            } else if self.route == Route::Curried {
                self.run_curried(frame, named, &mut result);
            } else {
                self.run_carefully(frame, named, &mut result);
            }
            pop_frame(frame);
        }
        conclude(result.take())
    }

    #[inline(always)]
    unsafe fn push_frame(&self, count: usize) -> *mut zend_execute_data {
        // SAFETY: the size is the engine's own formula, and the stack grows by a page if it does not fit.
        unsafe {
            let (function, globals) = (self.function, executor());
            let mut values = HEADER + count + (*function).common.T as usize;
            if u32::from((*function).type_) != ZEND_INTERNAL_FUNCTION {
                values += (*function).op_array.last_var as usize - count.min((*function).common.num_args as usize);
            }
            let (size, mut call_info) = (values * size_of::<zval>(), self.call_info);
            let mut frame = (*globals).vm_stack_top.cast::<zend_execute_data>();
            if size <= (*globals).vm_stack_end as usize - frame as usize {
                (*globals).vm_stack_top = frame.byte_add(size).cast();
            } else {
                assert!(size <= u32::MAX as usize);
                frame = zend_vm_stack_extend(size).cast();
                call_info |= ZEND_CALL_ALLOCATED;
            }
            (*frame).func = function;
            (*frame).This.value.ptr = self.receiver;
            (*frame).This.u1.type_info = call_info;
            (*frame).This.u2.num_args = count as u32;
            frame
        }
    }

    /// A running closure holds a count of itself, which it gives up when it returns.
    #[inline(always)]
    fn lend_closure(&self) {
        if self.call_info & ZEND_CALL_CLOSURE != 0 {
            mem::forget(self.owner.clone());
        }
    }

    /// The function frees its own arguments.
    #[inline(always)]
    unsafe fn run_user(&self, frame: *mut zend_execute_data, count: usize, result: &mut Value) {
        self.lend_closure();
        // SAFETY: the frame was pushed for this user function, and its arguments fit their parameters' modes.
        unsafe {
            let trace = (*executor()).jit_trace_num;
            link_user_frame(frame, count, self.function.cast(), result.as_mut_zval());
            zend_execute_ex.unwrap_unchecked()(frame);
            (*executor()).jit_trace_num = trace;
        }
    }

    #[inline(always)]
    unsafe fn run_internal(&self, frame: *mut zend_execute_data, result: &mut Value) {
        self.lend_closure();
        result.init(Value::NULL);
        // SAFETY: as in `run_user`. An internal closure asks for its count to be released by setting a flag.
        unsafe {
            (*frame).prev_execute_data = mem::replace(&mut (*executor()).current_execute_data, frame);
            (*self.function).internal_function.handler.unwrap_unchecked()(frame, result.as_mut_zval());
            (*executor()).current_execute_data = (*frame).prev_execute_data;
            release_arguments(frame);
            if (*frame).This.u1.type_info & ZEND_CALL_RELEASE_THIS != 0 {
                drop(Object::adopt((*frame).This.value.obj));
            }
        }
        let _ = check_interrupt();
    }

    /// The frame only holds the arguments, and is never linked.
    #[inline(never)]
    unsafe fn run_curried(&self, frame: *mut zend_execute_data, named: Option<&Array>, result: &mut Value) {
        // SAFETY: on this route the receiver is our object, and nothing else knows of the frame.
        unsafe {
            let (function, positional) = (super::Function::from_ptr(self.receiver.cast()), arguments_of(frame));
            if let Ok(value) = check_interrupt().and_then(|()| function.call(Args { positional, named })) {
                result.init(value);
            }
            ptr::drop_in_place(arguments_of(frame));
        }
    }

    #[inline(never)]
    unsafe fn run_carefully(&self, frame: *mut zend_execute_data, named: Option<&Array>, result: &mut Value) {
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

/// Makes a user function's frame the running one. This is `zend_init_func_execute_data` for the usual case.
///
/// # Safety
/// The frame was pushed for this function, and holds its `count` arguments.
#[inline(always)]
unsafe fn link_user_frame(frame: *mut zend_execute_data, count: usize, code: *mut zend_op_array, result: *mut zval) {
    // SAFETY: the caller's promise. With its low bit set, the cache pointer is an offset into the request's map.
    unsafe {
        let mut cache = (*code).run_time_cache__ptr;
        if cache as usize & 1 != 0 {
            cache = *(*compiler()).map_ptr_base.byte_add(cache as usize).cast();
        }
        if cache.is_null() || count > (*code).num_args as usize {
            return zend_init_func_execute_data(frame, code, result);
        }
        // Without types to check, the opcodes that receive the given arguments have nothing to do.
        (*frame).opline = (*code).opcodes.add(if (*code).fn_flags & ZEND_ACC_HAS_TYPE_HINTS == 0 { count } else { 0 });
        (*frame).call = ptr::null_mut();
        (*frame).return_value = result;
        (*frame).run_time_cache = cache;
        for variable in count..(*code).last_var as usize {
            (*frame.cast::<zval>().add(HEADER + variable)).u1.type_info = IS_UNDEF;
        }
        (*frame).prev_execute_data = mem::replace(&mut (*executor()).current_execute_data, frame);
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
unsafe fn call_function(callable: &Value, cache: *mut zend_fcall_info_cache, args: Args) -> Outcome {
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

/// # Safety
/// The frame is alive, and keeps its extra names during `'a`.
#[inline(always)]
pub(super) unsafe fn extra_names_of<'a>(frame: *mut zend_execute_data) -> Option<&'a Array> {
    // SAFETY: the flag says that the field is set, and `Array` is a bare pointer.
    unsafe {
        let has_names = (*frame).This.u1.type_info & ZEND_CALL_HAS_EXTRA_NAMED_PARAMS != 0;
        has_names.then(|| &*(&raw const (*frame).extra_named_params).cast())
    }
}

#[cold]
fn not_passed(position: usize) -> Thrown {
    throw(ErrorClass::ArgumentCount, &text!["Argument #", position + 1, " not passed"])
}

#[inline(always)]
fn conclude(result: Value) -> Outcome {
    if error::check().is_ok() && result.is_direct() { Ok(result) } else { conclude_otherwise(result) }
}

#[cold]
#[inline(never)]
fn conclude_otherwise(result: Value) -> Outcome {
    error::check().map(|()| if result.is_absent() { Value::NULL } else { result.dereferenced() })
}

/// Whether a debugger or profiler has put itself in front of built-in functions.
#[inline(always)]
fn internals_are_hooked() -> bool {
    // SAFETY: a plain read of the hook.
    unsafe { (&raw const zend_execute_internal).read().is_some() }
}

/// Lets a timeout, a signal or a delayed `memory_limit` error strike. The VM only looks for them in user code.
#[inline(always)]
pub fn check_interrupt() -> Outcome<()> {
    // SAFETY: the flag is an atomic boolean, which signal handlers set.
    if unsafe { AtomicBool::from_ptr((&raw mut (*executor()).vm_interrupt).cast()).load(Ordering::Relaxed) } {
        serve_interrupt();
    }
    error::check()
}

/// What an interrupt can mean differs even between patch releases, so the engine serves it: it does that after any
/// call, here to its function that does nothing.
#[cold]
#[inline(never)]
fn serve_interrupt() {
    // SAFETY: the function is static, takes no `$this`, and is only read.
    unsafe {
        let function_handler = (&raw const zend_pass_function).cast_mut().cast();
        let mut cache = zend_fcall_info_cache { function_handler, ..mem::zeroed() };
        let _ = call_function(&Value::ABSENT, &mut cache, Args::positional(&mut []));
    }
}

/// # Safety
/// The frame still owns its arguments.
#[inline(always)]
unsafe fn release_arguments(frame: *mut zend_execute_data) {
    // SAFETY: the caller's promise.
    unsafe {
        ptr::drop_in_place(arguments_of(frame));
        if extra_names_of(frame).is_some() {
            drop(Array::adopt((*frame).extra_named_params));
        }
    }
}

/// # Safety
/// The frame is on top of the VM stack.
#[inline(always)]
unsafe fn pop_frame(frame: *mut zend_execute_data) {
    // SAFETY: the flag says that the frame is the first of a page, which then goes too.
    unsafe {
        let globals = executor();
        if (*frame).This.u1.type_info & ZEND_CALL_ALLOCATED == 0 {
            (*globals).vm_stack_top = frame.cast();
            return;
        }
        let page = (*globals).vm_stack;
        let previous = (*page).prev;
        (*globals).vm_stack_top = (*previous).top;
        (*globals).vm_stack_end = (*previous).end;
        (*globals).vm_stack = previous;
        super::heap::free(page.cast());
    }
}
