//! The `LazyIterable` object.

use std::any::TypeId;
use std::ffi::c_int;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ptr;
use std::sync::OnceLock;

use crate::engine::closure::{Fields, release_fields, show_to_collector};
use crate::engine::runtime::{ErrorClass, Outcome, boundary, contain_panic, throw};
use crate::engine::syntax::Item;
use crate::engine::sys::*;
use crate::engine::values::{Array, Object, Value, allocate, text};

/// What a `LazyIterable` holds. The module has one such type.
pub trait Lazy: Fields + Sized + 'static {
    /// The state of one iteration.
    type Walk: Fields;

    /// It must run no user code.
    fn walk(&self) -> Self::Walk;

    /// What `var_dump` shows. It must run no user code.
    fn dump(&self) -> Array;

    /// Fills an item that is clear, if there is one more.
    fn next(walk: &mut Self::Walk, item: &mut Item) -> Outcome<bool>;
}

#[repr(C)]
struct Block<T> {
    object: zend_object,
    /// Nothing once it is freed, or if the engine made it only to look at the class.
    content: Option<T>,
}

static mut CLASS: *mut zend_class_entry = ptr::null_mut();
static mut HANDLERS: MaybeUninit<zend_object_handlers> = MaybeUninit::uninit();
static CONTENT: OnceLock<TypeId> = OnceLock::new();

fn handlers() -> *const zend_object_handlers {
    (&raw const HANDLERS).cast()
}

pub struct LazyIterable<T>(PhantomData<T>);

impl<T: Lazy> LazyIterable<T> {
    pub fn holding(content: T) -> Object {
        assert!(CONTENT.get() == Some(&TypeId::of::<T>()));
        // SAFETY: the handlers are those for this type, and the object is fresh.
        unsafe { Object::adopt(build(Some(content))) }
    }

    pub fn content_of(object: &Object) -> Option<&T> {
        // SAFETY: only such a block has these handlers, and its content never changes while `object` keeps it alive.
        unsafe {
            let is_ours = ptr::eq((*object.as_ptr()).handlers, handlers()) && CONTENT.get() == Some(&TypeId::of::<T>());
            is_ours.then(|| (*object.as_ptr().cast::<Block<T>>()).content.as_ref())?
        }
    }
}

/// # Safety
/// The handlers were installed for this type.
unsafe fn build<T: Lazy>(content: Option<T>) -> *mut zend_object {
    const { assert!(align_of::<T>() <= 8) };
    let block = allocate(size_of::<Block<T>>()).cast::<Block<T>>();
    // SAFETY: the handlers will read the block as this type, and every field is written.
    unsafe {
        (&raw mut (*block).content).write(content);
        zend_object_std_init(block.cast(), CLASS);
        (*block).object.handlers = handlers();
    }
    block.cast()
}

/// # Safety
/// Only during module start-up, with the class whose `create_object` is `create::<T>`.
pub unsafe fn install<T: Lazy>(class: *mut zend_class_entry) {
    CONTENT.get_or_init(TypeId::of::<T>);
    // SAFETY: no other thread runs yet.
    unsafe {
        CLASS = class;
        handlers().cast_mut().write(zend_object_handlers {
            free_obj: Some(free::<T>),
            get_gc: Some(list_held_values::<T>),
            get_constructor: Some(refuse_construction),
            get_debug_info: Some(dump::<T>),
            clone_obj: None,
            compare: Some(compare),
            ..std_object_handlers
        });
    }
}

pub unsafe extern "C" fn create<T: Lazy>(_: *mut zend_class_entry) -> *mut zend_object {
    // SAFETY: the class has this function for the type of its handlers.
    unsafe { build::<T>(None) }
}

unsafe extern "C" fn refuse_construction(_: *mut zend_object) -> *mut zend_function {
    boundary(|| throw(ErrorClass::Error, &text!["Instantiation of class Curry\\LazyIterable is not allowed"]));
    ptr::null_mut()
}

unsafe extern "C" fn dump<T: Lazy>(object: *mut zend_object, is_temporary: *mut c_int) -> *mut HashTable {
    // SAFETY: the engine passes our object and a place for the flag.
    contain_panic(|| unsafe {
        *is_temporary = 1;
        (*object.cast::<Block<T>>()).content.as_ref().map_or_else(Array::new, T::dump).into_raw()
    })
}

/// `__debugInfo()`. Dumpers that are written in PHP ask only that.
pub unsafe extern "C" fn debug_info_method<T: Lazy>(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call of a method of our class.
    unsafe {
        if (*frame).This.u2.num_args != 0 {
            return zend_wrong_parameters_none_error();
        }
        Value::from(Array::adopt(dump::<T>((*frame).This.value.obj, &mut 0))).move_to(result);
    }
}

/// Without properties, any two would be equal.
unsafe extern "C" fn compare(left: *mut zval, right: *mut zval) -> c_int {
    // SAFETY: the engine passes two live values, which are not the same object.
    unsafe {
        let are_objects = [left, right].iter().all(|value| u32::from((**value).u1.v.type_) == IS_OBJECT);
        if are_objects { 1 } else { zend_std_compare_objects(left, right) }
    }
}

unsafe extern "C" fn free<T: Lazy>(object: *mut zend_object) {
    // SAFETY: the engine frees our object. Weak references go first, so that no destructor can reach it.
    boundary(|| unsafe {
        zend_object_std_dtor(object);
        release_fields((*object.cast::<Block<T>>()).content.take(), &[]);
    });
}

unsafe extern "C" fn list_held_values<T: Lazy>(
    object: *mut zend_object,
    table: *mut *mut zval,
    count: *mut c_int,
) -> *mut HashTable {
    // SAFETY: the engine passes our object and its two places.
    unsafe {
        show_to_collector(table, count, |show| (*object.cast::<Block<T>>()).content.visit(&mut |held| show(held)))
    }
}
