//! The object's memory: the engine's closure layout, then the kind's state, then the bound arguments.
//!
//! A closure has room for a user function. Ours is a built-in one, which is smaller, and `Head` lies in what is left.

use std::any::Any;
use std::marker::PhantomData;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;
use std::slice;

use super::fields::{Held, HeldMut};
use super::outline::{Outline, Returns};
use super::templates::method_entry;
use crate::engine::call::own_object::{self, CurriedCall};
use crate::engine::call::{Args, Callee, Handler};
use crate::engine::runtime::{Origin, Outcome};
use crate::engine::signature::{Listed, Modes, Shape, Signature};
use crate::engine::sys::*;
use crate::engine::values::{Boxed, ForRequest, List, Object, Recycled, Spares, Str, Value, boxed, list};

#[repr(C)]
pub(in crate::engine) struct Head {
    pub table: &'static Table,
    pub required: u32,
    pub declared: u32,
    pub argument_count: u32,
    pub line: u32,
    pub variadic: bool,
    /// How many more arguments the block has room for.
    pub spare: u8,
    pub file: Option<Str>,
    /// Keeps the argument info of the object's own function alive, unless that is the template's.
    pub modes: Option<Str>,
    pub notes: Option<Boxed<Notes>>,
}

const _: () = assert!(size_of::<zend_internal_function>() + size_of::<Head>() <= size_of::<zend_function>());

/// What was worked out when something asked. Each field is set once, and borrows only from what the function holds.
#[derive(Default)]
pub(in crate::engine) struct Notes {
    pub signature: Option<Signature<'static>>,
    pub listed: Option<Listed<'static>>,
    method: Option<Recycled<zend_internal_function>>,
    attachment: Option<Boxed<dyn Any>>,
}

per_thread! {
    fn spare_methods() -> ForRequest<Spares<zend_internal_function>> = ForRequest::new();
}

type Edit<'a> = &'a mut dyn FnMut(HeldMut);

/// One kind's code, with its state's type erased.
pub struct Table {
    pub(in crate::engine) invoke: Handler,
    pub(in crate::engine) call_for_item: fn(Function, ManuallyDrop<Value>) -> Option<Outcome>,
    pub(in crate::engine) call: CurriedCall,
    pub(in crate::engine) calls_no_function: bool,
    pub(in crate::engine) tag: Option<&'static (dyn Any + Sync)>,
    pub(in crate::engine) call_disposable: CurriedCall,
    pub(in crate::engine) free: unsafe fn(Function),
    pub(in crate::engine) visit: for<'a> fn(Function<'a>, &mut dyn FnMut(Held<'a>)),
    pub(in crate::engine) duplicate: fn(Function, Edit) -> OwnedFunction,
    pub(in crate::engine) list_parameters: Option<for<'a> fn(Function<'a>) -> Listed<'a>>,
    pub(in crate::engine) returns: for<'a> fn(Function<'a>) -> Returns<'a>,
    pub(in crate::engine) outline: for<'a> fn(Function<'a>) -> Outline<'a>,
    pub(in crate::engine) name: fn(Function) -> &'static str,
    pub(in crate::engine) waits: fn(Function) -> bool,
}

/// A `CurriedFunction` that something keeps alive during `'a`.
#[derive(Clone, Copy)]
pub struct Function<'a>(NonNull<Closure>, PhantomData<&'a Object>);

impl<'a> Function<'a> {
    pub fn of(object: &'a Object) -> Option<Self> {
        // SAFETY: `object` keeps it alive, and only our objects have our handlers.
        own_object::is_curried(object).then(|| unsafe { Self::from_ptr(object.as_ptr()) })
    }

    /// # Safety
    /// The object is ours, and alive during `'a`.
    pub unsafe fn from_ptr(object: *mut zend_object) -> Self {
        // SAFETY: a live object is not null.
        Self(unsafe { NonNull::new_unchecked(object.cast()) }, PhantomData)
    }

