//! Takes the items of a `Traversable` through its stages.
//!
//! Lazy results nest, but their iterators do not call one another. An iteration puts all the stages in one list, and
//! takes each item through them in a loop, so any number of stages needs no native stack.

use super::ending::Need;
use super::failure;
use super::link::{Link, hands_keys_past_callback};
use super::nesting::Nesting;
use super::pass::Pass;
use super::passing::Flow;
use crate::engine::{
    Array, Boxed, Cursor, Erased, Item, Lazy, LazyIterable, List, Outcome, Str, This, Thrown, Value, as_builtin, boxed,
    check_interrupt, fields, hides_arguments, list,
};

fields! {
    /// One iteration of a lazy result.
    pub struct Walk {
        /// The first stage comes first.
        passes: List<Erased<dyn Pass>>,
        source: Value,
        /// `None` until the first item is pulled from the source.
        cursor: Option<Cursor>,
        /// A stack of the passes whose `more()` has items to give: the index, and the key of the item behind them.
        expanding: List<(usize, Option<Value>)>,
        /// The passes before this index, and the source unless it is 0, are done.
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

/// Gives the items of a `Traversable` to an ending, until it has had enough.
#[inline(never)]
pub fn run_ending<E: Nesting>(ending: This<E>, items: Value) -> Outcome {
    #[inline(never)]
    fn next(walk: &mut Walk, item: &mut Item) -> Outcome<bool> {
        Link::next(walk, item)
    }
    as_builtin(|| {
        let (mut walk, mut inner, mut item) =
            (Walk::over(&items, ending.reads_keys()), ending.state().inner()?, Item::default());
        let (mut progress, first_need) = ending.start(&mut inner)?;
        while first_need == Need::More && next(&mut walk, &mut item)? {
            match ending.accept(&mut inner, &mut progress, &mut item) {
                Ok(Need::More) => item.clear(),
                Ok(Need::Enough) => break,
                Err(thrown) => return Err(ending_failed(thrown, ending, Some(&item.key), &walk)),
            }
        }
        ending.result(&mut inner, progress).map_err(|thrown| ending_failed(thrown, ending, None, &walk))
    })
}

#[cold]
#[inline(never)]
fn ending_failed<E: Nesting>(thrown: Thrown, ending: This<E>, key: Option<&Value>, walk: &Walk) -> Thrown {
    failure::at(ending.state(), ending.function().origin(), &|| key_of(key?, &walk.cursor));
    thrown
}

#[cold]
#[inline(never)]
fn failed(thrown: Thrown, pass: &dyn Pass, key: Option<&Value>, source: &Option<Cursor>) -> Thrown {
    pass.report_failure(&|| key_of(key?, source));
    thrown
}

/// The key for a trace. If it was not read with the item, the source is asked now.
fn key_of(key: &Value, source: &Option<Cursor>) -> Option<Value> {
    if key.is_absent() { source.as_ref()?.late_key() } else { Some(key.clone()) }
}

impl Walk {
    /// Boxed, to keep it off the native stack during a recursion.
    #[inline(never)]
    fn over(items: &Value, wants_keys: bool) -> Boxed<Self> {
        boxed(Self::new(items, items.as_object().and_then(LazyIterable::content_of), wants_keys))
    }

    /// Through `last` and the stages before it. Without `last`, it gives the items as they are.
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
        // A trace shows the key, and by then a callback may have advanced the source.
        if let Some((cursor, source)) = self.cursor.as_ref().zip(self.source.as_object()) {
            self.wants_keys = self.wants_keys || !hides_arguments() && cursor.has_plain_keys(source);
        }
        Ok(())
    }

    /// Fills the item from the last pass that has more to give, or else from the source. Returns the index of the first
    /// pass that the item must go through.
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
