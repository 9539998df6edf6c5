//! A callee that is called again and again, for which all that stays the same is worked out once.

use std::mem::ManuallyDrop;
use std::ptr;

use super::args::Purpose;
use super::callee::Callee;
use super::frame::{Start, frame_size, push_frame};
use super::manner::Route;
use super::run::conclude;
use crate::engine::runtime::vm_stack::{self, HEADER};
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::Value;

/// How ordinary user code is entered.
#[derive(Clone, Copy, Default)]
pub(in crate::engine) struct Plan {
    /// It holds for fewer arguments than this, which is zero for any other callee.
    pub limit: usize,
    size: usize,
    start: Start,
}

/// A frame, and its flags before each call.
type Frame = (*mut zend_execute_data, u32);

impl Plan {
    pub fn of(callee: &Callee) -> Self {
        // SAFETY: on this route the function is user code, and the callee keeps it and its cache alive.
        unsafe {
            let code = &raw mut (*callee.function).op_array;
            let is_routine = callee.manner.route() == Route::USER && callee.flags() & ZEND_ACC_GENERATOR == 0;
            let start = is_routine.then(|| zend_init_func_run_time_cache(code)).and_then(|()| Start::of(code, 0));
            let limit = start.map_or(0, |_| 1 + ((*code).num_args as usize).min(callee.manner.by_value().into()));
            Self { limit, size: frame_size(callee, 0), start: start.unwrap_or_default() }
        }
    }

    /// # Safety
    /// The plan is that of the callee's function, and holds for these arguments, which are direct. No exception is
    /// pending. A reserved frame was pushed for this callee, and is not in use.
    #[inline(always)]
    pub unsafe fn run<const COUNT: usize>(
        &self,
        callee: &Callee,
        reserved: Option<Frame>,
        arguments: [Value; COUNT],
    ) -> Outcome {
        let (mut arguments, mut result) = (ManuallyDrop::new(arguments), ManuallyDrop::new(Value::ABSENT));
        // SAFETY: without surplus arguments, the size and the start hold for any number. A call frees its variables,
        // and changes only what is set here.
        unsafe {
            let frame = reserved.map_or_else(|| push_frame(callee, COUNT, self.size), |(frame, _)| frame);
            if let Some((_, call_info)) = reserved {
                ((*frame).This.u1.type_info, (*frame).This.u2.num_args) = (call_info, COUNT as u32);
            }
            (0..COUNT).for_each(|at| arguments[at].take().move_to(frame.cast::<zval>().add(HEADER + at)));
            callee.run_user::<false>(frame, COUNT, Some(self.start), &mut result);
            if reserved.is_none() {
                vm_stack::pop(frame);
            }
        }
        conclude(result.take())
    }
}

/// A callee for a loop.
#[derive(Clone)]
pub struct Repeated {
    pub(in crate::engine) callee: Callee,
    pub(in crate::engine) plan: Plan,
}

impl Repeated {
    pub fn new(callee: Callee) -> Self {
        Self { plan: Plan::of(&callee), callee }
    }

    pub fn callee(&self) -> &Callee {
        &self.callee
    }

    #[inline(always)]
    pub fn call<const COUNT: usize>(&self, arguments: [Value; COUNT]) -> Outcome {
        self.call_in(None, arguments)
    }

    /// Lends `body` a frame that is pushed only once for all its calls.
    #[inline(always)]
    pub fn reserve<T>(&self, body: impl FnOnce(&mut Reserved) -> T) -> T {
        // SAFETY: the frame is popped when all that `body` pushed on top of it is gone.
        unsafe {
            let frame = push_frame(&self.callee, 0, self.plan.size);
            let result = body(&mut Reserved(self, (frame, (*frame).This.u1.type_info)));
            vm_stack::pop(frame);
            result
        }
    }

    #[inline(always)]
    fn call_in<const COUNT: usize>(&self, reserved: Option<Frame>, arguments: [Value; COUNT]) -> Outcome {
        if COUNT < self.plan.limit && arguments.iter().all(Value::is_direct) && check().is_ok() {
            // SAFETY: the plan is this callee's, and `Reserved` passes only a frame that was pushed for it.
            return unsafe { self.plan.run(&self.callee, reserved, arguments) };
        }
        match &mut ManuallyDrop::new(arguments)[..] {
            [only] => self.callee.call_one(only.take(), Purpose::Intermediate),
            all => self.callee.call_each(COUNT, None, Purpose::Intermediate, |position| all[position].take()),
        }
    }
}

/// A call frame that stays on the VM's stack between the calls of one function.
pub struct Reserved<'a>(&'a Repeated, Frame);

impl Reserved<'_> {
    /// Any other function than the one that it was pushed for gets a frame of its own.
    #[inline(always)]
    pub fn call<const COUNT: usize>(&mut self, function: &Repeated, arguments: [Value; COUNT]) -> Outcome {
        #[inline(never)]
        fn call_other<const COUNT: usize>(function: &Repeated, arguments: [Value; COUNT]) -> Outcome {
            function.call(arguments)
        }
        if ptr::eq(function, self.0) {
            function.call_in(Some(self.1), arguments)
        } else {
            call_other(function, arguments)
        }
    }
}
