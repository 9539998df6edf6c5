//! Calls whose result decides something: tests, and functions to sort, group or cache by.
//!
//! A curry that is given too few arguments answers with its next step, which would count as true.

use super::applied::{as_numbered, latest_number};
use super::errors;
use crate::engine::*;

/// The result of `call`, unless that is a step which it has just made.
#[inline(always)]
pub fn of(call: impl FnOnce(Purpose) -> Outcome) -> Outcome {
    let before = latest_number();
    let result = call(Purpose::Verdict)?;
    if result.as_object().is_some() { refuse_new_step(result, before) } else { Ok(result) }
}

#[inline(always)]
pub fn passes(test: &Callee, value: &Value) -> Outcome<bool> {
    Ok(of(|purpose| test.call_one(value.clone(), purpose))?.is_truthy())
}

#[inline(never)]
fn refuse_new_step(result: Value, before: u32) -> Outcome {
    let made_since = latest_number().wrapping_sub(before);
    match as_numbered(&result) {
        Some((step, number)) if number.wrapping_sub(before) < made_since => {
            Err(errors::missing_arguments(step, step.outline(), &step.signature().required_params()))
        }
        _ => Ok(result),
    }
}

/// Whether it is a step on its way to a verdict. Remembered, it would pass for data the next time.
pub fn is_pending_step(result: &Value, purpose: Purpose) -> bool {
    purpose == Purpose::Verdict && as_numbered(result).is_some()
}

/// Whether a remembered result is a step that this call would make again, and so must not pass for data.
#[inline(always)]
pub fn is_remembered_step(target: &Callee, args: &Args, result: &Value) -> bool {
    args.purpose == Purpose::Verdict
        && result.as_object().and_then(Function::of).is_some_and(Function::waits)
        && target
            .may_give_step_for(args.positional.iter().filter(|value| value.is_plain()).count() + args.names().count())
}
