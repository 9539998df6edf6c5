//! Finds the PHP values inside a Rust struct, for the collector, for freeing and for rebinding.

use std::cell::Cell;
use std::ffi::c_int;
use std::mem::ManuallyDrop;
use std::ptr;

use crate::engine::call::{Callee, Repeated};
use crate::engine::runtime::Origin;
use crate::engine::syntax::{Cursor, MethodCache, PropertyCache, Subscript};
use crate::engine::sys::*;
use crate::engine::values::{Array, Boxed, Class, List, Object, Store, Str, Value};

/// A field that the cycle collector must be shown.
#[derive(Clone, Copy)]
pub enum Held<'a> {
    Callee(&'a Callee),
    Store(&'a Store),
    Value(&'a Value),
    Array(&'a Array),
    Object(&'a Object),
}

/// A field that `bindTo()` replaces.
pub enum HeldMut<'a> {
    Callee(&'a mut Callee),
    Store(&'a mut Store),
}

impl Held<'_> {
    /// As a value that owns no share.
    pub(super) fn borrowed(self) -> ManuallyDrop<Value> {
        // SAFETY: each copy is never dropped.
        ManuallyDrop::new(unsafe {
            match self {
                Self::Callee(callee) => ptr::read(&callee.owner).map_or(Value::NULL, Value::from),
                Self::Store(store) => ptr::read(store.as_value()),
                Self::Value(value) => ptr::read(value),
                Self::Array(array) => ptr::read(array).into(),
                Self::Object(object) => ptr::read(object).into(),
            }
        })
    }
}

/// Lists the PHP values that a type owns. Use [`fields!`] to get this for a struct.
///
/// # Safety
/// `visit` shows a value no more often than `self` counts in its refcount.
pub unsafe trait Fields {
    fn visit<'a>(&'a self, _: &mut impl FnMut(Held<'a>)) {}

    fn visit_mut(&mut self, _: &mut impl FnMut(HeldMut)) {}
}

/// A type that holds nothing that could be part of a cycle. A wrong claim only keeps such a cycle alive.
pub trait Inert {}

impl Inert for () {}
impl Inert for bool {}
impl Inert for u32 {}
impl Inert for i64 {}
impl Inert for usize {}
impl Inert for Str {}
impl Inert for Class {}
impl Inert for Origin {}
impl Inert for MethodCache {}
impl Inert for PropertyCache {}
impl Inert for Subscript {}
impl<T: Inert> Inert for Cell<T> {}

// SAFETY: it shows nothing.
unsafe impl<T: Inert> Fields for T {}

macro_rules! held {
    ($($type:ty: $this:ident => $held:expr $(, $variant:path)?;)*) => {$(
        // SAFETY: the type owns one share of what it shows.
        unsafe impl Fields for $type {
            fn visit<'a>(&'a self, visitor: &mut impl FnMut(Held<'a>)) {
                let $this = self;
                visitor($held);
            }

            $(fn visit_mut(&mut self, visitor: &mut impl FnMut(HeldMut)) {
                visitor($variant(self));
            })?
        }
    )*};
}

held! {
    Callee: callee => Held::Callee(callee), HeldMut::Callee;
    Store: store => Held::Store(store), HeldMut::Store;
    Value: value => Held::Value(value);
    Array: array => Held::Array(array);
    Object: object => Held::Object(object);
    Cursor: cursor => Held::Value(&cursor.over);
}

// SAFETY: it owns its callee.
unsafe impl Fields for Repeated {
    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Held<'a>)) {
        self.callee.visit(visitor);
    }

    fn visit_mut(&mut self, visitor: &mut impl FnMut(HeldMut)) {
        self.callee.visit_mut(visitor);
        *self = Self::new(self.callee.clone());
    }
}

macro_rules! containers {
    ($($container:ident),*) => {$(
        // SAFETY: the container owns its items, and each is visited once.
        unsafe impl<T: Fields> Fields for $container<T> {
            fn visit<'a>(&'a self, visitor: &mut impl FnMut(Held<'a>)) {
                self.iter().for_each(|item| item.visit(visitor));
            }

            fn visit_mut(&mut self, visitor: &mut impl FnMut(HeldMut)) {
                self.iter_mut().for_each(|item| item.visit_mut(visitor));
            }
        }
    )*};
}

containers!(Option, List);

// SAFETY: the box owns its item.
unsafe impl<T: Fields> Fields for Boxed<T> {
    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Held<'a>)) {
        T::visit(self, visitor);
    }

    fn visit_mut(&mut self, visitor: &mut impl FnMut(HeldMut)) {
        T::visit_mut(self, visitor);
    }
}

// SAFETY: the pair owns both, and each is visited once.
unsafe impl<A: Fields, B: Fields> Fields for (A, B) {
    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Held<'a>)) {
        self.0.visit(visitor);
        self.1.visit(visitor);
    }

    fn visit_mut(&mut self, visitor: &mut impl FnMut(HeldMut)) {
        self.0.visit_mut(visitor);
        self.1.visit_mut(visitor);
    }
}

/// [`Fields`] for a trait object.
///
/// # Safety
/// As for [`Fields`].
pub unsafe trait AnyFields {
    fn visit_any<'a>(&'a self, visitor: &mut dyn FnMut(Held<'a>));
}

// SAFETY: it shows what `Fields` does.
unsafe impl<T: Fields> AnyFields for T {
    fn visit_any<'a>(&'a self, mut visitor: &mut dyn FnMut(Held<'a>)) {
        self.visit(&mut visitor);
    }
}

/// A boxed trait object. Rebinding does not look into it.
pub struct Erased<T: ?Sized>(pub Boxed<T>);

// SAFETY: the box owns its item.
unsafe impl<T: AnyFields + ?Sized> Fields for Erased<T> {
    fn visit<'a>(&'a self, visitor: &mut impl FnMut(Held<'a>)) {
        T::visit_any(&self.0, visitor);
    }
}

/// Declares a struct that implements [`Fields`].
macro_rules! fields {
    ($(#[$meta:meta])* $public:vis struct $name:ident { $($(#[$about:meta])* $shown:vis $field:ident: $type:ty),* $(,)? }) => {
        $(#[$meta])*
        $public struct $name { $($(#[$about])* $shown $field: $type),* }

        #[allow(unsafe_code, unused_variables)]
        // SAFETY: the struct owns its fields, and each is visited once.
        unsafe impl $crate::engine::Fields for $name {
            fn visit<'a>(&'a self, visitor: &mut impl FnMut($crate::engine::Held<'a>)) {
                $($crate::engine::Fields::visit(&self.$field, visitor);)*
            }

            fn visit_mut(&mut self, visitor: &mut impl FnMut($crate::engine::HeldMut)) {
                $($crate::engine::Fields::visit_mut(&mut self.$field, visitor);)*
            }
        }
    };
}

pub(crate) use fields;

/// Answers the collector's question with what `visit` shows.
///
/// # Safety
/// The two places are those that the collector passed to `get_gc`, and `visit` keeps to the rule of [`Fields`].
pub unsafe fn show_to_collector(
    table: *mut *mut zval,
    count: *mut c_int,
    visit: impl FnOnce(&mut dyn FnMut(Held)),
) -> *mut HashTable {
    // SAFETY: the buffer is the collector's own, and borrows what is put in it.
    unsafe {
        let buffer = zend_get_gc_buffer_create();
        visit(&mut |held| {
            if (*buffer).cur == (*buffer).end {
                zend_get_gc_buffer_grow(buffer);
            }
            ManuallyDrop::into_inner(held.borrowed()).move_to((*buffer).cur);
            (*buffer).cur = (*buffer).cur.add(1);
        });
        *table = (*buffer).start;
        *count = (((*buffer).cur as usize - (*buffer).start as usize) / size_of::<zval>()) as c_int;
    }
    ptr::null_mut()
}
