//! Creates a `CurriedFunction`.

use super::function::{Function, Head, OwnedFunction};
use super::state::State;
use super::templates::embedded_entry;
use crate::engine::call::{Callee, own_object};
use crate::engine::runtime::{Origin, Outcome};
use crate::engine::signature::{Modes, Shape, built_in_modes};
use crate::engine::sys::*;
use crate::engine::values::{Object, Value, allocate};

/// How many arguments a new function takes, and which by reference. It must agree with `Kind::PARAMETERS`.
pub struct Takes {
    shape: Shape,
    modes: Option<Modes>,
    /// Whether `modes` is still to be computed from the kind's parameters.
    must_find_modes: bool,
}

impl Takes {
    /// Every argument goes by value.
    pub fn values(shape: Shape) -> Self {
        Self { shape, modes: None, must_find_modes: false }
    }

    /// For parameters that are taken over from several callees.
    pub fn picked(shape: Shape, may_take_references: bool) -> Self {
        Self { must_find_modes: may_take_references, ..Self::values(shape) }
    }

    /// For one callee's parameters in another order. `slot` maps each position to the callee's.
    pub fn reordered(callee: &Callee, shape: Shape, slot: impl Fn(usize) -> usize) -> Self {
        #[inline(never)]
        fn modes(callee: &Callee, shape: Shape, slot: impl Fn(usize) -> usize) -> Option<Modes> {
            Modes::of_engine(callee, shape, slot)
        }
        match callee.takes_references() {
            true if callee.as_own_object().is_none() => {
                Self { modes: modes(&callee.clone(), shape, slot), ..Self::values(shape) }
            }
            may_take_references => Self::picked(shape, may_take_references),
        }
    }

    /// The same as the callee takes.
    pub fn like(callee: &Callee) -> Self {
        Self::after(callee, 0)
    }

    /// What the callee takes after its first `count` arguments.
    #[inline(always)]
    pub fn after(callee: &Callee, count: usize) -> Self {
        match callee.as_curried() {
            Some(function) => Self::after_step(function, count),
            None if !callee.declares_references() => Self::values(Shape::of_engine(callee).after(count)),
            None => Self {
                modes: modes_after(&callee.clone(), count),
                ..Self::values(Shape::of_engine(callee).after(count))
            },
        }
    }

    /// What the function takes after its first `count` arguments.
    pub fn after_step(function: Function, count: usize) -> Self {
        Self {
            modes: function.modes().and_then(|modes| modes.after(count)),
            ..Self::values(function.shape().after(count))
        }
    }

    /// Adds the file and line of the running PHP code, as the place where the function is defined.
    pub fn draft(self) -> Draft {
        self.draft_at(Origin::here())
    }

    /// Creates the `CurriedFunction`, defined at the running PHP code.
    #[inline(always)]
    pub fn create<K: State>(self, state: K) -> Outcome {
        Ok(self.draft().build(state).into())
    }

    pub fn draft_at(self, origin: Origin) -> Draft {
        Draft { takes: self, origin }
    }
}

/// A function that only lacks its kind's struct and its bound arguments.
pub struct Draft {
    takes: Takes,
    origin: Origin,
}

impl Draft {
    #[inline(always)]
    pub fn build<K: State>(self, state: K) -> OwnedFunction {
        self.build_each(state, 0, 0, |_| Value::ABSENT)
    }

    /// With the arguments that `argument` gives for the indices below `count`, and room to append `spare` more.
    #[inline(always)]
    pub fn build_each<K: State>(
        self,
        state: K,
        count: usize,
        spare: u8,
        mut argument: impl FnMut(usize) -> Value,
    ) -> OwnedFunction {
        let (block, arguments) = allocate_for(state, count.saturating_add(spare.into()));
        // SAFETY: the block has room for all that is written.
        unsafe {
            (0..count).for_each(|index| argument(index).move_to(arguments.add(index).cast()));
            self.finish::<K>(block, count, spare)
        }
    }

    /// The same for arguments that come in another order. They start out absent, and `fill` stores them.
    #[inline(always)]
    pub fn build_with<K: State>(self, state: K, count: usize, fill: impl FnOnce(&mut [Value])) -> OwnedFunction {
        let (block, arguments) = allocate_for(state, count);
        // SAFETY: the block has room for all that is written.
        unsafe {
            fill(Value::absent_slice(arguments, count));
            self.finish::<K>(block, count, 0)
        }
    }

    /// Only now does the engine learn of the object.
    ///
    /// # Safety
    /// The block is fresh, and holds the state and that many arguments.
    #[inline(always)]
    unsafe fn finish<K: State>(self, block: *mut Closure, count: usize, spare: u8) -> OwnedFunction {
        // SAFETY: nothing else has the block yet. Every field that the engine or we read is written.
        unsafe {
            let function = Function::from_ptr(block.cast());
            debug_assert!(self.takes.shape.required <= self.takes.shape.declared);
            function.embedded().cast::<zend_internal_function>().copy_from_nonoverlapping(embedded_entry().cast(), 1);
            function.head().write(Head {
                table: K::table(),
                required: self.takes.shape.required as u32,
                declared: self.takes.shape.declared as u32,
                argument_count: count as u32,
                line: self.origin.line,
                variadic: self.takes.shape.variadic,
                spare,
                file: self.origin.file,
                modes: None,
                notes: None,
            });
            Closure::init_without_this(block);
            (*block).called_scope = own_object::class();
            own_object::set_code(block.cast(), K::table().call);
            zend_object_std_init(block.cast(), own_object::class());
            (*block).object.handlers = own_object::handlers();
            if let Some(modes) = if self.takes.must_find_modes { find_modes(function) } else { self.takes.modes } {
                function.set_modes(modes);
            }
            OwnedFunction(Object::adopt(block.cast()))
        }
    }
}

#[inline(never)]
fn modes_after(callee: &Callee, count: usize) -> Option<Modes> {
    match built_in_modes::of(callee) {
        Some(modes) => modes.after(count),
        None => Modes::of_engine(callee, Shape::of_engine(callee).after(count), |turn| count + turn),
    }
}

#[inline(never)]
fn find_modes(function: Function) -> Option<Modes> {
    Modes::of(function.signature())
}

/// A block with the state in it, and the place of its arguments.
fn allocate_for<K: State>(state: K, room: usize) -> (*mut Closure, *mut Value) {
    const { assert!(align_of::<K>() <= 8) };
    assert!(room <= u32::MAX as usize);
    let offset = size_of::<Closure>() + size_of::<K>().next_multiple_of(8);
    let block = allocate(closure_size(offset + room * size_of::<Value>())).cast::<Closure>();
    // SAFETY: the state's place is inside the block, and aligned.
    unsafe { block.add(1).cast::<K>().write(state) };
    (block, block.wrapping_byte_add(offset).cast())
}
