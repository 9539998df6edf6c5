//! Calls a callee by pushing its VM frame directly, so that arguments move into place with no copy in between.
//!
//! This does what `zend_call_function` does for plain arguments. All other calls go on to `careful`.

use std::mem::ManuallyDrop;
use std::ptr;

use super::args::{Args, Purpose};
use super::callee::Callee;
use super::frame::{arguments_of, frame_size, push_frame};
use super::manner::Route;
use super::own_object;
use super::run::conclude;
use crate::engine::runtime::vm_stack::{self, HEADER};
use crate::engine::runtime::{Outcome, check, check_interrupt};
use crate::engine::sys::*;
use crate::engine::values::{Array, Value};

impl Callee {
    /// For arguments whose names have been moved to their positions, except for those that go to a variadic parameter.
    /// A `CurriedFunction` does that itself. The other `call_` methods expect the same.
    #[inline(always)]
    pub fn call_placed(&self, args: Args) -> Outcome {
        #[inline(never)]
        fn in_registers(
            callee: &Callee,
            positional: &mut [Value],
            named: Option<&mut Array>,
            purpose: Purpose,
        ) -> Outcome {
            callee.call_each(positional.len(), named, purpose, |position| positional[position].take())
        }
        in_registers(self, args.positional, args.named, args.purpose)
    }

    /// Calls it with the arguments that `argument` gives for the positions below `count`. An absent one gets its
    /// default.
    #[inline(always)]
    pub fn call_each(
        &self,
        count: usize,
        named: Option<&mut Array>,
        purpose: Purpose,
        mut argument: impl FnMut(usize) -> Value,
    ) -> Outcome {
        // SAFETY: the frame has room for `count` arguments, and is on top of the VM stack again once they are made.
        unsafe {
            let frame = push_frame(self, count, frame_size(self, count));
            let mut are_direct = true;
            for position in 0..count {
                let value = argument(position);
                are_direct &= value.is_direct();
                value.move_to(frame.cast::<zval>().add(HEADER + position));
            }
            self.run(frame, count, are_direct, named, purpose)
        }
    }

    /// The same for arguments that come in another order. They start out absent, and `fill` stores them.
    #[inline(always)]
    pub fn call_with(&self, count: usize, purpose: Purpose, fill: impl FnOnce(&mut [Value])) -> Outcome {
        // SAFETY: as in `call_each`.
        unsafe {
            let frame = push_frame(self, count, frame_size(self, count));
            let arguments = Value::absent_slice(frame.cast::<Value>().add(HEADER), count);
            fill(arguments);
            self.run(frame, count, arguments.iter().all(Value::is_direct), None, purpose)
        }
    }

    #[inline(always)]
    pub fn call_one(&self, argument: Value, purpose: Purpose) -> Outcome {
        if self.manner.route() == Route::CURRIED {
            return self.call_curried_with_one(argument, purpose);
        }
        let mut argument = ManuallyDrop::new(argument);
        self.call_each(1, None, purpose, |_| argument.take())
    }

    #[inline(always)]
    pub fn call_two(&self, first: Value, second: Value, purpose: Purpose) -> Outcome {
        let mut arguments = ManuallyDrop::new([first, second]);
        self.call_each(2, None, purpose, |position| arguments[position].take())
    }

    #[inline(never)]
    fn call_curried_with_one(&self, argument: Value, purpose: Purpose) -> Outcome {
        check_interrupt()?;
        // SAFETY: on this route the receiver is our object, which the callee keeps alive.
        let result = unsafe { own_object::call(self.receiver.cast(), Args::positional(&mut [argument], purpose)) }?;
        // Releasing the argument may have thrown.
        check().map(|()| result)
    }

    /// Runs a frame and pops it.
    ///
    /// # Safety
    /// The frame was pushed for this callee, holds its `count` arguments and is on top of the VM stack.
    #[inline(always)]
    unsafe fn run(
        &self,
        frame: *mut zend_execute_data,
        count: usize,
        are_direct: bool,
        named: Option<&mut Array>,
        purpose: Purpose,
    ) -> Outcome {
        let mut result = ManuallyDrop::new(Value::ABSENT);
        // SAFETY: the frame suits the route that is taken. Direct values suit positions that take no reference.
        unsafe {
            let is_routine = are_direct && count <= self.manner.by_value().into() && named.is_none() && check().is_ok();
            if is_routine && self.manner.route() == Route::USER {
                self.run_user::<false>(frame, count, None, &mut result);
            } else if is_routine
                && self.manner.route() == Route::INTERNAL
                && (&raw const zend_execute_internal).read().is_none()
            {
                self.run_internal::<false>(frame, &mut result);
            } else if self.manner.route() == Route::CURRIED {
                self.run_curried(frame, named, purpose, &mut result);
            } else {
                self.run_carefully(frame, named, purpose, &mut result);
            }
            vm_stack::pop(frame);
        }
        conclude(result.take())
    }

    /// The frame only holds the arguments, and is never linked.
    #[inline(never)]
    unsafe fn run_curried(
        &self,
        frame: *mut zend_execute_data,
        named: Option<&mut Array>,
        purpose: Purpose,
        result: &mut Value,
    ) {
        // SAFETY: on this route the receiver is our object, and nothing else knows of the frame.
        unsafe {
            let args = Args { positional: arguments_of(frame), named, purpose };
            if let Ok(value) = check_interrupt().and_then(|()| own_object::call(self.receiver.cast(), args)) {
                result.init(value);
            }
            ptr::drop_in_place(arguments_of(frame));
        }
    }
}
