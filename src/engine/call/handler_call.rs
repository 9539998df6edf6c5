//! Calls the C handler of one of PHP's own methods, with no frame in the chain.

use std::mem;

use crate::engine::sys::*;
use crate::engine::values::{Object, Value};

pub type Handler = unsafe extern "C" fn(*mut zend_execute_data, *mut zval);

#[repr(C)]
struct Frame<const COUNT: usize> {
    header: zend_execute_data,
    arguments: [Value; COUNT],
}

const _: () = assert!(size_of::<zend_execute_data>().is_multiple_of(size_of::<zval>()));

/// Errors and traces are those of the running frame, so PHP code never gets to see this object or these arguments.
///
/// # Safety
/// The handler is that of a method of the object's class. If it parses its arguments by a format, it reads those of
/// the running frame, which must then have as many.
pub unsafe fn call_handler<const COUNT: usize>(handler: Handler, this: &Object, arguments: [Value; COUNT]) -> Value {
    let mut result = Value::NULL;
    // SAFETY: the handler reads only its frame. The arguments follow the header, as on the VM's stack.
    unsafe {
        let mut frame = Frame { header: mem::zeroed(), arguments };
        (frame.header.This.value.obj, frame.header.This.u1.type_info) = (this.as_ptr(), ZEND_CALL_HAS_THIS);
        frame.header.This.u2.num_args = COUNT as u32;
        handler((&raw mut frame).cast(), result.as_mut_zval());
    }
    result
}
