//! PHP's request heap: `memory_limit` sees it, and the end of the request empties it.

use std::alloc::Layout;
use std::marker::PhantomData;
use std::ptr::NonNull;

use allocator_api2::alloc::{AllocError, Allocator};

use crate::engine::sys::*;

/// From this size on, a block has a mapping of its own.
const HUGE: usize = 2 << 20;

/// Allocates 8-aligned memory, or ends the request with PHP's fatal error.
pub fn allocate(size: usize) -> *mut u8 {
    if size >= HUGE {
        ensure_room(size);
    }
    // SAFETY: the extension's code only runs during a request, when the heap exists.
    unsafe { emalloc(size) }
}

/// Recent engines let an allocation pass `memory_limit` and report it later, but end the process if it passes a hard
/// limit further on. One huge block could do that, so it gets the usual fatal error beforehand.
#[cold]
#[inline(never)]
fn ensure_room(size: usize) {
    // SAFETY: reads this thread's globals and heap. The format takes two sizes.
    unsafe {
        let limit = memory_limit();
        let fits = || size <= limit.saturating_sub(zend_memory_usage(true));
        if !fits() && (zend_mm_gc(zend_mm_get_heap()) == 0 || !fits()) {
            let format = c"Allowed memory size of %zu bytes exhausted (tried to allocate %zu bytes)";
            zend_error(E_ERROR as _, format.as_ptr(), limit, size);
        }
    }
}

/// The request heap as a Rust allocator.
#[derive(Clone, Copy, Default)]
pub struct Heap(PhantomData<*mut u8>);

// SAFETY: a block stays valid until it is freed or the request ends, and every copy of `Heap` is the same heap.
unsafe impl Allocator for Heap {
    #[inline]
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        // An error would abort the process, and a panic ends only the request.
        assert!(layout.align() <= 8);
        let block = NonNull::new(allocate(layout.size())).ok_or(AllocError)?;
        Ok(NonNull::slice_from_raw_parts(block, layout.size()))
    }

    #[inline]
    unsafe fn deallocate(&self, block: NonNull<u8>, _: Layout) {
        // SAFETY: the trait requires a live block from `allocate`.
        unsafe { efree(block.as_ptr()) }
    }
}

/// A vector on the request heap.
pub type List<T> = allocator_api2::vec::Vec<T, Heap>;

/// A box on the request heap.
pub type Boxed<T> = allocator_api2::boxed::Box<T, Heap>;

pub fn boxed<T>(item: T) -> Boxed<T> {
    // The box would free a block that it never allocated.
    const { assert!(size_of::<T>() > 0) };
    Boxed::new_in(item, Heap::default())
}

pub fn list<T>(items: impl IntoIterator<Item = T>) -> List<T> {
    let mut list = List::new_in(Heap::default());
    list.extend(items);
    list
}
