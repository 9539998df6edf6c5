//! Blocks that the engine may still read after their owner has gone.
//!
//! It reads a function's flags after it has released the object that the function belongs to, when it gives up a
//! pending call or frees a reflector. So such a block is not freed during the request, but kept for the next owner.
//! There are as many as were in use at once.

use std::ptr;

use super::for_request::ForRequest;
use super::heap::allocate;
use crate::engine::sys::*;

#[repr(C)]
struct Block<T> {
    /// It is never dropped.
    item: T,
    next_spare: *mut Self,
}

/// The blocks of one sort that have no owner.
pub struct Spares<T>(*mut Block<T>);

impl<T> Spares<T> {
    fn take(&mut self) -> Option<*mut Block<T>> {
        // SAFETY: a spare block is alive.
        let next = unsafe { self.0.as_ref() }?.next_spare;
        Some(std::mem::replace(&mut self.0, next))
    }
}

impl<T> Default for Spares<T> {
    fn default() -> Self {
        Self(ptr::null_mut())
    }
}

impl<T> Drop for Spares<T> {
    fn drop(&mut self) {
        while let Some(block) = self.take() {
            // SAFETY: nothing else has a spare block.
            unsafe { efree(block.cast()) };
        }
    }
}

pub struct Recycled<T: 'static> {
    block: *mut Block<T>,
    spares: &'static ForRequest<Spares<T>>,
}

impl<T> Recycled<T> {
    pub fn new(item: T, spares: &'static ForRequest<Spares<T>>) -> Self {
        let block = spares.with(Spares::take).unwrap_or_else(|| allocate(size_of::<Block<T>>()).cast());
        // SAFETY: the block has that size, and no other owner.
        unsafe { block.write(Block { item, next_spare: ptr::null_mut() }) };
        Self { block, spares }
    }

    pub fn as_ptr(&self) -> *mut T {
        self.block.cast()
    }
}

impl<T> Drop for Recycled<T> {
    fn drop(&mut self) {
        // SAFETY: the block is this one's own.
        self.spares.with(|spares| unsafe { (*self.block).next_spare = std::mem::replace(&mut spares.0, self.block) });
    }
}
