//! Runs a stage or an ending over an array.

use std::mem::ManuallyDrop;

use super::ending::Need;
use super::entry::{Changed, Element};
use super::nesting::Nesting;
use super::operation::Operation;
use super::passing::{Flow, Stage};
use super::{failure, keys};
use crate::engine::{Array, Item, Key, Outcome, Reserved, This, Thrown, Value, as_builtin, check_interrupt};

#[inline(never)]
pub fn run_stage<S: Stage>(stage: This<S>, items: Value) -> Outcome {
    let array = items.as_array().expect("the items are an array");
    as_builtin(
        #[inline(always)]
        || {
            let mut run =
                StageRun { stage, progress: S::Progress::default(), results: stage.room_for_results(array.len()) };
            if !stage.wants_nothing()
                && feed(stage, array, &mut run)? == Need::More
                && stage.finish(&mut run.progress).map_err(|thrown| failed(thrown, stage, None))?
            {
                if S::REORDERS {
                    run.results.skip_packed_form();
                }
                run.drain()?;
            }
            Ok(run.results.into())
        },
    )
}

#[inline(never)]
pub fn run_ending<E: Nesting>(ending: This<E>, items: Value) -> Outcome {
    let array = items.as_array().expect("the items are an array");
    as_builtin(
        #[inline(always)]
        || {
            let mut inner = ending.state().inner()?;
            let (progress, need) = ending.start(&mut inner)?;
            let mut run = EndingRun { ending: ending.state(), inner, progress };
            if need == Need::More {
                feed(ending, array, &mut run)?;
            }
            ending.result(&mut run.inner, run.progress).map_err(|thrown| failed(thrown, ending, None))
        },
    )
}

/// An operation and its progress through the array.
trait Run {
    fn give(&mut self, key: Key, lent: &Value, frame: Option<&mut Reserved>) -> Outcome<Need>;

    /// A callback may assign to the reference, and the value that it was given is the one that counts.
    #[inline(never)]
    fn give_copy(&mut self, key: Key, copy: Value) -> Outcome<Need> {
        self.give(key, &copy, None)
    }
}

/// The first callback gets one call frame for all the elements.
#[inline(always)]
fn feed<O: Operation>(operation: This<O>, array: &Array, run: &mut impl Run) -> Outcome<Need> {
    match operation.state().callbacks().next() {
        None => give_each(operation, array, run, None),
        Some(callback) => callback.function.reserve(
            #[inline(always)]
            |frame| give_each(operation, array, run, Some(frame)),
        ),
    }
}

#[inline(always)]
fn give_each<O: Operation>(
    operation: This<O>,
    array: &Array,
    run: &mut impl Run,
    mut frame: Option<&mut Reserved>,
) -> Outcome<Need> {
    for (key, value) in array.iter() {
        let frame = frame.as_deref_mut();
        // A call of the callback notices a timeout by itself.
        if frame.is_none() {
            check_interrupt()?;
        }
        // As in `Changed::by`.
        let value = ManuallyDrop::new(value);
        let need = match value.is_reference() {
            true => run.give_copy(key, value.dereferenced()),
            false => run.give(key, &value, frame),
        };
        drop(ManuallyDrop::into_inner(value));
        match need {
            Ok(Need::More) => {}
            Ok(Need::Enough) => return Ok(Need::Enough),
            Err(thrown) => return Err(failed(thrown, operation, Some(key))),
        }
    }
    Ok(Need::More)
}

struct EndingRun<'a, E: Nesting> {
    ending: &'a E,
    inner: E::Inner<'a>,
    progress: E::Progress,
}

impl<E: Nesting> Run for EndingRun<'_, E> {
    #[inline(always)]
    fn give(&mut self, key: Key, lent: &Value, frame: Option<&mut Reserved>) -> Outcome<Need> {
        self.ending.accept(&mut self.inner, &mut self.progress, &mut Element::new(key, lent, frame))
    }
}

struct StageRun<'a, S: Stage> {
    stage: This<'a, S>,
    progress: S::Progress,
    results: Array,
}

impl<S: Stage> Run for StageRun<'_, S> {
    #[inline(always)]
    fn give(&mut self, key: Key, lent: &Value, frame: Option<&mut Reserved>) -> Outcome<Need> {
        let (flow, Changed { key: new_key, value: new_value, .. }) = Changed::by(
            Element::new(key, lent, frame),
            #[inline(always)]
            |entry| self.stage.accept(&mut self.progress, entry),
        );
        let flow = flow?;
        match flow {
            Flow::Pass | Flow::PassLast => {
                self.add(new_key.as_ref().map_or(key, literal_key), new_value.unwrap_or_else(|| lent.clone()))?
            }
            Flow::Expand => self.drain()?,
            Flow::Skip | Flow::Stop => {}
        }
        Ok(if matches!(flow, Flow::PassLast | Flow::Stop) { Need::Enough } else { Need::More })
    }
}

impl<S: Stage> StageRun<'_, S> {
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
fn failed<O: Operation>(thrown: Thrown, operation: This<O>, key: Option<Key>) -> Thrown {
    failure::at(operation.state(), operation.function().origin(), &|| key.map(Value::from));
    thrown
}

fn literal_key(key: &Value) -> Key<'_> {
    key.as_key().expect("a stage gives an array integers and strings as keys")
}
