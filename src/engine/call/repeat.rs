//! Calls one callee many times, in a frame that is measured and pushed once.

use std::mem::{self, ManuallyDrop};
use std::ptr;

use super::args::Purpose;
use super::callee::Callee;
use super::frame::{push_frame, run_time_cache_of};
use super::manner::Route;
use super::run::conclude;
use crate::engine::runtime::vm_stack::{self, HEADER};
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::Value;

/// A callee that is given `COUNT` arguments each time.
pub struct Repeated<'a, const COUNT: usize> {
    callee: &'a Callee,
    /// The frame, and what its header is before each call. Nothing if the callee needs more than that.
    prepared: Option<(*mut zend_execute_data, Header)>,
}

#[derive(Clone, Copy)]
struct Header {
    call_info: u32,
    start: *const zend_op,
    variables: usize,
}

impl Callee {
    #[inline(always)]
    pub fn repeat<'a, const COUNT: usize, T>(&'a self, body: impl FnOnce(&mut Repeated<'a, COUNT>) -> T) -> T {
        // SAFETY: the frame is popped below, when all that `body` pushed on top of it is gone.
        let prepared = unsafe { self.push_reusable_frame(COUNT) };
        let result = body(&mut Repeated { callee: self, prepared });
        if let Some((frame, _)) = prepared {
            // SAFETY: as above.
            unsafe { vm_stack::pop(frame) };
        }
        result
    }

    /// # Safety
    /// The frame is popped before any older one.
    #[inline(always)]
    unsafe fn push_reusable_frame(&self, count: usize) -> Option<(*mut zend_execute_data, Header)> {
        // SAFETY: the frame is on top of the VM stack, and on this route the function is user code.
        unsafe {
            let code = &raw mut (*self.function).op_array;
            let is_routine = self.manner.route() == Route::USER && count <= self.manner.by_value().into();
            if !is_routine || count > (*code).num_args as usize || (*code).fn_flags & ZEND_ACC_GENERATOR != 0 {
                return None;
            }
            zend_init_func_run_time_cache(code);
            let frame = push_frame(self, count);
            (*frame).run_time_cache = run_time_cache_of(code);
            let start = (*code).opcodes.add(if (*code).fn_flags & ZEND_ACC_HAS_TYPE_HINTS == 0 { count } else { 0 });
            Some((frame, Header { call_info: (*frame).This.u1.type_info, start, variables: (*code).last_var as usize }))
        }
    }
}

impl<const COUNT: usize> Repeated<'_, COUNT> {
    #[inline(always)]
    pub fn call(&mut self, arguments: [Value; COUNT]) -> Outcome {
        let is_routine = arguments.iter().all(Value::is_direct) && check().is_ok();
        let Some((frame, header)) = self.prepared.filter(|_| is_routine) else {
            let mut arguments = ManuallyDrop::new(arguments);
            return match &mut arguments[..] {
                [only] => self.callee.call_one(only.take(), Purpose::Intermediate),
                all => self.callee.call_each(COUNT, None, Purpose::Intermediate, |position| all[position].take()),
            };
        };
        let mut result = ManuallyDrop::new(Value::ABSENT);
        self.callee.lend_closure();
        // SAFETY: the frame is on top of the VM stack. A call frees its variables, and changes only what is set here.
        unsafe {
            let (globals, variables) = (executor(), frame.cast::<zval>().add(HEADER));
            arguments.into_iter().enumerate().for_each(|(position, value)| value.move_to(variables.add(position)));
            for variable in COUNT..header.variables {
                (&raw mut (*variables.add(variable)).u1.type_info).write_volatile(IS_UNDEF);
            }
            ((*frame).This.u1.type_info, (*frame).opline) = (header.call_info, header.start);
            ((*frame).call, (*frame).return_value) = (ptr::null_mut(), result.as_mut_zval());
            (*frame).prev_execute_data = mem::replace(&mut (*globals).current_execute_data, frame);
            let trace = (*globals).jit_trace_num;
            zend_execute_ex.unwrap_unchecked()(frame);
            (*globals).jit_trace_num = trace;
        }
        conclude(result.take())
    }
}
