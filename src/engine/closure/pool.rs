//! Data that is shared by content, and lasts until the request ends.
//!
//! The engine copies pointers to argument info into closures and Reflection objects, and caches argument positions by
//! a function's address, all without telling anybody. So signatures cannot be freed or reused during a request.

use std::cell::Cell;
use std::ptr;

use super::ffi::*;
use super::per_thread::per_thread;
use super::{Array, List, Str, Value, heap, list};

struct Pool {
    by_content: Array,
    blocks: List<*mut u8>,
    strings: List<Str>,
}

per_thread! {
    fn pool() -> Cell<*mut Pool> = Cell::new(ptr::null_mut());
}

/// The actions only allocate, so they never come back here while the pool is borrowed.
fn with_pool<T>(action: impl FnOnce(&mut Pool) -> T) -> T {
    if pool().get().is_null() {
        let fresh = heap::allocate(size_of::<Pool>()).cast::<Pool>();
        // SAFETY: the block has the pool's size and alignment.
        unsafe { fresh.write(Pool { by_content: Array::new(), blocks: list([]), strings: list([]) }) };
        pool().set(fresh);
    }
    // SAFETY: the pool is alive, and this is the only borrow.
    action(unsafe { &mut *pool().get() })
}

/// Uninitialised room for `count` items. They are never dropped.
pub(super) fn reserve<T>(count: usize) -> *mut T {
    const { assert!(align_of::<T>() <= 8) };
    let block = heap::allocate(size_of::<T>().saturating_mul(count));
    with_pool(|pool| pool.blocks.push(block));
    block.cast()
}

pub(super) fn keep<T>(item: T) -> &'static T {
    &keep_all(1, [item])[0]
}

/// Keeps up to `count` items.
pub(super) fn keep_all<T>(count: usize, items: impl IntoIterator<Item = T>) -> &'static [T] {
    let room = reserve::<T>(count);
    let mut kept = 0;
    // SAFETY: there is room for `count` items, and the slice covers only those that were written.
    unsafe {
        for item in items.into_iter().take(count) {
            room.add(kept).write(item);
            kept += 1;
        }
        std::slice::from_raw_parts(room, kept)
    }
}

/// A copy of the bytes. The original may be in opcache's memory, which a request cannot read once it is over.
pub(super) fn keep_string(bytes: &[u8]) -> Str {
    let string = Str::new(bytes);
    with_pool(|pool| pool.strings.push(string.clone()));
    string
}

/// The item with this content, which `make` builds the first time.
///
/// # Safety
/// Equal keys are only used with one `T`.
pub(super) unsafe fn intern<T>(key: &[u8], make: impl FnOnce() -> &'static T) -> &'static T {
    let table = with_pool(|pool| pool.by_content.as_ptr());
    // SAFETY: only the pool owns the table, which holds the addresses of kept items as integers.
    unsafe {
        if let Some(found) = zend_hash_str_find(table, key.as_ptr().cast(), key.len()).as_ref() {
            return &*Value::borrow(found).pointer();
        }
        let item = make();
        let address = Value::from(ptr::from_ref(item) as i64);
        zend_hash_str_update(table, key.as_ptr().cast(), key.len(), address.as_zval());
        item
    }
}

/// Forgets a pool whose request was cut short. The memory went with that request.
pub(super) fn begin_request() {
    pool().set(ptr::null_mut());
}

/// # Safety
/// Every object of the request is gone, and no PHP code will run in it again.
pub(super) unsafe fn end_request() {
    let kept = pool().replace(ptr::null_mut());
    if !kept.is_null() {
        // SAFETY: the caller's promise: nothing points into the pool any more.
        unsafe {
            kept.read().blocks.into_iter().for_each(|block| heap::free(block));
            heap::free(kept.cast());
        }
    }
}
