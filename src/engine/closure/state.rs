//! Typed access to the struct of a function's kind.

use std::marker::PhantomData;
use std::ops::Deref;
use std::ptr;

use super::fields::Fields;
use super::function::{Function, Table};
use crate::engine::values::Value;

/// Use `state!` to get this for a struct.
///
/// # Safety
/// The table was made for this type, and for no other.
pub unsafe trait State: Fields + Clone + 'static {
    fn table() -> &'static Table;
}

/// A `CurriedFunction` that is known to be of kind `K`. It dereferences to that struct.
pub struct This<'a, K>(Function<'a>, PhantomData<&'a K>);

impl<K> Clone for This<'_, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for This<'_, K> {}

impl<K: State> Deref for This<'_, K> {
    type Target = K;

    fn deref(&self) -> &K {
        self.state()
    }
}

impl<'a> Function<'a> {
    /// Its state, if it is of this kind.
    pub fn as_kind<K: State>(self) -> Option<This<'a, K>> {
        ptr::eq(self.table(), K::table()).then_some(This(self, PhantomData))
    }
}

impl<'a, K: State> This<'a, K> {
    /// # Safety
    /// The function is of this kind.
    pub(in crate::engine) unsafe fn new(function: Function<'a>) -> Self {
        debug_assert!(ptr::eq(function.table(), K::table()));
        Self(function, PhantomData)
    }

    pub fn function(self) -> Function<'a> {
        self.0
    }

    pub fn state(self) -> &'a K {
        // SAFETY: the object is alive, and is of this kind.
        unsafe { &*self.0.state_ptr().cast() }
    }

    /// Its bound arguments, by position. An open position is absent.
    pub fn arguments(self) -> &'a [Value] {
        self.0.arguments_after(size_of::<K>())
    }

    /// Binds one more argument in place, if there is room and its signature is not cached. Only for
    /// `Kind::call_disposable`, where no PHP code can see the object change.
    pub fn append(self, value: &mut Value) -> bool {
        // SAFETY: the spare room follows the arguments, and no slice that was handed out covers it.
        unsafe {
            debug_assert_eq!((*self.0.as_ptr()).gc.refcount, 1);
            let head = &mut *self.0.head();
            if head.spare == 0 || head.required == 0 || head.notes.is_some() || head.modes.is_some() {
                return false;
            }
            let place = self.0.state_ptr().add(size_of::<K>().next_multiple_of(8)).cast::<Value>();
            place.add(head.argument_count as usize).write(value.take());
            (head.spare, head.argument_count) = (head.spare - 1, head.argument_count + 1);
            (head.required, head.declared) = (head.required - 1, head.declared - 1);
        }
        true
    }
}
