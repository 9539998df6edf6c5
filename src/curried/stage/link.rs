//! What a stage makes of a `Traversable`: a lazy result, which runs only while it is iterated.

use super::pass::{self, Pass};
use super::passing::Stage;
use crate::engine::{Erased, LazyIterable, Object, This, Value, fields};

fields! {
    /// The content of a `LazyIterable`: one stage and its source, which may be another `LazyIterable`.
    pub struct Link {
        /// Only a template: each iteration runs a fresh copy.
        pub(super) pass: Erased<dyn Pass>,
        pub(super) source: Value,
        pub(super) wants_nothing: bool,
        /// Whether it needs its source's keys. `None` if it only hands them on, so that later stages decide.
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
        has_callback: stage.callbacks().next().is_some(),
        spares_source_keys: S::SPARES_SOURCE_KEYS,
    })
    .into()
}

fn wants_keys<S: Stage>(stage: &S) -> Option<bool> {
    (stage.reads_keys() || S::DROPS_KEYS).then(|| stage.reads_keys())
}

/// Whether a stage with a callback gets the source's keys, as `map` in `pipe(map($f), to_list())` does. The source is
/// then asked for each key, as a generator would ask: before the callback can advance it. `links` has the last stage
/// first.
pub(super) fn hands_keys_past_callback(links: &[&Link]) -> bool {
    links.iter().rev().take_while(|link| link.wants_keys.is_none()).any(|link| link.has_callback)
        && !links.iter().any(|link| link.spares_source_keys)
}

impl Link {
    /// This link, and then each earlier one, down to the source.
    pub(super) fn inwards(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |link| LazyIterable::content_of(link.source.as_object()?))
    }
}

/// Whether it is a lazy result whose source may give nothing the second time.
pub fn may_be_read_once(object: &Object) -> bool {
    let innermost = LazyIterable::<Link>::content_of(object).and_then(|link| link.inwards().last());
    innermost.is_some_and(|link| !link.source.as_object().is_some_and(Object::is_array_wrapper))
}
