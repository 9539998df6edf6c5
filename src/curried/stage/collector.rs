//! Runs a stage or an ending inside another ending, which hands it the items one at a time.
//!
//! One object serves all the groups, and keeps a list with the progress of each. An object for each group would take
//! more time and memory.

use super::ending::Need;
use super::entry::{Changed, Element, Entry};
use super::failure;
use super::nesting::Nesting;
use super::passing::{Flow, Stage};
use crate::engine::{
    Boxed, Function, Item, List, Origin, Outcome, This, Thrown, Value, boxed, check_interrupt, ensure_stack, list,
};

/// Any number of runs of one ending, with the stages before it. They are numbered from 0 as they start.
pub trait Collector {
    fn start(&mut self) -> Outcome<Need>;

    /// A run that has had enough ignores the item, and says so again.
    fn add(&mut self, run: usize, key: &Value, value: &Value) -> Outcome<Need>;

    /// Called once for each run.
    fn result(&mut self, run: usize) -> Outcome;
}

pub type AnyCollector<'a> = Boxed<dyn Collector + 'a>;

/// Makes a collector of a `CurriedFunction`. It is the tag of every stage's and ending's kind.
pub enum Plug {
    /// It takes the collector that its items go on to.
    Stage(for<'a> fn(Function<'a>, AnyCollector<'a>) -> AnyCollector<'a>),
    Ending(for<'a> fn(Function<'a>) -> Outcome<AnyCollector<'a>>),
}

impl Plug {
    pub const fn of_stage<S: Stage>() -> Self {
        Self::Stage(|function, next| {
            let stage = function.as_kind::<S>().expect("the plug is that of its kind");
            allocator_api2::unsize_box!(boxed(StageRuns { stage, runs: list([]), next }))
        })
    }

    pub const fn of_ending<E: Nesting>() -> Self {
        Self::Ending(|function| {
            of_ending(function.as_kind::<E>().expect("the plug is that of its kind").state(), function.origin())
        })
    }
}

pub fn of_ending<E: Nesting>(ending: &E, origin: Origin) -> Outcome<AnyCollector<'_>> {
    Ok(allocator_api2::unsize_box!(boxed(EndingRuns { ending, origin, inner: ending.inner()?, runs: list([]) })))
}

struct EndingRuns<'a, E: Nesting> {
    ending: &'a E,
    origin: Origin,
    inner: E::Inner<'a>,
    /// `None` once it has given its result.
    runs: List<Option<(E::Progress, Need)>>,
}

impl<E: Nesting> EndingRuns<'_, E> {
    fn ensure_stack() -> Outcome<()> {
        if E::IS_RECURSIVE { ensure_stack() } else { Ok(()) }
    }
}

impl<E: Nesting> Collector for EndingRuns<'_, E> {
    fn start(&mut self) -> Outcome<Need> {
        Self::ensure_stack()?;
        let (progress, need) = self.ending.start(&mut self.inner)?;
        self.runs.push(Some((progress, need)));
        Ok(need)
    }

    fn add(&mut self, run: usize, key: &Value, value: &Value) -> Outcome<Need> {
        let Some((progress, need @ Need::More)) = &mut self.runs[run] else { return Ok(Need::Enough) };
        Self::ensure_stack()?;
        let answer = self.ending.accept(&mut self.inner, progress, &mut Element::new(key, value, None));
        *need = answer.map_err(|thrown| failure::inside(thrown, self.ending, &self.origin, Some(key)))?;
        Ok(*need)
    }

    fn result(&mut self, run: usize) -> Outcome {
        Self::ensure_stack()?;
        let (progress, _) = self.runs[run].take().expect("a run gives one result");
        let result = self.ending.result(&mut self.inner, progress);
        result.map_err(|thrown| failure::inside(thrown, self.ending, &self.origin, None))
    }
}

struct StageRuns<'a, S: Stage> {
    stage: This<'a, S>,
    /// `None` once it takes no more items.
    runs: List<Option<S::Progress>>,
    next: AnyCollector<'a>,
}

impl<S: Stage> Collector for StageRuns<'_, S> {
    fn start(&mut self) -> Outcome<Need> {
        ensure_stack()?;
        let is_open = self.next.start()? == Need::More && !self.stage.wants_nothing();
        self.runs.push(is_open.then(Default::default));
        Ok(if is_open { Need::More } else { Need::Enough })
    }

    fn add(&mut self, run: usize, key: &Value, value: &Value) -> Outcome<Need> {
        let (stage, next) = (self.stage, &mut *self.next);
        let Some(progress) = &mut self.runs[run] else { return Ok(Need::Enough) };
        ensure_stack()?;
        let (flow, item) = Changed::by(Element::new(key, value, None), |entry| stage.accept(progress, entry));
        let need = match flow.map_err(|thrown| failed(thrown, stage, Some(key)))? {
            Flow::Pass => next.add(run, item.key.as_ref().unwrap_or(key), item.value()),
            Flow::PassLast => next.add(run, item.key.as_ref().unwrap_or(key), item.value()).and(Ok(Need::Enough)),
            Flow::Skip => Ok(Need::More),
            Flow::Stop => Ok(Need::Enough),
            Flow::Expand => drain(stage, progress, next, run, Some(key)),
        }?;
        drop(item);
        if need == Need::Enough {
            self.runs[run] = None;
        }
        Ok(need)
    }

    fn result(&mut self, run: usize) -> Outcome {
        ensure_stack()?;
        if let Some(mut progress) = self.runs[run].take()
            && self.stage.finish(&mut progress).map_err(|thrown| failed(thrown, self.stage, None))?
        {
            drain(self.stage, &mut progress, &mut *self.next, run, None)?;
        }
        self.next.result(run)
    }
}

/// Hands on what the stage has more to give. `source_key` is that of the item which it expands.
#[inline(never)]
fn drain<S: Stage>(
    stage: This<S>,
    progress: &mut S::Progress,
    next: &mut dyn Collector,
    run: usize,
    source_key: Option<&Value>,
) -> Outcome<Need> {
    while let Some(Item { key, value }) = stage.more(progress).map_err(|thrown| failed(thrown, stage, source_key))? {
        if next.add(run, &key, &value)? == Need::Enough {
            return Ok(Need::Enough);
        }
        check_interrupt()?;
    }
    Ok(Need::More)
}

#[cold]
#[inline(never)]
fn failed<S: Stage>(thrown: Thrown, stage: This<S>, key: Option<&Value>) -> Thrown {
    failure::inside(thrown, stage.state(), &stage.function().origin(), key)
}
