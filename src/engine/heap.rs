//! PHP's request heap: `memory_limit` sees it, and the end of the request empties it.

use std::alloc::Layout;
use std::marker::PhantomData;
use std::ptr::NonNull;

use allocator_api2::alloc::{AllocError, Allocator};

use super::ffi::{_efree, _emalloc};

/// Allocates 8-aligned memory, or ends the request with PHP's fatal error.
#[inline(always)]
pub(super) fn allocate(size: usize) -> *mut u8 {
    // SAFETY: the extension's code only runs during a request, when the heap exists.
    unsafe {
        #[cfg(not(php_debug))]
        return _emalloc(size).cast();
        #[cfg(php_debug)]
        return _emalloc(size, c"curry".as_ptr(), 0, std::ptr::null(), 0).cast();
    }
}

/// # Safety
/// The block is from the request heap, and is not used again.
pub(super) unsafe fn free(block: *mut u8) {
    // SAFETY: the caller's promise.
    unsafe {
        #[cfg(not(php_debug))]
        _efree(block.cast());
        #[cfg(php_debug)]
        _efree(block.cast(), c"curry".as_ptr(), 0, std::ptr::null(), 0);
    }
}

/// The request heap as a Rust allocator.
#[derive(Clone, Copy, Default)]
pub struct Heap(PhantomData<*mut u8>);

// SAFETY: a block stays valid until it is freed or the request ends, and every copy of `Heap` is the same heap.
unsafe impl Allocator for Heap {
    #[inline]
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        if layout.align() > 8 {
            return Err(AllocError);
        }
        let block = NonNull::new(allocate(layout.size())).ok_or(AllocError)?;
        Ok(NonNull::slice_from_raw_parts(block, layout.size()))
    }

    #[inline]
    unsafe fn deallocate(&self, block: NonNull<u8>, _: Layout) {
        // SAFETY: the trait requires a live block from `allocate`.
        unsafe { free(block.as_ptr()) }
    }
}

/// A vector on the request heap.
pub type List<T> = allocator_api2::vec::Vec<T, Heap>;

pub fn list<T>(items: impl IntoIterator<Item = T>) -> List<T> {
    let mut list = List::new_in(Heap::default());
    list.extend(items);
    list
}
