//! The VM's call frames: the engine's inline functions for them, which no binding reaches.

use std::{mem, ptr, slice};

use super::callee::Callee;
use crate::engine::runtime::vm_stack::{self, HEADER};
use crate::engine::sys::*;
use crate::engine::values::{Array, Value};

/// # Safety
/// The frame is alive, its arguments are initialised, and nothing else uses them during `'a`.
#[inline(always)]
pub unsafe fn arguments_of<'a>(frame: *mut zend_execute_data) -> &'a mut [Value] {
    // SAFETY: the arguments follow the header.
    unsafe { slice::from_raw_parts_mut(frame.cast::<Value>().add(HEADER), (*frame).This.u2.num_args as usize) }
}

/// # Safety
/// The frame is alive, and nothing else uses its extra names during `'a`.
#[inline(always)]
pub unsafe fn extra_names_of<'a>(frame: *mut zend_execute_data) -> Option<&'a mut Array> {
    // SAFETY: the flag says that the field is set, and `Array` is a bare pointer.
    unsafe {
        let has_names = (*frame).This.u1.type_info & ZEND_CALL_HAS_EXTRA_NAMED_PARAMS != 0;
        has_names.then(|| &mut *(&raw mut (*frame).extra_named_params).cast())
    }
}

/// # Safety
/// The frame is popped before any older one.
#[inline(always)]
pub unsafe fn push_frame(callee: &Callee, count: usize) -> *mut zend_execute_data {
    // SAFETY: the size is the engine's own formula.
    unsafe {
        let function = callee.function;
        let mut values = HEADER + count + (*function).common.T as usize;
        if is_user_code(function) {
            values += (*function).op_array.last_var as usize - count.min((*function).common.num_args as usize);
        }
        let frame = vm_stack::push(values, callee.manner.call_info());
        (*frame).func = function;
        (*frame).This.value.ptr = callee.receiver;
        (*frame).This.u2.num_args = count as u32;
        frame
    }
}

/// Null before the function's first call.
///
/// # Safety
/// The function is alive.
#[inline(always)]
pub unsafe fn run_time_cache_of(code: *const zend_op_array) -> *mut *mut std::ffi::c_void {
    // SAFETY: the function is only read. With its low bit set, the pointer is an offset into the request's map.
    unsafe {
        let cache = (*code).run_time_cache__ptr;
        if cache as usize & 1 == 0 { cache } else { *(*compiler()).map_ptr_base.byte_add(cache as usize).cast() }
    }
}

/// Makes a user function's frame the running one. This is `zend_init_func_execute_data` for the usual case.
///
/// # Safety
/// The frame was pushed for this function, and holds its `count` arguments.
#[inline(always)]
pub unsafe fn link_user_frame(
    frame: *mut zend_execute_data,
    count: usize,
    code: *mut zend_op_array,
    result: *mut zval,
) {
    // SAFETY: the frame has room for all the function's variables.
    unsafe {
        let cache = run_time_cache_of(code);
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

/// # Safety
/// The frame still owns its arguments.
#[inline(always)]
pub unsafe fn release_arguments(frame: *mut zend_execute_data) {
    // SAFETY: the arguments and the names are the frame's own, and are released once.
    unsafe {
        ptr::drop_in_place(arguments_of(frame));
        if extra_names_of(frame).is_some() {
            drop(Array::adopt((*frame).extra_named_params));
        }
    }
}
