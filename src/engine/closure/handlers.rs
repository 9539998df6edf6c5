//! The object handlers of `CurriedFunction`.

use std::ffi::c_int;
use std::mem::MaybeUninit;
use std::ptr;
use std::sync::OnceLock;

use super::error::contain_panic;
use super::ffi::*;
use super::function::INERT;
use super::{Array, Blueprint, ErrorClass, Function, Signature, Thrown, Value, View, stack, string, text, throw};

/// A use of a function that only its result could serve.
#[derive(Clone, Copy)]
pub enum Misuse {
    AsString,
    AsNumber,
}

/// How the layer above presents a function to people.
pub struct Presentation {
    pub refuse: fn(Function, Misuse) -> Thrown,
    pub dump: fn(Function) -> Array,
}

static mut TABLE: MaybeUninit<zend_object_handlers> = MaybeUninit::uninit();
static PRESENTATION: OnceLock<&Presentation> = OnceLock::new();

#[inline(always)]
pub(super) fn table() -> *const zend_object_handlers {
    (&raw const TABLE).cast()
}

/// # Safety
/// Only during module start-up.
pub(super) unsafe fn install(presentation: &'static Presentation) {
    PRESENTATION.get_or_init(|| presentation);
    // SAFETY: no other thread runs yet.
    unsafe {
        table().cast_mut().write(zend_object_handlers {
            free_obj: Some(free),
            clone_obj: Some(clone),
            get_gc: Some(list_held_values),
            get_closure: Some(get_closure),
            get_method: Some(get_method),
            get_constructor: Some(refuse_construction),
            cast_object: Some(cast),
            do_operation: Some(operate),
            compare: Some(compare),
            get_debug_info: Some(dump),
            get_properties_for: Some(properties_for),
            ..std_object_handlers
        });
    }
}

/// `new` and Reflection create an object before they find out that they may not, or only to look at it.
pub(super) unsafe extern "C" fn create(_: *mut zend_class_entry) -> *mut zend_object {
    contain_panic(|| Blueprint::new(&INERT, Signature::of(&[], 0, None)).build([], &[]).into_raw())
}

unsafe extern "C" fn refuse_construction(_: *mut zend_object) -> *mut zend_function {
    throw(ErrorClass::Error, &text!["Instantiation of class Curry\\CurriedFunction is not allowed"]);
    ptr::null_mut()
}

unsafe extern "C" fn free(object: *mut zend_object) {
    // SAFETY: the engine frees our object. Weak references go first, so that no destructor can reach it.
    unsafe {
        if (*object).gc.u.type_info & IS_OBJ_WEAKLY_REFERENCED != 0 || !(*object).properties.is_null() {
            zend_object_std_dtor(object);
        }
        Function::from_ptr(object).empty();
    }
}

unsafe extern "C" fn clone(object: *mut zend_object) -> *mut zend_object {
    // SAFETY: the engine passes our object, and no user code runs.
    let function = unsafe { Function::from_ptr(object) };
    contain_panic(|| function.blueprint().build(function.callees().iter().cloned(), function.values()).into_raw())
}

unsafe extern "C" fn list_held_values(
    object: *mut zend_object,
    table: *mut *mut zval,
    count: *mut c_int,
) -> *mut HashTable {
    // SAFETY: the engine passes our object. The buffer is the collector's own, and borrows what is put in it.
    unsafe {
        let (function, buffer) = (Function::from_ptr(object), zend_get_gc_buffer_create());
        let owners = function.callees().iter().filter_map(|callee| callee.owner.as_ref());
        let owners = owners.map(|owner| Value::adopt(owner.as_ptr(), IS_OBJECT_EX));
        for borrowed in owners.chain(function.values().iter().map(|value| ptr::read(value))) {
            if (*buffer).cur == (*buffer).end {
                zend_get_gc_buffer_grow(buffer);
            }
            borrowed.move_to((*buffer).cur);
            (*buffer).cur = (*buffer).cur.add(1);
        }
        *table = (*buffer).start;
        *count = (((*buffer).cur as usize - (*buffer).start as usize) / size_of::<zval>()) as c_int;
    }
    ptr::null_mut()
}

unsafe extern "C" fn get_closure(
    object: *mut zend_object,
    scope: *mut *mut zend_class_entry,
    function: *mut *mut zend_function,
    this: *mut *mut zend_object,
    check_only: bool,
) -> zend_result {
    // SAFETY: the engine passes our object and three places to write to.
    unsafe {
        *scope = (*object).ce;
        *this = object;
        *function = match !check_only && is_first_class_callable() {
            // Given a closure's own function, `$f(...)` yields that very closure.
            true => &raw mut (*object.cast::<Closure>()).function,
            false => Function::from_ptr(object).signature().entry(),
        };
    }
    SUCCESS
}

