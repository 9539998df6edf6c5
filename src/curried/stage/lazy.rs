//! The stages over a `Traversable`, which run only while their result is iterated.
//!
//! A stage over another stage's result is not walked through that result. An iteration lines all of them up, and takes
//! each item through them in one loop, so a nest of any depth needs no native stack.

use super::rule::{Flow, Stage};
use crate::engine::*;

/// A stage and its progress, whatever their types.
trait Pass: AnyFields {
    fn fresh(&self) -> Erased<dyn Pass>;
    fn accept(&mut self, item: &mut Item) -> Outcome<Flow>;
    fn more(&mut self) -> Outcome<Option<Item>>;
    fn finish(&mut self) -> Outcome<bool>;
}

fn pass_of<S: Stage>(stage: &S) -> Erased<dyn Pass> {
    Erased(allocator_api2::unsize_box!(boxed((stage.clone(), S::Progress::default()))))
}

impl<S: Stage> Pass for (S, S::Progress) {
    fn fresh(&self) -> Erased<dyn Pass> {
        pass_of(&self.0)
    }

    fn accept(&mut self, item: &mut Item) -> Outcome<Flow> {
        self.0.accept(&mut self.1, item)
    }

    fn more(&mut self) -> Outcome<Option<Item>> {
        self.0.more(&mut self.1)
    }

    fn finish(&mut self) -> Outcome<bool> {
        self.0.finish(&mut self.1)
    }
}

fields! {
    /// One stage over its source.
    pub struct Link {
        /// It never starts. Each iteration gets a fresh one.
        pass: Erased<dyn Pass>,
        source: Value,
        wants_nothing: bool,
        /// Nothing if it only hands them on.
        wants_keys: Option<bool>,
    }
}

#[inline(never)]
pub fn over<S: Stage>(source: Value, stage: &S) -> Value {
    let (wants_nothing, wants_keys) = (stage.wants_nothing(), wants_keys(stage));
    LazyIterable::holding(Link { pass: pass_of(stage), source, wants_nothing, wants_keys }).into()
}

fn wants_keys<S: Stage>(stage: &S) -> Option<bool> {
    (stage.reads_keys() || S::DROPS_KEYS).then(|| stage.reads_keys())
}

impl Link {
    /// This one, and those in its source.
    fn inwards(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |link| LazyIterable::content_of(link.source.as_object()?))
    }
}

/// Whether it is a lazy result whose source may give nothing the second time.
pub fn may_be_read_once(object: &Object) -> bool {
    let innermost = LazyIterable::<Link>::content_of(object).and_then(|link| link.inwards().last());
    innermost.is_some_and(|link| !link.source.as_object().is_some_and(Object::is_array_wrapper))
}

fields! {
    pub struct Walk {
        passes: List<Erased<dyn Pass>>,
        source: Value,
        /// Nothing until the first item is pulled from the source.
        cursor: Option<Cursor>,
        /// The passes that have more items to give, ascending.
        expanding: List<usize>,
        /// The passes before this one take no more items.
        first_open: usize,
        wants_keys: bool,
    }
}

impl Lazy for Link {
    type Walk = Walk;

    fn walk(&self) -> Walk {
        Walk::new(&self.source, Some(self), true)
    }

    #[inline(always)]
    fn next(walk: &mut Walk, item: &mut Item) -> Outcome<bool> {
        'items: loop {
            check_interrupt()?;
            let Some(start) = walk.pull(item)? else { return Ok(false) };
            for (index, pass) in walk.passes.iter_mut().enumerate().skip(start) {
                match pass.0.accept(item)? {
                    Flow::Pass => continue,
                    Flow::Skip => {}
                    Flow::Expand => walk.expanding.push(index),
                    last => {
                        walk.first_open = index + 1;
                        walk.expanding.clear();
                        if last == Flow::PassLast {
                            continue;
                        }
                    }
                }
                item.clear();
                continue 'items;
            }
            return Ok(true);
        }
    }
}

/// Gives the items to a stage that ends a pipeline, until it has had enough.
#[inline(never)]
pub fn run_to_end<S: Stage>(stage: &S, items: &Value) -> Outcome<S::Progress> {
    let last = items.as_object().and_then(LazyIterable::content_of);
    let mut walk = Walk::new(items, last, stage.reads_keys());
    let (mut progress, mut item) = (S::Progress::default(), Item::default());
    while Link::next(&mut walk, &mut item)? && stage.accept(&mut progress, &mut item)? == Flow::Skip {
        item.clear();
    }
    Ok(progress)
}

impl Walk {
    /// Through a link and those inside it, or else over the items alone.
    fn new(items: &Value, last: Option<&Link>, wants_keys: bool) -> Self {
        let links = list(last.into_iter().flat_map(Link::inwards));
        Self {
            passes: list(links.iter().rev().map(|link| link.pass.0.fresh())),
            source: links.last().map_or(items, |innermost| &innermost.source).clone(),
            cursor: None,
            expanding: list([]),
            first_open: links.iter().position(|link| link.wants_nothing).map_or(0, |later| links.len() - later),
            wants_keys: links.iter().rev().find_map(|link| link.wants_keys).unwrap_or(wants_keys),
        }
    }

    /// Fills the item from the latest place that has one, and gives the first pass that it must go through.
    #[inline(always)]
    fn pull(&mut self, item: &mut Item) -> Outcome<Option<usize>> {
        loop {
            while let Some(&index) = self.expanding.last() {
                if let Some(next) = self.passes[index].0.more()? {
                    *item = next;
                    return Ok(Some(index + 1));
                }
                self.expanding.pop();
            }
            if self.first_open == 0 {
                if self.cursor.is_none() {
                    self.cursor = Cursor::over(&self.source)?;
                }
                if let Some(cursor) = &mut self.cursor
                    && cursor.next(item, self.wants_keys)?
                {
                    return Ok(Some(0));
                }
            }
            let Some(pass) = self.passes.get_mut(self.first_open) else { return Ok(None) };
            if pass.0.finish()? {
                self.expanding.push(self.first_open);
            }
            self.first_open += 1;
        }
    }
}
