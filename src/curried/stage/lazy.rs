//! Takes the items of a `Traversable` through its stages.
//!
//! A stage over another stage's result is not walked through that result. An iteration lines all of them up, and takes
//! each item through them in one loop, so a nest of any depth needs no native stack.

use super::failure;
use super::link::{Link, hands_keys_past_callback};
use super::pass::Pass;
use super::rule::{Flow, Stage};
use crate::engine::{
    Array, Boxed, Cursor, Erased, Item, Lazy, LazyIterable, List, Outcome, Str, This, Thrown, Value, as_builtin, boxed,
    check_interrupt, fields, hides_arguments, list,
};

fields! {
    pub struct Walk {
        passes: List<Erased<dyn Pass>>,
        source: Value,
        /// Nothing until the first item is pulled from the source.
        cursor: Option<Cursor>,
        /// The passes that have more items to give, ascending, each with the key of the item that it expands.
        expanding: List<(usize, Option<Value>)>,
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

    fn dump(&self) -> Array {
        let links = list(self.inwards());
        let stages = links.iter().rev().map(|link| link.pass.0.description().to_str().into());
        let source = links.last().map_or(&b""[..], |innermost| innermost.source.type_name());
        Array::of_names([("stages", Array::from_iter(stages).into()), ("source", Str::new(source).into())])
    }

    #[inline(always)]
    fn next(walk: &mut Walk, item: &mut Item) -> Outcome<bool> {
        'items: loop {
            check_interrupt()?;
            let Some(start) = walk.pull(item)? else { return Ok(false) };
            for (index, pass) in walk.passes.iter_mut().enumerate().skip(start) {
                let flow = pass.0.accept(item);
                match flow.map_err(|thrown| failed(thrown, &*pass.0, Some(&item.key), &walk.cursor))? {
                    Flow::Pass => continue,
                    Flow::Skip => {}
                    Flow::Expand => walk.expanding.push((index, Some(item.key.take()))),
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
pub fn run_to_end<S: Stage>(stage: This<S>, items: Value) -> Outcome {
    #[inline(never)]
    fn next(walk: &mut Walk, item: &mut Item) -> Outcome<bool> {
        Link::next(walk, item)
    }
    as_builtin(|| {
        let (mut walk, mut progress, mut item) =
            (Walk::over(&items, stage.reads_keys()), S::Progress::default(), Item::default());
        while next(&mut walk, &mut item)? {
            match stage.accept(&mut progress, &mut item) {
                Ok(Flow::Skip) => item.clear(),
                Ok(_) => break,
                Err(thrown) => return Err(failed_at_end(thrown, stage, &item, &walk)),
            }
        }
        Ok(S::END.map_or(Value::NULL, |(_, result)| result(&stage, progress)))
    })
}

#[cold]
#[inline(never)]
fn failed_at_end<S: Stage>(thrown: Thrown, stage: This<S>, item: &Item, walk: &Walk) -> Thrown {
    failure::at(stage.state(), stage.function().origin(), Some(&|| key_of(&item.key, &walk.cursor)));
    thrown
}

#[cold]
#[inline(never)]
fn failed(thrown: Thrown, pass: &dyn Pass, key: Option<&Value>, source: &Option<Cursor>) -> Thrown {
    pass.report_failure(key.and(Some(&|| key_of(key?, source))));
    thrown
}

/// An item that the source was not asked the key of is the one that the source still stands on.
fn key_of(key: &Value, source: &Option<Cursor>) -> Option<Value> {
    if key.is_absent() { source.as_ref()?.late_key() } else { Some(key.clone()) }
}

impl Walk {
    /// It is boxed to spare the native stack.
    #[inline(never)]
    fn over(items: &Value, wants_keys: bool) -> Boxed<Self> {
        boxed(Self::new(items, items.as_object().and_then(LazyIterable::content_of), wants_keys))
    }

    /// Through a link and those inside it, or else over the items alone.
    fn new(items: &Value, last: Option<&Link>, wants_keys: bool) -> Self {
        let links = list(last.into_iter().flat_map(Link::inwards));
        Self {
            passes: list(links.iter().rev().map(|link| link.pass.0.fresh())),
            source: links.last().map_or(items, |innermost| &innermost.source).clone(),
            cursor: None,
            expanding: list([]),
            first_open: links.iter().position(|link| link.wants_nothing).map_or(0, |later| links.len() - later),
            wants_keys: links.iter().rev().find_map(|link| link.wants_keys).unwrap_or(wants_keys)
                || hands_keys_past_callback(&links),
        }
    }

    #[inline(never)]
    fn open(&mut self) -> Outcome<()> {
        self.cursor = Cursor::over(&self.source)?;
        // A trace may want the key after a callback has moved the source on.
        if let Some((cursor, source)) = self.cursor.as_ref().zip(self.source.as_object()) {
            self.wants_keys = self.wants_keys || !hides_arguments() && cursor.has_plain_keys(source);
        }
        Ok(())
    }

    /// Fills the item from the latest place that has one, and gives the first pass that it must go through.
    #[inline(always)]
    fn pull(&mut self, item: &mut Item) -> Outcome<Option<usize>> {
        loop {
            while let Some((index, key)) = self.expanding.last() {
                let pass = &mut *self.passes[*index].0;
                if let Some(next) = pass.more().map_err(|thrown| failed(thrown, pass, key.as_ref(), &self.cursor))? {
                    *item = next;
                    return Ok(Some(index + 1));
                }
                self.expanding.pop();
            }
            if self.first_open == 0 {
                if self.cursor.is_none() {
                    self.open()?;
                }
                if let Some(cursor) = &mut self.cursor
                    && cursor.next(item, self.wants_keys)?
                {
                    return Ok(Some(0));
                }
            }
            let Some(pass) = self.passes.get_mut(self.first_open) else { return Ok(None) };
            if pass.0.finish().map_err(|thrown| failed(thrown, &*pass.0, None, &None))? {
                self.expanding.push((self.first_open, None));
            }
            self.first_open += 1;
        }
    }
}
