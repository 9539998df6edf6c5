//! Other handlers for single objects of one of PHP's own classes.

use std::sync::OnceLock;

use crate::engine::sys::*;

/// The class's own handlers, and a changed copy. Both hold only addresses of code, so they hold across a restart.
pub struct DerivedHandlers(OnceLock<(*const zend_object_handlers, zend_object_handlers)>);

// SAFETY: both tables hold only addresses of code, and never change once they are set.
unsafe impl Sync for DerivedHandlers {}

impl DerivedHandlers {
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// # Safety
    /// The object is alive.
    pub unsafe fn are_on(&self, object: *const zend_object) -> bool {
        // SAFETY: only its header is read.
        self.0.get().is_some_and(|(_, derived)| std::ptr::eq(unsafe { (*object).handlers }, derived))
    }

    /// # Safety
    /// The object is alive and has its class's own handlers. The class and the change are always the same.
    pub unsafe fn give_to(&'static self, object: *mut zend_object, change: fn(&mut zend_object_handlers)) {
        // SAFETY: the copy is of the table that every object of this class has.
        unsafe {
            let (_, derived) = self.0.get_or_init(|| {
                let mut derived = *(*object).handlers;
                change(&mut derived);
                ((*object).handlers, derived)
            });
            (*object).handlers = derived;
        }
    }

    /// # Safety
    /// The object is alive, and was given these handlers.
    pub unsafe fn take_from(&self, object: *mut zend_object) {
        // SAFETY: the object got them from `give_to`, so the tables are set.
        unsafe { (*object).handlers = self.0.get().unwrap_unchecked().0 };
    }
}
