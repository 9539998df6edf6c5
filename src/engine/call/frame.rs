//! The VM's call frames: the engine's inline functions for them, which no binding reaches.

use std::{mem, ptr, slice};

use super::callee::Callee;
use crate::engine::runtime::vm_stack::{self, HEADER};
use crate::engine::sys::*;
use crate::engine::values::{Array, Value};

/// # Safety
/// The frame is alive, its arguments are initialised, and nothing else uses them during `'a`.
pub unsafe fn arguments_of<'a>(frame: *mut zend_execute_data) -> &'a mut [Value] {
    // SAFETY: the arguments follow the header.
    unsafe { slice::from_raw_parts_mut(frame.cast::<Value>().add(HEADER), (*frame).This.u2.num_args as usize) }
}

/// # Safety
/// The frame is alive, and nothing else uses its extra names during `'a`.
pub unsafe fn extra_names_of<'a>(frame: *mut zend_execute_data) -> Option<&'a mut Array> {
    // SAFETY: the flag says that the field is set, and `Array` is a bare pointer.
    unsafe {
        let has_names = (*frame).This.u1.type_info & ZEND_CALL_HAS_EXTRA_NAMED_PARAMS != 0;
        has_names.then(|| &mut *(&raw mut (*frame).extra_named_params).cast())
    }
}

/// In values, by the engine's own formula.
#[inline(always)]
pub fn frame_size(callee: &Callee, count: usize) -> usize {
    // SAFETY: the callee keeps its function alive.
    unsafe {
        let (function, size) = (callee.function, HEADER + count + (*callee.function).common.T as usize);
        let declared = count.min((*function).common.num_args as usize);
        if is_user_code(function) { size + (*function).op_array.last_var as usize - declared } else { size }
    }
}

/// # Safety
/// The size is the frame's, and the frame is popped before any older one.
#[inline(always)]
pub unsafe fn push_frame(callee: &Callee, count: usize, size: usize) -> *mut zend_execute_data {
    // SAFETY: only the fresh frame's header is written.
    unsafe {
        let frame = vm_stack::push(size, callee.manner.call_info());
        (*frame).func = callee.function;
        (*frame).This.value.ptr = callee.receiver;
        (*frame).This.u2.num_args = count as u32;
        frame
    }
}

/// What `zend_init_func_execute_data` works out for the usual call of a user function.
#[derive(Clone, Copy, Default)]
pub struct Start {
    instruction: *const zend_op,
    cache: *mut *mut std::ffi::c_void,
    variables: usize,
    /// One instruction for each argument, unless there are types to check.
    skipped: usize,
}

impl Start {
    /// Nothing for the function's first call, or for one with surplus arguments.
    ///
    /// # Safety
    /// The function is alive.
    #[inline(always)]
    pub unsafe fn of(code: *const zend_op_array, count: usize) -> Option<Self> {
        // SAFETY: the function is only read, and starts with one instruction for each parameter.
        unsafe {
            // With its low bit set, the pointer is an offset into the request's map.
            let own = (*code).run_time_cache__ptr;
            let cache =
                if own as usize & 1 == 0 { own } else { *(*compiler()).map_ptr_base.byte_add(own as usize).cast() };
            (!cache.is_null() && count <= (*code).num_args as usize).then(|| Self {
                instruction: (*code).opcodes,
                cache,
                variables: (*code).last_var as usize,
                skipped: usize::from((*code).fn_flags & ZEND_ACC_HAS_TYPE_HINTS == 0),
            })
        }
    }

    /// Makes the frame the running one.
    ///
    /// # Safety
    /// The frame was pushed for this function, and holds its `count` arguments.
    #[inline(always)]
    pub unsafe fn link(self, frame: *mut zend_execute_data, count: usize, result: *mut zval) {
        // SAFETY: the frame has room for all the variables. Volatile writes do not become a call of `memset`.
        unsafe {
            (*frame).opline = self.instruction.add(self.skipped * count);
            (*frame).run_time_cache = self.cache;
            ((*frame).call, (*frame).return_value) = (ptr::null_mut(), result);
            for variable in count..self.variables {
                (&raw mut (*frame.cast::<zval>().add(HEADER + variable)).u1.type_info).write_volatile(IS_UNDEF);
            }
            (*frame).prev_execute_data = mem::replace(&mut (*executor()).current_execute_data, frame);
        }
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
