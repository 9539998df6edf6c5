//! State on the request heap that no object owns.
//!
//! User code can run until the request's objects are gone, long after the modules are told of its end. So this is freed
//! only after that.

use std::cell::Cell;
use std::mem::ManuallyDrop;

use crate::engine::sys::*;

/// Declare one with `per_thread!`. It starts each request with its type's default.
pub struct ForRequest<T> {
    value: Cell<Option<ManuallyDrop<T>>>,
    /// Those that this request has used are chained. Nothing if this one is not among them.
    next_used: Cell<Option<Link>>,
}

type Link = Option<&'static dyn Used>;

trait Used {
    /// Empties it, and gives the next.
    fn clear(&self, is_heap_alive: bool) -> Link;
}

per_thread! {
    fn last_used() -> Cell<Link> = Cell::new(None);
}

impl<T: Default> ForRequest<T> {
    pub const fn new() -> Self {
        Self { value: Cell::new(None), next_used: Cell::new(None) }
    }

    /// The action must not use this same state.
    pub fn with<R>(&'static self, action: impl FnOnce(&mut T) -> R) -> R {
        if self.next_used.get().is_none() {
            self.next_used.set(Some(last_used().replace(Some(self))));
        }
        let mut value = self.value.take().unwrap_or_default();
        let result = action(&mut value);
        self.value.set(Some(value));
        result
    }
}

impl<T> Used for ForRequest<T> {
    fn clear(&self, is_heap_alive: bool) -> Link {
        drop(self.value.take().filter(|_| is_heap_alive).map(ManuallyDrop::into_inner));
        self.next_used.take().flatten()
    }
}

pub fn after_request() {
    clear_all(true);
}

/// Another module's fatal error can skip `after_request`. The memory then went with that request.
pub fn begin_request() {
    clear_all(false);
}

fn clear_all(is_heap_alive: bool) {
    // Freeing one may use another again, which starts a new chain.
    while let Some(first) = last_used().take() {
        std::iter::successors(Some(first), |used| used.clear(is_heap_alive)).count();
    }
}
