//! The object handlers of `CurriedFunction`, and the list of them.

use std::ffi::c_int;
use std::ptr;

use super::invocation::{invoke, invoke_as_closure};
use super::kind::Uninitialized;
use super::misuse;
use crate::engine::call::own_object;
use crate::engine::closure::{Function, Services, Takes, provide, services, show_to_collector, templates};
use crate::engine::runtime::{ErrorClass, boundary, contain_panic, is_nearly_used_up, throw};
use crate::engine::signature::{Shape, built_in_modes, modes};
use crate::engine::sys::*;
use crate::engine::values::{Array, Value, View, text};

/// # Safety
/// Only during module start-up, with the class's own `__invoke`.
pub unsafe fn install(
    declared: *const zend_internal_function,
    get_closure: zend_object_get_closure_t,
    get_method: zend_object_get_method_t,
    services: &'static Services,
) {
    provide(services);
    // SAFETY: no other thread runs yet.
    unsafe {
        modes::start_up();
        built_in_modes::start_up();
        templates::start_up(declared, invoke, invoke_as_closure);
        own_object::INVOKE_HANDLER = invoke as _;
        own_object::handlers().cast_mut().write(zend_object_handlers {
            free_obj: Some(free),
            clone_obj: Some(clone),
            get_gc: Some(list_held_values),
            get_closure,
            get_method,
            get_constructor: Some(refuse_construction),
            compare: Some(compare),
            get_debug_info: Some(dump),
            get_properties_for: Some(properties_for),
            cast_object: Some(misuse::cast),
            do_operation: Some(misuse::operate),
            read_dimension: Some(misuse::read_element),
            write_dimension: Some(misuse::write_element),
            has_dimension: Some(misuse::has_element),
            unset_dimension: Some(misuse::unset_element),
            read_property: Some(misuse::read_property),
            write_property: Some(misuse::write_property),
            get_property_ptr_ptr: Some(misuse::find_property),
            ..std_object_handlers
        });
    }
}

/// `new` and Reflection create an object before they find out that they may not, or only to look at it.
pub unsafe extern "C" fn create(_: *mut zend_class_entry) -> *mut zend_object {
    contain_panic(|| Takes::values(Shape::NOTHING).draft().build(Uninitialized {}).into_object().into_raw())
}

unsafe extern "C" fn refuse_construction(_: *mut zend_object) -> *mut zend_function {
    boundary(|| throw(ErrorClass::Error, &text!["Instantiation of class Curry\\CurriedFunction is not allowed"]));
    ptr::null_mut()
}

unsafe extern "C" fn free(object: *mut zend_object) {
    // SAFETY: the engine frees our object. Weak references go first, so that no destructor can reach it.
    boundary(|| unsafe {
        if (*object).gc.u.type_info & IS_OBJ_WEAKLY_REFERENCED != 0 || !(*object).properties.is_null() {
            zend_object_std_dtor(object);
        }
        let function = Function::from_ptr(object);
        (function.table().free)(function);
    });
}

unsafe extern "C" fn clone(object: *mut zend_object) -> *mut zend_object {
    // SAFETY: the engine passes our object, and no user code runs.
    contain_panic(|| unsafe { Function::from_ptr(object) }.duplicate(&mut |_| {}).into_object().into_raw())
}

unsafe extern "C" fn list_held_values(
    object: *mut zend_object,
    table: *mut *mut zval,
    count: *mut c_int,
) -> *mut HashTable {
    // SAFETY: the engine passes our object and its two places.
    unsafe { show_to_collector(table, count, |show| Function::from_ptr(object).visit(&mut |held| show(held))) }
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
    let function = unsafe {
        *is_temporary = 1;
        Function::from_ptr(object).to_owned()
    };
    // `var_dump` recurses through what it is given without watching the stack.
    boundary(move || if is_nearly_used_up() { Array::new() } else { (services().dump)(function.get()) }).into_raw()
}

/// `(array) $f` wraps the function, as it does a `Closure`.
unsafe extern "C" fn properties_for(object: *mut zend_object, purpose: zend_prop_purpose) -> *mut zend_array {
    // SAFETY: the engine passes our object, and releases the table that it gets.
    unsafe {
        match purpose == ZEND_PROP_PURPOSE_ARRAY_CAST {
            true => Array::from_iter([Function::from_ptr(object).to_owned().into()]).into_raw(),
            false => zend_std_get_properties_for(object, purpose),
        }
    }
}
