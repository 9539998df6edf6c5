//! Creates a `CurriedFunction`.

use super::ffi::*;
use super::function::{Block, FUNCTION_BYTES};
use super::{Callee, Class, Kind, Object, Signature, Str, Value, class, entry, handlers};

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

    pub fn build(
        self,
        callees: impl IntoIterator<Item = Callee, IntoIter: ExactSizeIterator>,
        values: &[Value],
    ) -> Object {
        let callees = callees.into_iter();
        let (room, mut count) = (callees.len(), 0);
        let block = Block::allocate(room, values.len());
        // SAFETY: the block has room for all that is written, and is told how many callees really came.
        unsafe {
            for callee in callees.take(room) {
                Block::callees(block).add(count).write(callee);
                count += 1;
            }
            Value::absent_slice(Block::callees(block).add(count).cast(), values.len()).clone_from_slice(values);
            self.finish(block, count, values.len(), 0)
        }
    }

    /// With one callee, and the values that `value` gives for the indices below `count`. It has room to
    /// [`Function::append`] `spare` more.
    #[inline(always)]
    pub fn build_each(self, callee: Callee, count: usize, spare: u8, mut value: impl FnMut(usize) -> Value) -> Object {
        let block = Block::allocate(1, count.saturating_add(spare.into()));
        // SAFETY: the block has room for all that is written.
        unsafe {
            Block::callees(block).write(callee);
            for index in 0..count {
                value(index).move_to(Block::callees(block).add(1).cast::<zval>().add(index));
            }
            self.finish(block, 1, count, spare)
        }
    }

    /// The same for values that come in another order. They start out absent, and `fill` stores them.
    #[inline(always)]
    pub fn build_with(self, callee: Callee, count: usize, fill: impl FnOnce(&mut [Value])) -> Object {
        let block = Block::allocate(1, count);
        // SAFETY: the block has room for all that is written.
        unsafe {
            Block::callees(block).write(callee);
            fill(Value::absent_slice(Block::callees(block).add(1).cast(), count));
            self.finish(block, 1, count, 0)
        }
    }

    /// Only now does the engine learn of the object.
    ///
    /// # Safety
    /// The block is fresh, and holds that many callees and values.
    #[inline(always)]
    unsafe fn finish(self, block: *mut Block, callee_count: usize, value_count: usize, spare: u8) -> Object {
        // SAFETY: the caller's promise. Every field is written.
        unsafe {
            (*block).kind = self.kind;
            Block::set_signature(block, self.signature);
            (&raw mut (*block).file).write(self.origin.file);
            (*block).line = self.origin.line;
            (*block).number = self.number;
            (*block).callee_count = callee_count as u32;
            (*block).value_count = value_count as u32;
            (*block).spare = spare.into();

            let closure = &raw mut (*block).closure;
            let function = (&raw mut (*closure).function).cast::<u8>();
            function.add(FUNCTION_BYTES).write_bytes(0, size_of::<zend_function>() - FUNCTION_BYTES);
            (*closure).this.u1.type_info = IS_UNDEF;
            (*closure).called_scope = Class::or_null(self.class);
            (*closure).original_handler = Some(entry::invoke);
            zend_object_std_init(closure.cast(), class::entry());
            (*closure).object.handlers = handlers::table();
            Object::adopt(block.cast())
        }
    }
}
