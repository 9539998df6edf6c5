//! The `CurriedFunction` object: one block with the engine's closure layout, then our state, callees and values.

use std::marker::PhantomData;
use std::mem::{self, ManuallyDrop};
use std::ptr::{self, NonNull};
use std::slice;

use super::ffi::*;
use super::{
    Args, Array, Callee, Class, ErrorClass, Kind, Object, Outcome, Signature, Str, Value, class, ensure_stack, entry,
    handlers, heap, release, stack, text, throw,
};

/// The closure's `called_scope`, which only `Closure`'s own handlers use, holds [`Blueprint::class`].
#[repr(C)]
struct Block {
    closure: Closure,
    kind: &'static Kind,
    signature: &'static Signature,
    file: Option<Str>,
    line: u32,
    number: u32,
    callee_count: u32,
    value_count: u32,
}

/// A place in PHP code. Without a file, no PHP code was running.
#[derive(Clone)]
pub struct Origin {
    pub file: Option<Str>,
    pub line: u32,
}

impl Origin {
    /// The nearest PHP code.
    #[inline(always)]
    pub fn here() -> Self {
        // SAFETY: the frames of running code are alive, and a user frame's opline is current during a call.
        unsafe {
            let frame = (*executor()).current_execute_data;
            if let Some(code) = frame.as_ref().and_then(|frame| frame.func.as_ref())
                && u32::from(code.type_) != ZEND_INTERNAL_FUNCTION
                && (*(*frame).opline).lineno != 0
            {
                return Self { file: Some(Str::share(code.op_array.filename)), line: (*(*frame).opline).lineno };
            }
            let file = zend_get_executed_filename_ex();
            Self { file: (!file.is_null()).then(|| Str::share(file)), line: zend_get_executed_lineno() }
        }
    }
}

/// Everything about a function but its callees and values. The kind gives `number` and `class` their meaning.
pub struct Blueprint {
    pub kind: &'static Kind,
    pub signature: &'static Signature,
    pub origin: Origin,
    pub number: u32,
    pub class: Option<Class>,
}

impl Blueprint {
    /// A function defined by the nearest PHP code.
    #[inline(always)]
    pub fn new(kind: &'static Kind, signature: &'static Signature) -> Self {
        Self { kind, signature, origin: Origin::here(), number: 0, class: None }
    }

    /// Creates the object. `fill` gets `value_count` absent values.
    #[inline(always)]
    pub fn build_with(
        self,
        callees: impl ExactSizeIterator<Item = Callee>,
        value_count: usize,
        fill: impl FnOnce(&mut [Value]),
    ) -> Object {
        let room = callees.len();
        assert!(room | value_count <= u32::MAX as usize);
        let size = size_of::<Block>() + room * size_of::<Callee>() + value_count * size_of::<Value>();
        let block = heap::allocate(size).cast::<Block>();
        // SAFETY: the block has room for all that is written, and the engine learns of it only once it is whole.
        unsafe {
            let mut callee_count = 0;
            for callee in callees.take(room) {
                block.add(1).cast::<Callee>().add(callee_count).write(callee);
                callee_count += 1;
            }
            let values = block.add(1).cast::<Callee>().add(callee_count).cast::<Value>();
            fill(Value::absent_slice(values, value_count));
            (*block).kind = self.kind;
            (*block).signature = self.signature;
            (&raw mut (*block).file).write(self.origin.file);
            (*block).line = self.origin.line;
            (*block).number = self.number;
            (*block).callee_count = callee_count as u32;
            (*block).value_count = value_count as u32;
            init_closure(&raw mut (*block).closure, self.signature, self.class);
            Object::adopt(block.cast())
        }
    }

    pub fn build(
        self,
        callees: impl IntoIterator<Item = Callee, IntoIter: ExactSizeIterator>,
        values: &[Value],
    ) -> Object {
        self.build_with(callees.into_iter(), values.len(), |room| room.clone_from_slice(values))
    }
}

/// # Safety
/// `closure` is writable.
#[inline(always)]
unsafe fn init_closure(closure: *mut Closure, signature: &Signature, class: Option<Class>) {
    // SAFETY: the caller's promise. What an internal function leaves of the union is zero, as in the engine's closures.
    unsafe {
        let function = (&raw mut (*closure).function).cast::<zend_internal_function>();
        function.copy_from_nonoverlapping(&raw const signature.reflected, 1);
        function.add(1).cast::<u8>().write_bytes(0, size_of::<zend_function>() - size_of::<zend_internal_function>());
        Value::ABSENT.move_to(&raw mut (*closure).this);
        (*closure).called_scope = Class::or_null(class);
        (*closure).original_handler = Some(entry::invoke);
        zend_object_std_init(closure.cast(), class::entry());
        (*closure).object.handlers = handlers::table();
    }
}

/// A `CurriedFunction` that something keeps alive during `'a`. It never changes.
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
        unsafe { slice::from_raw_parts(self.0.as_ptr().add(1).cast(), (*self.0.as_ptr()).callee_count as usize) }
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
            let owners = callees.iter().filter_map(|callee| ManuallyDrop::new(ptr::read(callee)).take_owner());
            let held = owners.map(Value::from).chain(values.iter().map(|value| ptr::read(value)));
            if stack::is_deep() { release::release_without_recursion(held) } else { held.for_each(drop) }
        }
    }
}

/// A function that was freed, or that the engine made only to look at the class.
pub(super) static INERT: Kind = Kind {
    name: "uninitialized",
    call: |_, _| Err(throw(ErrorClass::Error, &text!["This CurriedFunction is not initialized"])),
    describe: |function, description| _ = description.text.add(function.kind().name),
    bound: |_| Array::new(),
    waits: false,
    fills_from_right: false,
    remembers: false,
};
