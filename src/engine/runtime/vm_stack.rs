//! The VM's stack of frames: the engine's inline functions for it, which no binding reaches.

use crate::engine::sys::*;

/// A frame's header, in values.
pub const HEADER: usize = size_of::<zend_execute_data>().div_ceil(size_of::<zval>());

/// A frame with room for that many values, its header included. Only its flags are written.
///
/// # Safety
/// The frame is popped before any older one.
pub unsafe fn push(values: usize, mut call_info: u32) -> *mut zend_execute_data {
    // SAFETY: the stack grows by a page if the frame does not fit.
    unsafe {
        let (size, globals) = (values * size_of::<zval>(), executor());
        let mut frame = (*globals).vm_stack_top.cast::<zend_execute_data>();
        if size <= (*globals).vm_stack_end as usize - frame as usize {
            (*globals).vm_stack_top = frame.byte_add(size).cast();
        } else {
            assert!(size <= u32::MAX as usize);
            frame = zend_vm_stack_extend(size).cast();
            call_info |= ZEND_CALL_ALLOCATED;
        }
        (*frame).This.u1.type_info = call_info;
        frame
    }
}

/// # Safety
/// The frame is on top of the VM stack.
#[inline]
pub unsafe fn pop(frame: *mut zend_execute_data) {
    // SAFETY: the flag says that the frame is the first of a page, which then goes too.
    unsafe {
        let globals = executor();
        debug_assert!(((*globals).vm_stack.cast()..(*globals).vm_stack_top).contains(&frame.cast()));
        if (*frame).This.u1.type_info & ZEND_CALL_ALLOCATED == 0 {
            (*globals).vm_stack_top = frame.cast();
            return;
        }
        let page = (*globals).vm_stack;
        let previous = (*page).prev;
        (*globals).vm_stack_top = (*previous).top;
        (*globals).vm_stack_end = (*previous).end;
        (*globals).vm_stack = previous;
        efree(page.cast());
    }
}
