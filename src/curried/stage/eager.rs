//! A stage over an array, which runs at once.

use std::borrow::Cow;
use std::mem::ManuallyDrop;

use super::callback::Callback;
use super::rule::{Entry, EntryKey, Flow, Stage};
use crate::engine::*;

#[inline(always)]
pub fn run<S: Stage>(stage: &S, array: &Array) -> Outcome {
    match stage.callback() {
        _ if stage.wants_nothing() => Ok(Array::new().into()),
        None => pass(stage, array, Callback::new(None, None)),
        function @ Some(callee) => callee.repeat(
            #[inline(always)]
            |repeated| pass(stage, array, Callback::new(function, Some(repeated))),
        ),
    }
}

#[inline(always)]
fn pass<S: Stage>(stage: &S, array: &Array, mut callback: Callback) -> Outcome {
    let (mut progress, mut results) =
        (S::Progress::default(), ArrayBuilder::with_room(stage.least_results(array.len())));
    for (key, value) in array.iter() {
        // The callback may change what a reference refers to, and the value that it was given is the one that counts.
        let value = if value.is_reference() { Cow::Owned(value.dereferenced()) } else { Cow::Borrowed(value) };
        // With nothing to release on a panic, the entry stays in registers.
        let mut entry = ManuallyDrop::new(Entry { key: EntryKey::Lent(key), value });
        let flow = stage.accept(&mut progress, &mut callback, &mut entry);
        let (key, value) = match ManuallyDrop::into_inner(entry) {
            Entry { key: EntryKey::Lent(key), value } if matches!(flow, Ok(Flow::Pass)) => {
                results.set(key, value.into_owned());
                continue;
            }
            Entry { key, value } => (key, value),
        };
        let flow = flow?;
        match flow {
            Flow::Pass | Flow::PassLast => add(&mut results, &key.into_value(), value.into_owned()),
            Flow::Expand => drain(stage, &mut progress, &mut results)?,
            Flow::Skip | Flow::Stop => {}
        }
        if matches!(flow, Flow::PassLast | Flow::Stop) {
            return Ok(results.finish().into());
        }
    }
    if stage.finish(&mut progress)? {
        drain(stage, &mut progress, &mut results)?;
    }
    Ok(results.finish().into())
}

#[inline(never)]
fn drain<S: Stage>(stage: &S, progress: &mut S::Progress, results: &mut ArrayBuilder) -> Outcome<()> {
    while let Some(Item { key, value }) = stage.more(progress)? {
        add(results, &key, value);
        check_interrupt()?;
    }
    Ok(())
}

#[inline(always)]
fn add(results: &mut ArrayBuilder, key: &Value, value: Value) {
    let key = match key.view() {
        View::Int(index) => Key::Index(index),
        View::String(name) => Key::Name(name),
        _ => unreachable!("a stage gives an array integers and strings as keys"),
    };
    results.set(key, value);
}
