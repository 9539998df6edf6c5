//! The handlers for using a function as if it were its result. Each says what the function still needs.

use std::ffi::{c_int, c_void};
use std::mem::ManuallyDrop;
use std::ptr;

use crate::engine::closure::{Function, Misuse, Unpacking, services};
use crate::engine::runtime::{boundary, running_user_frame};
use crate::engine::sys::*;
use crate::engine::values::{Str, Value, allocate};

/// # Safety
/// The object is ours and alive. So it is for every handler here.
pub unsafe fn report(object: *mut zend_object, misuse: Misuse) {
    // SAFETY: the object is alive, and gets a share here. An error handler or the collector may drop the operand
    // meanwhile.
    let function = unsafe { Function::from_ptr(object) }.to_owned();
    let _ = boundary(move || (services().misused)(function.get(), misuse));
}

/// # Safety
/// As for `report`, and the name is alive.
pub unsafe fn report_member(object: *mut zend_object, name: *mut zend_string, misuse: fn(&Str) -> Misuse) {
    // SAFETY: the name is alive, and gets a share here.
    unsafe { report(object, misuse(&Str::share(name))) }
}

pub unsafe extern "C" fn cast(object: *mut zend_object, result: *mut zval, type_: c_int) -> zend_result {
    // SAFETY: the engine passes our object and a place for the result.
    unsafe {
        match type_ as u32 {
            _IS_BOOL => Value::from(true).move_to(result),
            IS_STRING => {
                report(object, Misuse::AsString);
                return FAILURE;
            }
            // A failure would add a warning to the exception.
            IS_LONG | IS_DOUBLE | _IS_NUMBER => {
                report(object, Misuse::AsNumber);
                (*result).value.lval = 0;
                (*result).u1.type_info = if type_ as u32 == IS_DOUBLE { IS_DOUBLE } else { IS_LONG };
            }
            _ => return FAILURE,
        }
    }
    SUCCESS
}

pub unsafe extern "C" fn operate(opcode: u8, result: *mut zval, left: *mut zval, right: *mut zval) -> zend_result {
    if matches!(u32::from(opcode), ZEND_CONCAT | ZEND_BOOL_NOT | ZEND_BOOL_XOR) {
        return FAILURE;
    }
    // SAFETY: one operand is our object, and the right one is null for a unary operator. In `$f += 1` the result is
    // the left operand, or the reference that holds it, and keeps its value.
    unsafe {
        let operands = [left, right].into_iter().filter(|operand| !operand.is_null());
        let Some(function) = operands.filter_map(|operand| Value::borrow(operand).as_object()).find_map(Function::of)
        else {
            return FAILURE;
        };
        report(function.as_ptr(), Misuse::AsNumber);
        if result != left {
            Value::ABSENT.move_to(result);
        }
    }
    SUCCESS
}

pub unsafe extern "C" fn read_element(object: *mut zend_object, _: *mut zval, _: c_int, _: *mut zval) -> *mut zval {
    // SAFETY: the engine passes our object.
    unsafe { report(object, Misuse::AsArray) };
    ptr::null_mut()
}

pub unsafe extern "C" fn write_element(object: *mut zend_object, _: *mut zval, _: *mut zval) {
    // SAFETY: the engine passes our object.
    unsafe { report(object, Misuse::AsArray) };
}

pub unsafe extern "C" fn has_element(object: *mut zend_object, _: *mut zval, _: c_int) -> c_int {
    // SAFETY: the engine passes our object.
    unsafe { report(object, Misuse::AsArray) };
    0
}

pub unsafe extern "C" fn unset_element(object: *mut zend_object, _: *mut zval) {
    // SAFETY: the engine passes our object.
    unsafe { report(object, Misuse::AsArray) };
}

pub unsafe extern "C" fn read_property(
    object: *mut zend_object,
    name: *mut zend_string,
    mode: c_int,
    _: *mut *mut c_void,
    _: *mut zval,
) -> *mut zval {
    // SAFETY: the engine passes our object and a live name, and only reads the null that it gets.
    unsafe {
        if mode as u32 == BP_VAR_R {
            report_member(object, name, |name| Misuse::ReadProperty(name));
        }
        &raw mut (*executor()).uninitialized_zval
    }
}

pub unsafe extern "C" fn write_property(
    object: *mut zend_object,
    name: *mut zend_string,
    _: *mut zval,
    _: *mut *mut c_void,
) -> *mut zval {
    // SAFETY: the engine passes our object and a live name.
    unsafe {
        report_member(object, name, |name| Misuse::WriteProperty(name));
        &raw mut (*executor()).error_zval
    }
}

pub unsafe extern "C" fn find_property(
    object: *mut zend_object,
    name: *mut zend_string,
    _: c_int,
    cache: *mut *mut c_void,
) -> *mut zval {
    // SAFETY: the engine's arguments are passed on.
    unsafe { write_property(object, name, ptr::null_mut(), cache) }
}

/// The class is not `Traversable`, but only through an iterator can a warning be raised safely in `foreach`.
pub unsafe extern "C" fn get_iterator(
    _: *mut zend_class_entry,
    subject: *mut zval,
    _: c_int,
) -> *mut zend_object_iterator {
    // SAFETY: the engine passes a value of our class. The iterator gets every field that the engine reads.
    unsafe {
        let Some(function) = Value::borrow(subject).as_object().and_then(Function::of) else { return ptr::null_mut() };
        let unpacking = match running_user_frame().map(|frame| u32::from((*(*frame).opline).opcode)) {
            Some(ZEND_FE_RESET_R | ZEND_FE_RESET_RW) => {
                let iterator = allocate(size_of::<zend_object_iterator>()).cast::<zend_object_iterator>();
                zend_iterator_init(iterator);
                Value::from(function.to_owned()).move_to(&raw mut (*iterator).data);
                ((*iterator).funcs, (*iterator).index) = (&raw const NO_ITEMS, 0);
                return iterator;
            }
            Some(ZEND_YIELD_FROM) => Unpacking::YieldFrom,
            _ => Unpacking::Spread,
        };
        report(function.as_ptr(), Misuse::Unpack(unpacking));
    }
    ptr::null_mut()
}

static NO_ITEMS: zend_object_iterator_funcs = {
    unsafe extern "C" fn warn(iterator: *mut zend_object_iterator) {
        // SAFETY: the iterator holds our object.
        unsafe { report((*iterator).data.value.obj, Misuse::Foreach) }
    }
    unsafe extern "C" fn is_valid(_: *mut zend_object_iterator) -> zend_result {
        FAILURE
    }
    unsafe extern "C" fn free(iterator: *mut zend_object_iterator) {
        // SAFETY: the iterator owns one share, and is not used again.
        unsafe { ManuallyDrop::drop(&mut *(&raw mut (*iterator).data).cast::<ManuallyDrop<Value>>()) }
    }
    // SAFETY: the other functions are optional, or only called for an item.
    zend_object_iterator_funcs {
        dtor: Some(free),
        valid: Some(is_valid),
        rewind: Some(warn),
        ..unsafe { std::mem::zeroed() }
    }
};
