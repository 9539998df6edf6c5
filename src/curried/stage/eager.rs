//! A stage over an array, which runs at once.

use std::mem::ManuallyDrop;

use super::entry::Element;
use super::rule::{Flow, Stage};
use super::{failure, keys};
use crate::engine::{Array, Item, Key, Outcome, Reserved, This, Thrown, Value, as_builtin, check_interrupt};

struct Pass<'a, S: Stage> {
    stage: This<'a, S>,
    progress: S::Progress,
    results: Array,
}

#[inline(never)]
pub fn run<S: Stage>(stage: This<S>, items: Value) -> Outcome {
    let array = items.as_array().expect("the items are an array");
    as_builtin(
        #[inline(always)]
        || run_over(stage, array),
    )
}

#[inline(always)]
fn run_over<S: Stage>(stage: This<S>, array: &Array) -> Outcome {
    let results = Array::with_room(stage.least_results(array.len()));
    let mut pass = Pass { stage, progress: S::Progress::default(), results };
    match stage.state().callback() {
        _ if stage.wants_nothing() => {}
        None => pass.over(array, None)?,
        Some(callback) => callback.function.reserve(
            #[inline(always)]
            |frame| pass.over(array, Some(frame)),
        )?,
    }
    Ok(S::END.map_or(pass.results.into(), |(_, result)| result(&stage, pass.progress)))
}

impl<S: Stage> Pass<'_, S> {
    #[inline(always)]
    fn over(&mut self, array: &Array, mut frame: Option<&mut Reserved>) -> Outcome<()> {
        for (key, value) in array.iter() {
            let frame = frame.as_deref_mut();
            // A callback sees to that itself.
            if frame.is_none() {
                check_interrupt()?;
            }
            match if value.is_reference() { self.give_copy(key, &value) } else { self.give(key, &value, frame) } {
                Ok(true) => {}
                Ok(false) => return Ok(()),
                Err(thrown) => return Err(failed(thrown, self.stage, Some(key))),
            }
        }
        let has_more = self.stage.finish(&mut self.progress).map_err(|thrown| failed(thrown, self.stage, None))?;
        if has_more { self.drain() } else { Ok(()) }
    }

    /// The callback may change what a reference refers to, and the value that it was given is the one that counts.
    #[inline(never)]
    fn give_copy(&mut self, key: Key, reference: &Value) -> Outcome<bool> {
        self.give(key, &reference.dereferenced(), None)
    }

    /// Says whether the stage wants more.
    #[inline(always)]
    fn give(&mut self, key: Key, lent: &Value, frame: Option<&mut Reserved>) -> Outcome<bool> {
        // With nothing to release on a panic, the entry stays in registers.
        let mut entry = ManuallyDrop::new(Element { frame, key, lent, new_key: None, new_value: None });
        let flow = self.stage.accept(&mut self.progress, &mut *entry);
        let Element { new_key, new_value, .. } = ManuallyDrop::into_inner(entry);
        let flow = flow?;
        match flow {
            Flow::Pass | Flow::PassLast => {
                self.add(new_key.as_ref().map_or(key, literal_key), new_value.unwrap_or_else(|| lent.clone()))?
            }
            Flow::Expand => self.drain()?,
            Flow::Skip | Flow::Stop => {}
        }
        Ok(!matches!(flow, Flow::PassLast | Flow::Stop))
    }

    #[inline(always)]
    fn add(&mut self, key: Key, value: Value) -> Outcome<()> {
        const ADVICE: &str = "group_by() to keep every item, or unique() before it to keep the first";
        if self.results.append(key, value) { Ok(()) } else { Err(keys::repeated(self.stage.state(), key, ADVICE)) }
    }

    #[inline(never)]
    fn drain(&mut self) -> Outcome<()> {
        while let Some(Item { key, value }) = self.stage.more(&mut self.progress)? {
            self.add(literal_key(&key), value)?;
            check_interrupt()?;
        }
        Ok(())
    }
}

#[cold]
#[inline(never)]
fn failed<S: Stage>(thrown: Thrown, stage: This<S>, key: Option<Key>) -> Thrown {
    failure::at(stage.state(), stage.function().origin(), key.and(Some(&|| key.map(Value::from))));
    thrown
}

fn literal_key(key: &Value) -> Key<'_> {
    key.as_key().expect("a stage gives an array integers and strings as keys")
}
