//! What a stage makes of a `Traversable`: a lazy result, which runs only while it is iterated.

use super::pass::{self, Pass};
use super::rule::Stage;
use crate::engine::{Erased, LazyIterable, Object, This, Value, fields};

fields! {
    /// One stage over its source.
    pub struct Link {
        /// It never starts. Each iteration gets a fresh one.
        pub(super) pass: Erased<dyn Pass>,
        pub(super) source: Value,
        pub(super) wants_nothing: bool,
        /// Nothing if it only hands them on.
        pub(super) wants_keys: Option<bool>,
        has_callback: bool,
        spares_source_keys: bool,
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
        has_callback: stage.callback().is_some(),
        spares_source_keys: S::SPARES_SOURCE_KEYS,
    })
    .into()
}

fn wants_keys<S: Stage>(stage: &S) -> Option<bool> {
    (stage.reads_keys() || S::DROPS_KEYS).then(|| stage.reads_keys())
}

/// Whether a callback comes before the keys are dropped. Its stage asks for them as a generator would: before the
/// callback can move the source. The links are the outermost first.
pub(super) fn hands_keys_past_callback(links: &[&Link]) -> bool {
    links.iter().rev().take_while(|link| link.wants_keys.is_none()).any(|link| link.has_callback)
        && !links.iter().any(|link| link.spares_source_keys)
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
