//! An element of an array, which stays valid whatever user code does meanwhile.

use std::marker::PhantomData;
use std::mem::{self, ManuallyDrop};
use std::ops::Deref;
use std::ptr;

use super::value::Value;
use crate::engine::sys::*;

/// PHP separates a shared array before it writes, with one exception. A `foreach` by reference or `array_walk` that is
/// under way turns elements into references in place, and can then free what they held. Any callback can resume such a
/// loop. So a loan counts in the refcount of its value, unless that is a reference already, which stays.
///
/// It is cheaper than a copy, because giving it back does not make the value a root for the cycle collector.
pub struct Loan<'a> {
    value: ManuallyDrop<Value>,
    place: *const Value,
    _array: PhantomData<&'a Value>,
}

impl Loan<'_> {
    /// # Safety
    /// The place is that of an element, in an array that is kept alive and shared for as long as the loan lasts.
    #[inline(always)]
    pub(super) unsafe fn of(place: *const Value) -> Self {
        // SAFETY: the element is alive, and the copy is released only if it is counted below.
        let loan = Self { value: ManuallyDrop::new(unsafe { ptr::read(place) }), place, _array: PhantomData };
        if loan.counts() {
            mem::forget(Value::clone(&loan));
        }
        loan
    }

    #[inline(always)]
    fn counts(&self) -> bool {
        self.value.is_counted() && !self.value.is_reference()
    }
}

impl Deref for Loan<'_> {
    type Target = Value;

    fn deref(&self) -> &Value {
        &self.value
    }
}

impl Drop for Loan<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn release(_: Value) {}

        if self.counts() {
            // SAFETY: the loan has one count. Unless the place has become a reference, the array has another.
            unsafe {
                match (*self.place).is_reference() {
                    false => (*self.value.pointer::<zend_refcounted>()).gc.refcount -= 1,
                    true => release(ManuallyDrop::take(&mut self.value)),
                }
            }
        }
    }
}
