//! Calls one callee many times, in a frame that is measured and pushed once.

use std::mem::ManuallyDrop;

use super::args::Purpose;
use super::callee::Callee;
use super::frame::{Start, push_frame};
use super::manner::Route;
use super::run::conclude;
use crate::engine::runtime::vm_stack::{self, HEADER};
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::Value;

/// A callee that is given `COUNT` arguments each time.
pub struct Repeated<'a, const COUNT: usize> {
    callee: &'a Callee,
    /// The frame, its flags before each call, and its start. Nothing if the callee needs more than that.
    prepared: Option<(*mut zend_execute_data, u32, Start)>,
}

impl Callee {
    #[inline(always)]
    pub fn repeat<'a, const COUNT: usize, T>(&'a self, body: impl FnOnce(&mut Repeated<'a, COUNT>) -> T) -> T {
        // SAFETY: the frame is popped below, when all that `body` pushed on top of it is gone.
        let prepared = unsafe { self.push_reusable_frame(COUNT) };
        let result = body(&mut Repeated { callee: self, prepared });
        if let Some((frame, ..)) = prepared {
            // SAFETY: as above.
            unsafe { vm_stack::pop(frame) };
        }
        result
    }

    /// # Safety
    /// The frame is popped before any older one.
    #[inline(always)]
    unsafe fn push_reusable_frame(&self, count: usize) -> Option<(*mut zend_execute_data, u32, Start)> {
        // SAFETY: the frame is on top of the VM stack, and on this route the function is user code.
        unsafe {
            let code = &raw mut (*self.function).op_array;
            let is_routine = self.manner.route() == Route::USER && count <= self.manner.by_value().into();
            if !is_routine || (*code).fn_flags & ZEND_ACC_GENERATOR != 0 {
                return None;
            }
            zend_init_func_run_time_cache(code);
            let (start, frame) = (Start::of(code, count)?, push_frame(self, count));
            Some((frame, (*frame).This.u1.type_info, start))
        }
    }
}

impl<const COUNT: usize> Repeated<'_, COUNT> {
    #[inline(always)]
    pub fn call(&mut self, arguments: [Value; COUNT]) -> Outcome {
        let is_routine = arguments.iter().all(Value::is_direct) && check().is_ok();
        let Some((frame, call_info, start)) = self.prepared.filter(|_| is_routine) else {
            let mut arguments = ManuallyDrop::new(arguments);
            return match &mut arguments[..] {
                [only] => self.callee.call_one(only.take(), Purpose::Intermediate),
                all => self.callee.call_each(COUNT, None, Purpose::Intermediate, |position| all[position].take()),
            };
        };
        let mut result = ManuallyDrop::new(Value::ABSENT);
        // SAFETY: the frame is on top of the VM stack. A call frees its variables, and changes only what is set here.
        unsafe {
            let variables = frame.cast::<zval>().add(HEADER);
            arguments.into_iter().enumerate().for_each(|(position, value)| value.move_to(variables.add(position)));
            (*frame).This.u1.type_info = call_info;
            self.callee.run_user::<false>(frame, COUNT, Some(start), &mut result);
        }
        conclude(result.take())
    }
}
