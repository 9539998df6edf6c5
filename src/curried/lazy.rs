//! The stages over a `Traversable`, which run only while their result is iterated.
//!
//! A stage over another stage's result is not walked through that result. An iteration lines all of them up, and takes
//! each item through them in one loop, so a nest of any depth needs no native stack.

use super::{errors, verdict};
use crate::engine::{
    Callee, Cursor, Inert, Item, Lazy, LazyIterable, List, Object, Outcome, Purpose, Value, check_interrupt, fields,
    list,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Map,
    /// Without a function, it keeps the truthy values.
    Filter,
    FlatMap,
    Take(usize),
}

impl Inert for Action {}

fields! {
    /// One stage over its source.
    pub struct Link {
        action: Action,
        function: Option<Callee>,
        source: Object,
    }
}

pub fn over(source: Object, action: Action, function: Option<&Callee>) -> Value {
    LazyIterable::holding(Link { action, function: function.cloned(), source }).into()
}

/// Whether it is a lazy result whose source may give nothing the second time.
pub fn may_be_read_once(object: &Object) -> bool {
    let links =
        std::iter::successors(LazyIterable::<Link>::content_of(object), |link| LazyIterable::content_of(&link.source));
    links.last().is_some_and(|innermost| !innermost.source.is_array_wrapper())
}

/// Whether a filter keeps the value.
#[inline(always)]
pub fn passes(test: Option<&Callee>, value: &Value) -> Outcome<bool> {
    let Some(test) = test else { return Ok(value.is_truthy()) };
    match test.as_curried().and_then(|test| test.shortcut(value)) {
        Some(result) => Ok(result.is_truthy()),
        None => verdict::passes(test, value),
    }
}

/// The items that a flat map's function gives for the value.
#[inline(never)]
pub fn expand(function: &Callee, value: Value) -> Outcome<Cursor> {
    let items = function.call_one(value, Purpose::Step)?;
    Cursor::over(&items)?.ok_or_else(|| errors::result_is_not_iterable(function, &items))
}

fields! {
    /// One stage during an iteration.
    struct Step {
        action: Action,
        function: Option<Callee>,
        /// How many items a `take` or a flat map has handed on.
        handed_on: usize,
    }
}

fields! {
    /// The items of a flat map's latest result.
    struct Inner {
        step: usize,
        cursor: Cursor,
    }
}

fields! {
    pub struct Walk {
        steps: List<Step>,
        source: Value,
        /// Nothing until the first item is pulled from the source.
        cursor: Option<Cursor>,
        /// By step, ascending.
        inners: List<Inner>,
        /// The step after the last `take` that has had enough. Nothing before it gives another item.
        first_open: usize,
        /// A flat map makes the source's keys irrelevant.
        wants_keys: bool,
    }
}

impl Lazy for Link {
    type Walk = Walk;

    fn walk(&self) -> Walk {
        let links = list(std::iter::successors(Some(self), |link| LazyIterable::content_of(&link.source)));
        let steps = list(links.iter().rev().map(|link| Step {
            action: link.action,
            function: link.function.clone(),
            handed_on: 0,
        }));
        Walk {
            source: links.last().map_or(Value::NULL, |innermost| innermost.source.clone().into()),
            cursor: None,
            inners: list([]),
            first_open: steps.iter().rposition(|step| step.action == Action::Take(0)).map_or(0, |last| last + 1),
            wants_keys: steps.iter().all(|step| step.action != Action::FlatMap),
            steps,
        }
    }

    #[inline(always)]
    fn next(walk: &mut Walk) -> Outcome<Option<Item>> {
        'items: loop {
            check_interrupt()?;
            let Some((start, Item { key, mut value })) = walk.pull()? else { return Ok(None) };
            for (index, step) in walk.steps.iter_mut().enumerate().skip(start) {
                match (step.action, &step.function) {
                    (Action::Map, Some(function)) => value = function.call_one(value, Purpose::Step)?,
                    (Action::FlatMap, Some(function)) => {
                        walk.inners.push(Inner { step: index, cursor: expand(function, value)? });
                        continue 'items;
                    }
                    (Action::Take(count), _) => {
                        step.handed_on += 1;
                        walk.first_open = if step.handed_on == count { index + 1 } else { walk.first_open };
                    }
                    (_, test) if passes(test.as_ref(), &value)? => {}
                    _ => continue 'items,
                }
            }
            return Ok(Some(Item { key, value }));
        }
    }
}

impl Walk {
    /// The next item from the latest place that has one, and the first step that it must go through.
    #[inline(always)]
    fn pull(&mut self) -> Outcome<Option<(usize, Item)>> {
        while let Some(inner) = self.inners.last_mut().filter(|inner| inner.step >= self.first_open) {
            if let Some(Item { value, .. }) = inner.cursor.next(false)? {
                let handed_on = &mut self.steps[inner.step].handed_on;
                *handed_on += 1;
                return Ok(Some((inner.step + 1, Item { key: (*handed_on as i64 - 1).into(), value })));
            }
            self.inners.pop();
        }
        if self.first_open > 0 {
            return Ok(None);
        }
        if self.cursor.is_none() {
            self.cursor = Cursor::over(&self.source)?;
        }
        let Some(cursor) = &mut self.cursor else { return Ok(None) };
        Ok(cursor.next(self.wants_keys)?.map(|item| (0, item)))
    }
}