    pub(in crate::engine) fn as_ptr(self) -> *mut zend_object {
        self.0.as_ptr().cast()
    }

    /// Tells it from every other live function.
    pub fn identity(self) -> usize {
        self.as_ptr() as usize
    }

    /// The engine function inside the object.
    pub(in crate::engine) fn embedded(self) -> *mut zend_function {
        // SAFETY: only an address inside the object is computed.
        unsafe { &raw mut (*self.0.as_ptr()).function }
    }

    pub(in crate::engine) fn head(self) -> *mut Head {
        self.embedded().wrapping_byte_add(size_of::<zend_internal_function>()).cast()
    }

    pub(in crate::engine) fn state_ptr(self) -> *mut u8 {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    pub(in crate::engine) fn table(self) -> &'static Table {
        // SAFETY: the object is alive. So it is for the other reads of the head.
        unsafe { (*self.head()).table }
    }

    /// Calls it with no frame of its own.
    pub fn call(self, args: Args) -> Outcome {
        // SAFETY: it is alive during `'a`.
        unsafe { own_object::call(self.as_ptr(), args) }
    }

    /// See `Kind::call_for_item`.
    pub fn call_for_item(self, item: &Value) -> Option<Outcome> {
        // SAFETY: the copy is only lent, and never dropped. It travels in registers, so the caller's can stay in them.
        (self.table().call_for_item)(self, ManuallyDrop::new(unsafe { std::ptr::read(item) }))
    }

    /// See `Kind::CALLS_NO_FUNCTION`.
    pub fn calls_no_function(self) -> bool {
        self.table().calls_no_function
    }

