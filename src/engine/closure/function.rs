//! The `CurriedFunction` object: one block with the engine's closure layout, then our state, callees and values.

use std::marker::PhantomData;
use std::mem;
use std::ptr::{self, NonNull};
use std::slice;

use super::ffi::*;
use super::{
    Args, Array, Blueprint, Callee, Class, ErrorClass, Kind, Object, Origin, Outcome, Signature, Str, Value,
    ensure_stack, handlers, heap, release, stack, text, throw,
};

/// The closure's `called_scope`, which only `Closure`'s own handlers use, holds [`Blueprint::class`].
#[repr(C)]
pub(super) struct Block {
    pub closure: Closure,
    pub kind: &'static Kind,
    pub signature: &'static Signature,
    pub file: Option<Str>,
    pub line: u32,
    pub number: u32,
    pub callee_count: u32,
    pub value_count: u32,
    /// How many more values the block has room for.
    pub spare: u32,
}

/// How much of the embedded function is in use. The rest is zero, as in the engine's closures of built-in functions.
pub(super) const FUNCTION_BYTES: usize = mem::offset_of!(zend_internal_function, module) + size_of::<usize>();

impl Block {
    /// # Safety
    /// The block is writable.
    #[inline(always)]
    pub(super) unsafe fn set_signature(block: *mut Self, signature: &'static Signature) {
        // SAFETY: the caller's promise, and both functions are longer than what is copied.
        unsafe {
            (*block).signature = signature;
            let function = (&raw mut (*block).closure.function).cast::<u8>();
            function.copy_from_nonoverlapping((&raw const signature.reflected).cast(), FUNCTION_BYTES);
        }
    }

    #[inline(always)]
    pub(super) fn allocate(callee_count: usize, value_count: usize) -> *mut Self {
        assert!(callee_count | value_count <= u32::MAX as usize);
        heap::allocate(size_of::<Self>() + callee_count * size_of::<Callee>() + value_count * size_of::<Value>()).cast()
    }

    #[inline(always)]
    pub(super) fn callees(block: *mut Self) -> *mut Callee {
        block.wrapping_add(1).cast()
    }
}

/// A `CurriedFunction` that something keeps alive during `'a`.
#[derive(Clone, Copy)]
pub struct Function<'a>(NonNull<Block>, PhantomData<&'a Object>);

impl<'a> Function<'a> {
    #[inline(always)]
    pub fn of(object: &'a Object) -> Option<Self> {
        // SAFETY: `object` keeps it alive, and only our objects have our handlers.
        unsafe { ptr::eq((*object.as_ptr()).handlers, handlers::table()).then(|| Self::from_ptr(object.as_ptr())) }
    }

    /// # Safety
    /// The object is ours, and alive during `'a`.
    #[inline(always)]
    pub(super) unsafe fn from_ptr(object: *mut zend_object) -> Self {
        // SAFETY: a live object is not null.
        Self(unsafe { NonNull::new_unchecked(object.cast()) }, PhantomData)
    }

    /// Calls it with no frame of its own.
    #[inline(always)]
    pub fn call(self, args: Args) -> Outcome {
        ensure_stack()?;
        (self.kind().call)(self, args)
    }

