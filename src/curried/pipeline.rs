//! `pipe` and `compose`. The callees are the stages in running order.
//!
//! A stage that is itself a pipeline is not copied in, which would make a chain built in a loop quadratic. It is
//! entered from a list of the stages still to run, so the chain needs no native stack either.

use super::arguments::{call_target, only_argument};
use super::{describe, wrapper};
use crate::engine::{Args, Blueprint, Callee, Function, Kind, List, Object, Outcome, Param, Signature, Type, list};

/// The most stages of a pipeline that counts as a link of a chain.
const LONGEST_LINK: usize = 8;

pub static PIPE: Kind = wrapper("pipe", call);
pub static COMPOSE: Kind = Kind {
    describe: |function, description| describe::callees(function, function.callees().iter().rev(), description),
    ..wrapper("compose", call)
};
static IDENTITY: Kind = wrapper("identity", |function, args| Ok(only_argument(function, args)?.into_dereferenced()));

/// The function's `number` says whether any stage is a pipeline.
pub fn create(kind: &'static Kind, stages: List<Callee>) -> Object {
    let Some(first) = stages.first() else {
        return Blueprint::new(&IDENTITY, Signature::of(&[Param::own("value", Type::Mixed)], 1, None)).build([], &[]);
    };
    // In a loop, each link would become a candidate for the collector, which would walk the whole chain for every
    // ten thousand of them.
    let previous_links = stages.iter().filter_map(as_pipeline).filter(|inner| inner.callees().len() <= LONGEST_LINK);
    previous_links.flat_map(Function::callees).for_each(Callee::mark_alive);
    let number = stages.iter().any(|stage| as_pipeline(stage).is_some()).into();
    Blueprint { number, ..Blueprint::new(kind, first.signature()) }.build(stages, &[])
}

fn as_pipeline(stage: &Callee) -> Option<Function<'_>> {
    stage.as_curried().filter(|function| function.is(&PIPE) || function.is(&COMPOSE))
}

fn call(function: Function, args: Args) -> Outcome {
    if function.number() != 0 {
        return call_nested(function, args);
    }
    let mut value = call_target(function, args)?;
    for stage in &function.callees()[1..] {
        value = stage.call_one(value)?;
    }
    Ok(value)
}

#[inline(never)]
fn call_nested(function: Function, args: Args) -> Outcome {
    let mut waiting = list([]);
    let mut value = start(function, args, &mut waiting)?;
    while let Some(stages) = waiting.pop() {
        let [stage, rest @ ..] = stages else { continue };
        if !rest.is_empty() {
            waiting.push(rest);
        }
        value = match as_pipeline(stage) {
            Some(inner) => start(inner, Args::positional(&mut [value]), &mut waiting)?,
            None => stage.call_one(value)?,
        };
    }
    Ok(value)
}

/// Runs the innermost first stage, and notes the stages that follow it.
#[inline(always)]
fn start<'a>(mut pipeline: Function<'a>, args: Args, waiting: &mut List<&'a [Callee]>) -> Outcome {
    loop {
        waiting.push(&pipeline.callees()[1..]);
        match as_pipeline(pipeline.target()) {
            Some(inner) => pipeline = inner,
            None => return call_target(pipeline, args),
        }
    }
}