/// Whether the VM is evaluating `$f(...)`.
#[inline(always)]
fn is_first_class_callable() -> bool {
    // SAFETY: a user frame's opline is current here, and an opcode that starts a call is never the last.
    unsafe {
        let frame = (*executor()).current_execute_data;
        !frame.is_null()
            && (*frame).func.as_ref().is_some_and(|function| u32::from(function.type_) != ZEND_INTERNAL_FUNCTION)
            && u32::from((*(*frame).opline).opcode) == ZEND_INIT_DYNAMIC_CALL
            && u32::from((*(*frame).opline.add(1)).opcode) == ZEND_CALLABLE_CONVERT
    }
}

unsafe extern "C" fn get_method(
    object: *mut *mut zend_object,
    name: *mut zend_string,
    key: *const zval,
) -> *mut zend_function {
    // SAFETY: the engine passes our object and a live name.
    unsafe {
        match string::bytes_of(name).eq_ignore_ascii_case(b"__invoke") {
            true => (&raw const Function::from_ptr(*object).signature().named).cast_mut().cast(),
            false => zend_std_get_method(object, name, key),
        }
    }
}

fn refuse(function: Function, misuse: Misuse) {
    // Describing releases values, which can start the collector, and so a destructor that drops the operand.
    let _alive = function.to_object();
    contain_panic(|| PRESENTATION.get().map(|presentation| (presentation.refuse)(function, misuse)));
}

unsafe extern "C" fn cast(object: *mut zend_object, result: *mut zval, type_: c_int) -> zend_result {
    // SAFETY: the engine passes our object and a place for the result.
    unsafe {
        let function = Function::from_ptr(object);
        match type_ as u32 {
            _IS_BOOL => Value::from(true).move_to(result),
            IS_STRING => {
                refuse(function, Misuse::AsString);
                return FAILURE;
            }
            // A failure would add a warning to the exception.
            IS_LONG | IS_DOUBLE | _IS_NUMBER => {
                refuse(function, Misuse::AsNumber);
                (*result).value.lval = 0;
                (*result).u1.type_info = if type_ as u32 == IS_DOUBLE { IS_DOUBLE } else { IS_LONG };
            }
            _ => return FAILURE,
        }
    }
    SUCCESS
}

unsafe extern "C" fn operate(opcode: u8, result: *mut zval, left: *mut zval, right: *mut zval) -> zend_result {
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
        refuse(function, Misuse::AsNumber);
        if result != left {
            Value::ABSENT.move_to(result);
        }
    }
    SUCCESS
}

/// Equal to itself and to `true`, and comparable with nothing else.
unsafe extern "C" fn compare(left: *mut zval, right: *mut zval) -> c_int {
    const UNCOMPARABLE: c_int = 1;
    // SAFETY: the engine passes two live values, one of them our object.
    match unsafe { (Value::borrow(left).view(), Value::borrow(right).view()) } {
        (View::Object(left), View::Object(right)) if left.as_ptr() == right.as_ptr() => 0,
        (View::Bool(truth), _) => c_int::from(truth) - 1,
        (_, View::Bool(truth)) => 1 - c_int::from(truth),
        _ => UNCOMPARABLE,
    }
}

unsafe extern "C" fn dump(object: *mut zend_object, is_temporary: *mut c_int) -> *mut HashTable {
    // SAFETY: the engine passes our object and a place for the flag.
    let held = unsafe {
        *is_temporary = 1;
        Function::from_ptr(object).to_object()
    };
    // `var_dump` recurses through what it is given without watching the stack.
    let held = Some(held).filter(|_| !stack::is_nearly_used_up());
    let properties = contain_panic(|| Some((PRESENTATION.get()?.dump)(Function::of(held.as_ref()?)?)));
    properties.unwrap_or_else(Array::new).into_raw()
}

/// `(array) $f` wraps the function, as it does a `Closure`.
unsafe extern "C" fn properties_for(object: *mut zend_object, purpose: zend_prop_purpose) -> *mut zend_array {
    // SAFETY: the engine passes our object, and releases the table that it gets.
    unsafe {
        match purpose == _zend_prop_purpose_ZEND_PROP_PURPOSE_ARRAY_CAST {
            true => Array::from_iter([Function::from_ptr(object).to_object().into()]).into_raw(),
            false => zend_std_get_properties_for(object, purpose),
        }
    }
}
