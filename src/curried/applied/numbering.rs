//! A step that is made on the way to a verdict gets a number, which tells it from an older function that is only data.

use std::sync::atomic::{AtomicU32, Ordering};

use super::state::Applied;
use crate::engine::*;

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

/// Every later step gets a higher number than this, until the numbers start again.
#[inline(always)]
pub fn latest_number() -> u32 {
    LATEST.load(Ordering::Relaxed)
}

/// The value and its number, if it is such a step.
pub fn as_numbered(value: &Value) -> Option<(Function<'_>, u32)> {
    let step = Function::of(value.as_object()?)?.as_kind::<Applied>()?;
    (step.number.get() != 0).then(|| (step.function(), step.number.get()))
}