    #[inline(always)]
    pub fn kind(self) -> &'static Kind {
        // SAFETY: the block is alive.
        unsafe { (*self.0.as_ptr()).kind }
    }

    #[inline(always)]
    pub fn is(self, kind: &Kind) -> bool {
        ptr::eq(self.kind(), kind)
    }

    #[inline(always)]
    pub fn signature(self) -> &'static Signature {
        // SAFETY: the block is alive.
        unsafe { (*self.0.as_ptr()).signature }
    }

    #[inline(always)]
    pub fn number(self) -> u32 {
        // SAFETY: the block is alive.
        unsafe { (*self.0.as_ptr()).number }
    }

    #[inline(always)]
    pub fn class(self) -> Option<Class> {
        // SAFETY: the block is alive, and the field was set from a `Class`.
        unsafe { Class::from_ptr((*self.0.as_ptr()).closure.called_scope) }
    }

    #[inline(always)]
    pub fn blueprint(self) -> Blueprint {
        // SAFETY: the block is alive.
        let origin = unsafe { Origin { file: (*self.0.as_ptr()).file.clone(), line: (*self.0.as_ptr()).line } };
        Blueprint { kind: self.kind(), signature: self.signature(), origin, number: self.number(), class: self.class() }
    }

    #[inline(always)]
    pub fn callees(self) -> &'a [Callee] {
        // SAFETY: that many callees follow the block.
        unsafe { slice::from_raw_parts(Block::callees(self.0.as_ptr()), (*self.0.as_ptr()).callee_count as usize) }
    }

    /// The first callee, for the kinds that have one.
    #[inline(always)]
    pub fn target(self) -> &'a Callee {
        &self.callees()[0]
    }

    #[inline(always)]
    pub fn values(self) -> &'a [Value] {
        // SAFETY: that many values follow the callees.
        unsafe {
            slice::from_raw_parts(self.callees().as_ptr_range().end.cast(), (*self.0.as_ptr()).value_count as usize)
        }
    }

    /// Turns the function into its own next step, if it has room. Only for `Kind::call_disposable`: anywhere else,
    /// somebody would see it change.
    #[inline(always)]
    pub fn append(self, signature: &'static Signature, value: &mut Value) -> bool {
        let block = self.0.as_ptr();
        // SAFETY: the spare room follows the values, and no slice that was handed out covers it.
        unsafe {
            if (*block).spare == 0 {
                return false;
            }
            value.take().move_to(self.values().as_ptr_range().end.cast_mut().cast());
            (*block).spare -= 1;
            (*block).value_count += 1;
            Block::set_signature(block, signature);
        }
        true
    }

    /// Whether a single count, and no weak reference, leads to it.
    #[inline(always)]
    pub(super) fn has_one_owner(self) -> bool {
        // SAFETY: the block is alive.
        let header = unsafe { (*self.0.as_ptr()).closure.object.gc };
        // SAFETY: the union has one field.
        header.refcount == 1 && unsafe { header.u.type_info } & IS_OBJ_WEAKLY_REFERENCED == 0
    }

    pub fn to_object(self) -> Object {
        // SAFETY: the block is alive.
        unsafe { Object::share(self.0.as_ptr().cast()) }
    }

    /// Releases what the function holds, and leaves it inert.
    ///
    /// # Safety
    /// The engine is freeing the object, so nothing borrows from it.
    #[inline(always)]
    pub(super) unsafe fn empty(self) {
        let (callees, values, block) = (self.callees(), self.values(), self.0.as_ptr());
        // SAFETY: with the counts at zero nothing else reads the items, so each is moved out exactly once.
        unsafe {
            (*block).kind = &INERT;
            (*block).callee_count = 0;
            (*block).value_count = 0;
            drop(mem::take(&mut (*block).file));
            if stack::is_deep() {
                return release_deeply(callees, values);
            }
            callees.iter().for_each(|callee| drop(ptr::read(callee)));
            values.iter().for_each(|value| drop(ptr::read(value)));
        }
    }
}

/// # Safety
/// The caller gives up the items.
#[cold]
#[inline(never)]
unsafe fn release_deeply(callees: &[Callee], values: &[Value]) {
    // SAFETY: the caller's promise, and each item is read once.
    unsafe {
        let owners = callees.iter().filter_map(|callee| ptr::read(callee).owner).map(Value::from);
        release::release_without_recursion(owners.chain(values.iter().map(|value| ptr::read(value))));
    }
}

/// A function that was freed, or that the engine made only to look at the class.
pub(super) static INERT: Kind = Kind {
    name: "uninitialized",
    call: |_, _| Err(throw(ErrorClass::Error, &text!["This CurriedFunction is not initialized"])),
    call_disposable: |function, args| function.call(args),
    describe: |function, description| _ = description.text.add(function.kind().name),
    bound: |_| Array::new(),
    waits: false,
    fills_from_right: false,
    remembers: false,
};
