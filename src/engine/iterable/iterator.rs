//! The engine iterator of a `LazyIterable`.

use std::ffi::c_int;
use std::marker::PhantomData;
use std::{mem, ptr};

use super::object::{Lazy, LazyIterable};
use crate::engine::closure::{Fields, Held, release_fields, show_to_collector};
use crate::engine::runtime::{
    ErrorClass, Outcome, as_builtin, boundary, check, ensure_stack, hand_over_exception, throw,
};
use crate::engine::syntax::Item;
use crate::engine::sys::*;
use crate::engine::values::{Defined, Value, allocate, text};

#[repr(C)]
struct Block<T: Lazy> {
    /// Its data is the `LazyIterable`.
    iterator: zend_object_iterator,
    /// The current item's value, or absent if there is none.
    value: Value,
    key: Value,
    /// While this is set, the walk is borrowed, and the collector is not shown it.
    is_running: bool,
    /// Whether the last move was a rewind.
    is_at_start: bool,
    walk: Option<T::Walk>,
}

struct Functions<T>(PhantomData<T>);

impl<T: Lazy> Functions<T> {
    const ALL: &zend_object_iterator_funcs = &zend_object_iterator_funcs {
        dtor: Some(free::<T>),
        valid: Some(is_valid::<T>),
        get_current_data: Some(value::<T>),
        get_current_key: Some(key::<T>),
        move_forward: Some(advance::<T, false>),
        rewind: Some(advance::<T, true>),
        invalidate_current: None,
        get_gc: Some(list_held_values::<T>),
    };
}

pub unsafe extern "C" fn get_iterator<T: Lazy>(
    _: *mut zend_class_entry,
    subject: *mut zval,
    by_reference: c_int,
) -> *mut zend_object_iterator {
    if by_reference != 0 {
        boundary(|| throw(ErrorClass::Error, &text!["An iterator cannot be used with foreach by reference"]));
        return ptr::null_mut();
    }
    let block = allocate(size_of::<Block<T>>()).cast::<Block<T>>();
    // SAFETY: the engine passes a live value of our class, and every field is written.
    unsafe {
        block.write(Block {
            iterator: mem::zeroed(),
            value: Value::ABSENT,
            key: Value::NULL,
            is_running: false,
            is_at_start: false,
            walk: None,
        });
        zend_iterator_init(block.cast());
        Value::borrow(subject).clone().move_to(&raw mut (*block).iterator.data);
        (*block).iterator.funcs = Functions::<T>::ALL;
    }
    block.cast()
}

unsafe extern "C" fn advance<T: Lazy, const FROM_START: bool>(iterator: *mut zend_object_iterator) {
    let block = iterator.cast::<Block<T>>();
    // SAFETY: the engine passes our iterator, which gets a share for the time that user code can run.
    let _ = boundary(|| unsafe {
        if (*block).is_running {
            return Err(throw(ErrorClass::Error, &text!["Cannot advance an iterator that is already running"]));
        }
        // As for a generator: wrappers rewind more than once, and the source may not give its first item again.
        if mem::replace(&mut (*block).is_at_start, FROM_START) && FROM_START && !(*block).value.is_absent() {
            return Ok(());
        }
        (*iterator).std.gc.refcount += 1;
        (*block).is_running = true;
        let outcome = as_builtin(|| move_on::<T>(block, FROM_START));
        (*block).is_running = false;
        zend_iterator_dtor(iterator);
        outcome.inspect_err(|_| hand_over_exception())
    });
}

/// # Safety
/// The block is alive and marked as running.
#[inline(always)]
unsafe fn move_on<T: Lazy>(block: *mut Block<T>, from_start: bool) -> Outcome<()> {
    // SAFETY: the mark keeps everything else from the walk. The item is replaced before anything is released.
    unsafe {
        let mut item = Item { value: ptr::replace(&raw mut (*block).value, Value::ABSENT), key: (*block).key.take() };
        drop(item.value.take());
        item.clear();
        if from_start {
            restart::<T>(&mut (*block).walk, &raw const (*block).iterator.data);
        }
        if let Some(walk) = &mut (*block).walk
            && check().and_then(|()| ensure_stack()).is_ok()
            && let Ok(true) = T::next(walk, &mut item)
        {
            (*block).key.init(Defined::from(item.key.take()).into_value());
            (*block).value.init(Defined::from(item.value.take()).into_value());
            mem::forget(item);
        } else {
            drop(item);
            finish::<T>(&mut (*block).walk);
        }
    }
    check()
}

/// # Safety
/// The subject is the iterator's `LazyIterable`.
#[inline(never)]
unsafe fn restart<T: Lazy>(walk: &mut Option<T::Walk>, subject: *const zval) {
    // SAFETY: the iterator keeps its subject alive, and making a walk runs no user code.
    *walk = unsafe { Value::borrow(subject) }.as_object().and_then(LazyIterable::<T>::content_of).map(T::walk);
}

#[inline(never)]
fn finish<T: Lazy>(walk: &mut Option<T::Walk>) {
    *walk = None;
}

unsafe extern "C" fn is_valid<T: Lazy>(iterator: *mut zend_object_iterator) -> zend_result {
    // SAFETY: the engine passes our iterator.
    if unsafe { (*iterator.cast::<Block<T>>()).value.is_absent() } { FAILURE } else { SUCCESS }
}

unsafe extern "C" fn value<T: Lazy>(iterator: *mut zend_object_iterator) -> *mut zval {
    // SAFETY: the engine passes our iterator, and copies the value.
    let value = unsafe { &(*iterator.cast::<Block<T>>()).value };
    if value.is_absent() { ptr::null_mut() } else { value.as_zval() }
}

unsafe extern "C" fn key<T: Lazy>(iterator: *mut zend_object_iterator, place: *mut zval) {
    // SAFETY: the engine passes our iterator and a place for the key.
    unsafe { (*iterator.cast::<Block<T>>()).key.clone().move_to(place) }
}

/// The three values that the block holds besides the walk.
///
/// # Safety
/// The block is alive.
unsafe fn places<T: Lazy>(block: *mut Block<T>) -> [*mut Value; 3] {
    // SAFETY: only addresses inside the block are computed.
    unsafe { [&raw mut (*block).value, &raw mut (*block).key, (&raw mut (*block).iterator.data).cast()] }
}

unsafe extern "C" fn free<T: Lazy>(iterator: *mut zend_object_iterator) {
    let block = iterator.cast::<Block<T>>();
    // SAFETY: the engine frees our iterator. One that is still running was cut short by a fatal error, and its walk
    // may be half changed, so that goes with the request's memory.
    boundary(|| unsafe {
        let walk = if (*block).is_running { None } else { (*block).walk.take() };
        release_fields(walk, &*mem::ManuallyDrop::new(places(block).map(|place| (*place).take())));
    });
}

unsafe extern "C" fn list_held_values<T: Lazy>(
    iterator: *mut zend_object_iterator,
    table: *mut *mut zval,
    count: *mut c_int,
) -> *mut HashTable {
    let block = iterator.cast::<Block<T>>();
    // SAFETY: the engine passes our iterator and its two places.
    unsafe {
        show_to_collector(table, count, |show| {
            places(block).into_iter().for_each(|place| show(Held::Value(&*place)));
            if !(*block).is_running {
                (*block).walk.visit(&mut |held| show(held));
            }
        })
    }
}
