//! Lets a rebound closure use the `static` variables of its original, as `Closure::call()` does.
//!
//! A closure owns its table, so the loan must end before the original can go. Meanwhile the borrower has handlers that
//! neither show the table to the collector a second time nor free it.

use std::ffi::c_int;
use std::ptr;

use super::captures::variables_of;
use crate::engine::call::Callee;
use crate::engine::sys::*;
use crate::engine::values::{DerivedHandlers, Object};

static BORROWING: DerivedHandlers = DerivedHandlers::new();

pub struct StaticsLoan {
    borrower: Object,
    /// The borrower's own table.
    own: *mut HashTable,
    _lender: Object,
}

impl StaticsLoan {
    /// Nothing if there is nothing to share. A generator keeps its own, as it does in PHP. `rebound` must be new, so
    /// that it has no other loan. A borrower lends nothing, as its table may go before it does.
    pub(super) fn between(original: &Callee, rebound: &Callee) -> Option<Self> {
        let (lender, borrower) = (original.owner.clone()?, rebound.owner.clone()?);
        let own_kind = ZEND_ACC_FAKE_CLOSURE | ZEND_ACC_GENERATOR;
        // SAFETY: both are live plain closures. With the same code, their tables have the same layout.
        unsafe {
            let table = variables_of(original.function)?;
            let own = variables_of(rebound.function)?;
            let code = &raw mut (*rebound.function).op_array;
            let is_copy = (*code).opcodes == (*original.function).op_array.opcodes;
            debug_assert!(!BORROWING.are_on(borrower.as_ptr()));
            if !is_copy
                || BORROWING.are_on(lender.as_ptr())
                || rebound.flags() & own_kind != 0
                || partial_application_in(lender.as_ptr()) != Partial::No
            {
                return None;
            }
            (*code).static_variables_ptr__ptr = table;
            BORROWING.give_to(borrower.as_ptr(), |handlers| {
                handlers.get_gc = Some(show_nothing);
                handlers.free_obj = Some(free);
            });
            Some(Self { borrower, own, _lender: lender })
        }
    }
}

impl Drop for StaticsLoan {
    fn drop(&mut self) {
        // SAFETY: the borrower is alive.
        unsafe { give_back(self.borrower.as_ptr(), self.own) };
    }
}

/// # Safety
/// The closure is a live borrower.
unsafe fn give_back(closure: *mut zend_object, own: *mut HashTable) {
    // SAFETY: the closure is user code, and has the borrower's handlers.
    unsafe {
        (*closure.cast::<Closure>()).function.op_array.static_variables_ptr__ptr = own;
        BORROWING.take_from(closure);
    }
}

unsafe extern "C" fn show_nothing(_: *mut zend_object, table: *mut *mut zval, count: *mut c_int) -> *mut HashTable {
    // SAFETY: the engine passes two places to write to.
    unsafe { (*table, *count) = (ptr::null_mut(), 0) };
    ptr::null_mut()
}

/// Only a fatal error leaves a loan open until the end of the request. The borrower's own table goes with the
/// request's memory.
unsafe extern "C" fn free(closure: *mut zend_object) {
    // SAFETY: the engine frees a borrower, which is an ordinary closure again first.
    unsafe {
        give_back(closure, ptr::null_mut());
        (*(*closure).handlers).free_obj.unwrap_unchecked()(closure);
    }
}
