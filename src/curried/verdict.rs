//! Calls whose result decides something: tests, and functions to sort, group or cache by.
//!
//! A curry that is given too few arguments answers with its next step, which would count as true.

use super::applied::{as_numbered, latest_number};
use super::errors;
use crate::engine::{Callee, Outcome, Purpose, Value};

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
        Some((step, number)) if number % 2 == 1 && number.wrapping_sub(before) < made_since => {
            Err(errors::missing_arguments(step, step.outline(), &step.signature().required_params()))
        }
        _ => Ok(result),
    }
}
