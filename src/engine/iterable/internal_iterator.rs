//! `getIterator()`, which wraps the engine iterator in PHP's `InternalIterator`.
//!
//! That class hides what it wraps from the collector, so a cycle through it would stay for good. Ours get handlers that
//! show it.

use std::ffi::c_int;
use std::mem::ManuallyDrop;

use crate::engine::closure::{Held, show_to_collector};
use crate::engine::sys::*;
use crate::engine::values::{DerivedHandlers, Object};

static HANDLERS: DerivedHandlers = DerivedHandlers::new();

pub unsafe extern "C" fn get_iterator_method(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call of a method of our class, whose frame is the running one. The word that is compared is
    // inside the new object in any layout, because that must keep the iterator somewhere.
    unsafe {
        if (*frame).This.u2.num_args != 0 {
            return zend_wrong_parameters_none_error();
        }
        // The iterator is the next object to be made, and so gets this handle.
        let store = &raw const (*executor()).objects_store;
        let handles = [(*store).free_list_head as u32, (*store).top];
        if zend_create_internal_iterator_zval(result, &raw mut (*frame).This) != SUCCESS {
            return;
        }
        let wrapper = (*result).value.obj.cast::<InternalIterator>();
        let is_wrapped = |handle: u32| {
            handle < (*store).top && *(*store).object_buckets.add(handle as usize) == (*wrapper).iterator.cast()
        };
        if handles.into_iter().any(is_wrapped) {
            HANDLERS.give_to(wrapper.cast(), |handlers| handlers.get_gc = Some(list_held_values));
        }
    }
}

unsafe extern "C" fn list_held_values(
    wrapper: *mut zend_object,
    table: *mut *mut zval,
    count: *mut c_int,
) -> *mut HashTable {
    // SAFETY: the engine passes an object whose layout was checked, which owns one share of its iterator.
    unsafe {
        let iterator = ManuallyDrop::new(Object::adopt((*wrapper.cast::<InternalIterator>()).iterator.cast()));
        show_to_collector(table, count, |show| show(Held::Object(&iterator)))
    }
}
