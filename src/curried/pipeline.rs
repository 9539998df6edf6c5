//! `pipe` and `compose`.
//!
//! A stage that is itself a pipeline is not copied in, which would make a chain built in a loop quadratic. It is
//! entered from a list of the stages still to run, so the chain needs no native stack either.

use super::arguments::{call_target, only_value};
use super::blame;
use crate::engine::{
    Args, Callee, Inert, Kind, List, Listed, MOST_AMENDMENTS, Outcome, Outline, OwnedFunction, Param, Parameters, Part,
    Returns, Shape, Takes, This, Thrown, Type, list, state,
};

/// The most stages of a pipeline that counts as a link of a chain.
const LONGEST_LINK: usize = 8;

/// The order in which the stages were written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Written {
    FirstToLast,
    LastToFirst,
}

impl Inert for Written {}

state! {
    struct Pipeline {
        /// In running order. There is at least one.
        stages: List<Callee>,
        written: Written,
        /// Whether any stage is a pipeline.
        is_nested: bool,
    }
}

#[inline(always)]
pub fn create(written: Written, mut stages: List<Callee>) -> OwnedFunction {
    if written == Written::LastToFirst {
        stages.reverse();
    }
    let Some(first) = stages.first() else { return Takes::values(Shape::ONE_VALUE).draft().build(NoStages {}) };
    let is_nested = stages.iter().any(|stage| as_pipeline(stage).is_some());
    if is_nested {
        // In a loop, each link would become a candidate for the collector, which would walk the whole chain for every
        // ten thousand of them.
        let previous_links = stages.iter().filter_map(as_pipeline).map(|inner| &inner.state().stages);
        previous_links.filter(|inner| inner.len() <= LONGEST_LINK).flatten().for_each(Callee::mark_alive);
    }
    Takes::like(first).draft().build(Pipeline { stages, written, is_nested })
}

fn as_pipeline(stage: &Callee) -> Option<This<'_, Pipeline>> {
    stage.as_curried()?.as_kind()
}

impl Kind for Pipeline {
    const NAME: &str = "pipe";

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        if this.is_nested {
            return call_nested(this, args);
        }
        let (last_purpose, mut stages) = (args.purpose, this.stages[1..].iter());
        let purpose = |later: usize| if later == 0 { last_purpose } else { last_purpose.intermediate() };
        let mut result = call_target(this.function(), &this.stages[0], Args { purpose: purpose(stages.len()), ..args });
        loop {
            match (result, stages.next()) {
                (Ok(value), Some(stage)) => result = stage.call_one(value, purpose(stages.len())),
                (Ok(value), None) => return Ok(value),
                (Err(thrown), next) => return Err(failed(thrown, this, stages.len() + usize::from(next.is_some()))),
            }
        }
    }

    fn returns(&self) -> Returns<'_> {
        match &self.stages[..] {
            [only] => Returns::Of(only),
            stages => stages.last().map_or(Returns::Unknown, |last| Returns::OfCall(last, 1)),
        }
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        let stages = &this.state().stages;
        Outline::Wrapper(list([if this.written == Written::FirstToLast {
            Part::Callees(stages)
        } else {
            Part::Reversed(stages)
        }]))
    }

    fn name(&self) -> &'static str {
        if self.written == Written::FirstToLast { Self::NAME } else { "compose" }
    }
}

/// The stages still to run, innermost pipeline last. None of the slices is empty.
type Waiting<'a> = List<&'a [Callee]>;

#[inline(never)]
fn call_nested(this: This<Pipeline>, args: Args) -> Outcome {
    let (purpose, mut waiting) = (args.purpose, list([]));
    let mut result = start(this, args, &mut waiting);
    loop {
        let value = result.map_err(|thrown| failed_inside(thrown, this, &waiting))?;
        let Some([stage, rest @ ..]) = waiting.pop() else { return Ok(value) };
        waiting.extend(Some(rest).filter(|rest| !rest.is_empty()));
        result = match as_pipeline(stage) {
            Some(inner) => start(inner, Args::positional(&mut [value], purpose), &mut waiting),
            None => stage.call_one(value, if waiting.is_empty() { purpose } else { purpose.intermediate() }),
        };
    }
}

/// For the stage that has this many after it.
#[cold]
#[inline(never)]
fn failed(thrown: Thrown, this: This<Pipeline>, later: usize) -> Thrown {
    let index = this.stages.len() - 1 - later;
    match this.written {
        _ if this.stages.len() == 1 => thrown,
        Written::FirstToLast => blame::pipe_stage(thrown, this.function(), &this.stages[index], index + 1),
        Written::LastToFirst => blame::pipe_stage(thrown, this.function(), &this.stages[index], later + 1),
    }
}

/// What still waits tells which stage of each pipeline was running: one that has nothing waiting was at its last.
#[cold]
#[inline(never)]
fn failed_inside(thrown: Thrown, outermost: This<Pipeline>, waiting: &Waiting) -> Thrown {
    let (mut running, mut waiting, mut next) = (list([]), waiting.iter().peekable(), Some(outermost));
    while let Some(pipeline) = next {
        let stages = &pipeline.state().stages;
        let later =
            waiting.next_if(|rest| rest.as_ptr_range().end == stages.as_ptr_range().end).map_or(0, |rest| rest.len());
        running.extend((stages.len() > 1).then_some((pipeline, later)));
        next = as_pipeline(&stages[stages.len() - 1 - later]);
    }
    let innermost = running.into_iter().rev().take(MOST_AMENDMENTS);
    innermost.fold(thrown, |thrown, (pipeline, later)| failed(thrown, pipeline, later))
}

/// Runs the innermost first stage, and notes the stages that follow it.
#[inline(always)]
fn start<'a>(mut pipeline: This<'a, Pipeline>, args: Args, waiting: &mut Waiting<'a>) -> Outcome {
    loop {
        let stages = &pipeline.state().stages;
        waiting.extend(Some(&stages[1..]).filter(|rest| !rest.is_empty()));
        match as_pipeline(&stages[0]) {
            Some(inner) => pipeline = inner,
            None => {
                return call_target(
                    pipeline.function(),
                    &stages[0],
                    if waiting.is_empty() { args } else { args.intermediate() },
                );
            }
        }
    }
}

/// Reads a function as a pipe, from its first stage on. Any other function is a pipe of one.
pub struct Stages<'a>(Waiting<'a>);

impl<'a> Stages<'a> {
    pub fn of(function: &'a Callee) -> Self {
        Self(list([std::slice::from_ref(function)]))
    }

    /// The next stage that is no pipeline itself.
    pub fn peek(&mut self) -> Option<&'a Callee> {
        loop {
            let next = &self.0.last()?[0];
            let Some(inner) = as_pipeline(next) else { return Some(next) };
            self.advance();
            self.0.push(&inner.state().stages);
        }
    }

    pub fn advance(&mut self) {
        if let Some([_, rest @ ..]) = self.0.pop() {
            self.0.extend(Some(rest).filter(|rest| !rest.is_empty()));
        }
    }

    /// In running order.
    pub fn rest(self) -> List<&'a Callee> {
        list(self.0.into_iter().rev().flatten())
    }
}

state! {
    struct NoStages {}
}

impl Kind for NoStages {
    const NAME: &str = "identity";
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|_| Listed::own([Param::own("value", Type::Mixed)], None));

    fn call(this: This<Self>, args: Args) -> Outcome {
        only_value(this.function(), args)
    }
}
