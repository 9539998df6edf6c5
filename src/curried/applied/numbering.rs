//! A step that is made on the way to a verdict gets a number, which tells it from an older function that is only data.

use std::sync::atomic::{AtomicU32, Ordering};

use super::state::Applied;
use crate::engine::{Function, OwnedFunction, Purpose, Value};

/// The number of the latest such step. Threads share it, as they never see each other's functions.
static LATEST: AtomicU32 = AtomicU32::new(0);

/// That of a step which is made to be remembered. The others are odd, and zero stands for none.
const KEPT: u32 = 2;

/// A new step, as the result of a call with this purpose.
pub fn numbered(step: OwnedFunction, purpose: Purpose) -> Value {
    if !matches!(purpose, Purpose::Result | Purpose::Intermediate)
        && let Some(step) = step.get().as_kind::<Applied>()
    {
        step.number.set(if purpose == Purpose::Verdict { LATEST.fetch_add(2, Ordering::Relaxed) | 1 } else { KEPT });
    }
    step.into()
}

/// A remembered result, for a call with this purpose. A step counts as made again, so that it cannot pass for data.
#[inline(always)]
pub fn recalled(result: Value, purpose: Purpose) -> Value {
    match (purpose == Purpose::Verdict).then(|| as_numbered(&result)).flatten() {
        Some((step, _)) => numbered(step.to_owned(), purpose),
        None => result,
    }
}

/// Every later step gets a higher number than this, until the numbers start again.
pub fn latest_number() -> u32 {
    LATEST.load(Ordering::Relaxed)
}

/// The value and its number, if it is such a step.
pub fn as_numbered(value: &Value) -> Option<(Function<'_>, u32)> {
    let step = Function::of(value.as_object()?)?.as_kind::<Applied>()?;
    (step.number.get() != 0).then(|| (step.function(), step.number.get()))
}