    /// `Kind::TAG`, if it has this type.
    pub fn tag<T: Any>(self) -> Option<&'static T> {
        (self.table().tag? as &dyn Any).downcast_ref()
    }

    pub fn shape(self) -> Shape {
        // SAFETY: as in `table`.
        let head = unsafe { &*self.head() };
        Shape { required: head.required as usize, declared: head.declared as usize, variadic: head.variadic }
    }

    pub fn origin(self) -> Origin {
        // SAFETY: as in `table`.
        unsafe { Origin { file: (*self.head()).file.clone(), line: (*self.head()).line } }
    }

    /// The values that follow a state of this size.
    pub(super) fn arguments_after(self, state_size: usize) -> &'a [Value] {
        let start = self.state_ptr().wrapping_add(state_size.next_multiple_of(8));
        // SAFETY: that many values follow the state.
        unsafe { slice::from_raw_parts(start.cast(), (*self.head()).argument_count as usize) }
    }

    /// Whether some argument would be passed to it by reference.
    pub fn takes_references(self) -> bool {
        // SAFETY: as in `table`.
        unsafe { (*self.head()).modes.is_some() }
    }

    /// Whether a call site may take it for an earlier function, and put a name where that one had it. The VM tells them
    /// apart by an address that can be used again: the function's, or from PHP 8.5 that of its modes.
    pub(in crate::engine) fn may_be_mistaken(self) -> bool {
        REMEMBERS_NAMES_BY_ADDRESS || self.takes_references()
    }

    pub(super) fn modes(self) -> Option<Modes> {
        // SAFETY: as in `table`. The embedded function has the rest of them.
        unsafe {
            let (table, function) = ((*self.head()).modes.clone()?, &*self.embedded());
            Some(Modes {
                table,
                first: function.common.arg_info,
                count: function.common.num_args,
                quick: function.quick_arg_flags >> 8,
            })
        }
    }

    /// # Safety
    /// PHP code has not seen the object yet.
    #[inline]
    pub(super) unsafe fn set_modes(self, modes: Modes) {
        // SAFETY: no call can be reading the function yet. The head keeps the table alive.
        unsafe {
            describe_modes(self.embedded(), &modes);
            (*self.head()).modes = Some(modes.table);
        }
    }

    /// The engine function for `$f->__invoke()`, with this object's modes.
    pub(in crate::engine) fn method(self) -> *mut zend_function {
        let Some(modes) = self.modes() else { return method_entry() };
        // SAFETY: the object keeps both the function and the table for as long as it can be called.
        unsafe {
            let copy = || Recycled::new((*method_entry()).internal_function, spare_methods());
            let method = (*self.notes()).method.get_or_insert_with(copy).as_ptr().cast();
            describe_modes(method, &modes);
            method
        }
    }

    pub(super) fn notes(self) -> *mut Notes {
        // SAFETY: as in `table`. The box stays where it is until the object goes.
        unsafe { &raw mut **(*self.head()).notes.get_or_insert_with(|| boxed(Notes::default())) }
    }

    /// What a later folder keeps with the function, which `make` builds the first time. It is freed with the function.
    pub(in crate::engine) fn attachment<T: Any>(self, make: impl FnOnce() -> Boxed<T>) -> &'a T {
        // SAFETY: the field is set once, and not borrowed while `make` runs.
        unsafe {
            if (*self.notes()).attachment.is_none() {
                let made: Boxed<dyn Any> = allocator_api2::unsize_box!(make());
                (*self.notes()).attachment.get_or_insert(made);
            }
            (*self.notes())
                .attachment
                .as_ref()
                .and_then(|kept| kept.downcast_ref())
                .expect("there is one sort of attachment")
        }
    }

    /// Shows all that it holds.
    pub fn visit(self, visitor: &mut dyn FnMut(Held<'a>)) {
        (self.table().visit)(self, visitor);
    }

    pub fn callees(self) -> List<&'a Callee> {
        let mut callees = list([]);
        self.visit(&mut |held| {
            if let Held::Callee(callee) = held {
                callees.push(callee)
            }
        });
        callees
    }

    /// A copy, in which `edit` may replace stores, and callees by others that take the same.
    pub fn duplicate(self, edit: &mut dyn FnMut(HeldMut)) -> OwnedFunction {
        (self.table().duplicate)(self, edit)
    }

    pub fn outline(self) -> Outline<'a> {
        (self.table().outline)(self)
    }

    pub fn name(self) -> &'static str {
        (self.table().name)(self)
    }

    /// Whether too few arguments give a new function.
    pub fn waits(self) -> bool {
        (self.table().waits)(self)
    }

    pub fn to_owned(self) -> OwnedFunction {
        // SAFETY: the object is alive.
        OwnedFunction(unsafe { Object::share(self.as_ptr()) })
    }
}

/// # Safety
/// The function is writable, and goes before the table does.
unsafe fn describe_modes(function: *mut zend_function, modes: &Modes) {
    // SAFETY: nothing else reads the function while it is written. The quick flags share a word with the type.
    unsafe {
        ((*function).common.arg_info, (*function).common.num_args) = (modes.first, modes.count);
        (*function).quick_arg_flags = modes.quick << 8 | u32::from(INTERNAL_FUNCTION);
    }
}

/// One share of a `CurriedFunction`.
#[derive(Clone)]
pub struct OwnedFunction(pub(super) Object);

impl OwnedFunction {
    /// The object itself, or the one whose `$f->__invoke(...)` made this plain closure.
    pub fn behind(value: &Value) -> Option<Self> {
        value.as_object().and_then(own_object::behind).map(Self)
    }

    pub fn get(&self) -> Function<'_> {
        // SAFETY: the object is ours, and `self` keeps it alive.
        unsafe { Function::from_ptr(self.0.as_ptr()) }
    }

    pub fn into_object(self) -> Object {
        self.0
    }
}

impl From<OwnedFunction> for Value {
    fn from(function: OwnedFunction) -> Self {
        function.0.into()
    }
}

impl From<OwnedFunction> for Callee {
    fn from(function: OwnedFunction) -> Self {
        // SAFETY: the object is ours.
        unsafe { Self::of_own_object(function.0) }
    }
}
