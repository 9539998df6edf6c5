//! Takes apart a function that `group_by` or `summary` runs, so that its stages get the items one at a time.

use super::collector::{self, AnyCollector, Plug};
use super::ending::{Ending, Need};
use crate::curried::pipeline::Stages;
use crate::engine::{Callee, Function, List, Origin, Outcome, Purpose, Value, check_interrupt, ensure_stack, list};

/// The methods are those of [`collector::Collector`].
pub struct Inner<'a> {
    /// The leading stages, and their ending.
    head: AnyCollector<'a>,
    /// The rest of a pipe, which runs on the ending's result.
    rest: List<&'a Callee>,
}

impl<'a> Inner<'a> {
    /// `None` unless it is a stage or an ending, or a pipe that begins with one. `stand_in` follows stages that have no
    /// ending.
    pub fn of(function: &'a Callee, stand_in: &'a impl Ending) -> Outcome<Option<Self>> {
        let mut stages = Stages::of(function);
        let Some((first, _)) = stages.peek().and_then(with_plug) else { return Ok(None) };
        let head = plug_in(&mut stages, stand_in, first)?;
        Ok(Some(Self { head, rest: stages.rest() }))
    }

    /// For any other function, which gets what the ending makes of the items.
    pub fn after(ending: &'a impl Ending, function: &'a Callee) -> Outcome<Self> {
        Ok(Self { head: collector::of_ending(ending, Origin::here())?, rest: list([function]) })
    }

    pub fn start(&mut self) -> Outcome<Need> {
        self.head.start()
    }

    #[inline(always)]
    pub fn add(&mut self, run: usize, key: &Value, value: &Value) -> Outcome<Need> {
        self.head.add(run, key, value)
    }

    pub fn result(&mut self, run: usize) -> Outcome {
        let first = self.head.result(run)?;
        check_interrupt()?;
        self.rest.iter().try_fold(first, |value, function| function.call_one(value, Purpose::Intermediate))
    }
}

fn with_plug(callee: &Callee) -> Option<(Function<'_>, &'static Plug)> {
    let function = callee.as_curried()?;
    Some((function, function.tag()?))
}

/// It recurses, as dropping the collectors will. So too long a chain is an `Error` here, and no crash there.
fn plug_in<'a>(stages: &mut Stages<'a>, stand_in: &'a impl Ending, latest: Function) -> Outcome<AnyCollector<'a>> {
    ensure_stack()?;
    check_interrupt()?;
    let Some((function, plug)) = stages.peek().and_then(with_plug) else {
        return collector::of_ending(stand_in, latest.origin());
    };
    stages.advance();
    match plug {
        Plug::Stage(before) => Ok(before(function, plug_in(stages, stand_in, function)?)),
        Plug::Ending(collector) => collector(function),
    }
}
