//! Calls whose result decides something: tests, and functions to sort, group or cache by.
//!
//! A curry that is given too few arguments answers with its next step, which would count as true. So a step that is made
//! on the way to a verdict gets a number, which tells it from an older function that is only returned as data.

use std::sync::atomic::{AtomicU32, Ordering};

use super::applied::Applied;
use super::errors;
use crate::engine::{Args, Callee, Function, Outcome, OwnedFunction, Purpose, Value};

/// The number of the latest such step. Threads share it, as they never see each other's functions.
static LATEST: AtomicU32 = AtomicU32::new(0);

/// A new step, as the result of a call with this purpose.
#[inline(always)]
pub fn numbered(step: OwnedFunction, purpose: Purpose) -> Value {
    if purpose == Purpose::Verdict
        && let Some(applied) = step.get().as_kind::<Applied>()
    {
        // Only odd numbers are used, so that zero can stand for none.
        applied.number.set(LATEST.fetch_add(2, Ordering::Relaxed) | 1);
    }
    step.into()
}

/// The result of `call`, unless that is a step which it has just made.
#[inline(always)]
pub fn of(call: impl FnOnce(Purpose) -> Outcome) -> Outcome {
    let before = LATEST.load(Ordering::Relaxed);
    let result = call(Purpose::Verdict)?;
    if result.as_object().is_some() { refuse_new_step(result, before) } else { Ok(result) }
}

#[inline(always)]
pub fn passes(test: &Callee, value: &Value) -> Outcome<bool> {
    Ok(of(|purpose| test.call_one(value.clone(), purpose))?.is_truthy())
}

#[inline(never)]
fn refuse_new_step(result: Value, before: u32) -> Outcome {
    let made_since = LATEST.load(Ordering::Relaxed).wrapping_sub(before);
    match result.as_object().and_then(Function::of).and_then(Function::as_kind::<Applied>) {
        Some(step) if step.number.get() != 0 && step.number.get().wrapping_sub(before) < made_since => {
            let step = step.function();
            Err(errors::missing_arguments(step, step.outline(), &step.signature().required_params()))
        }
        _ => Ok(result),
    }
}

/// Whether it is a step on its way to a verdict. Remembered, it would pass for data the next time.
pub fn is_pending_step(result: &Value, purpose: Purpose) -> bool {
    let step = result.as_object().and_then(Function::of).and_then(Function::as_kind::<Applied>);
    purpose == Purpose::Verdict && step.is_some_and(|step| step.number.get() != 0)
}

/// Whether a remembered result is a step that this call would make again, and so must not pass for data.
#[inline(always)]
pub fn is_remembered_step(target: &Callee, args: &Args, result: &Value) -> bool {
    args.purpose == Purpose::Verdict
        && result.as_object().and_then(Function::of).is_some_and(Function::waits)
        && target
            .may_give_step_for(args.positional.iter().filter(|value| value.is_plain()).count() + args.names().count())
}
