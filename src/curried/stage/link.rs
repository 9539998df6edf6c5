//! What a stage makes of a `Traversable`: a lazy result, which runs only while it is iterated.

use super::pass::{self, Pass};
use super::rule::Stage;
use crate::engine::*;

fields! {
    /// One stage over its source.
    pub struct Link {
        /// It never starts. Each iteration gets a fresh one.
        pub(super) pass: Erased<dyn Pass>,
        pub(super) source: Value,
        pub(super) wants_nothing: bool,
        /// Nothing if it only hands them on.
        pub(super) wants_keys: Option<bool>,
    }
}

#[inline(never)]
pub fn over<S: Stage>(source: Value, stage: This<S>) -> Value {
    let (wants_nothing, wants_keys) = (stage.wants_nothing(), wants_keys(stage.state()));
    LazyIterable::holding(Link {
        pass: pass::of(stage.state(), stage.function().origin()),
        source,
        wants_nothing,
        wants_keys,
    })
    .into()
}

/// One that hands them on past a callback asks as a generator would: before the callback can move the source.
fn wants_keys<S: Stage>(stage: &S) -> Option<bool> {
    match S::DROPS_KEYS {
        true => Some(stage.reads_keys()),
        false => (stage.reads_keys() || stage.callback().is_some()).then_some(true),
    }
}

impl Link {
    /// This one, and those in its source.
    pub(super) fn inwards(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |link| LazyIterable::content_of(link.source.as_object()?))
    }
}

/// Whether it is a lazy result whose source may give nothing the second time.
pub fn may_be_read_once(object: &Object) -> bool {
    let innermost = LazyIterable::<Link>::content_of(object).and_then(|link| link.inwards().last());
    innermost.is_some_and(|link| !link.source.as_object().is_some_and(Object::is_array_wrapper))
}
