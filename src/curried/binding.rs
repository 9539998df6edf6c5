//! The slots of a PHP target, with what PHP adds to the rules: names, references and the placeholder.

use super::arguments::OwnedArgs;
use super::errors;
use crate::engine::{
    Args, Array, Heap, Key, List, Outcome, Param, Secrecy, Shape, Shown, Signature, Str, Thrown, Value, list,
    placeholder, text,
};
use crate::slots::{Argument, Direction, Refusal, Slots, Target};

/// What a placeholder among a step's arguments means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placeholders {
    MakeHoles,
    SupplyNothing,
}

pub struct Binding<'a> {
    target: Signature<'a>,
    pub slots: Slots<Value, Heap>,
    /// Named arguments for the target's variadic parameter. The placeholder marks a hole.
    pub extra: Option<Array>,
}

impl From<Shape> for Target {
    fn from(Shape { required, declared, variadic }: Shape) -> Self {
        Self { required, declared, variadic }
    }
}

/// The names among extra ones that are holes.
pub fn named_holes(extra: Option<&Array>) -> impl Iterator<Item = &Str> {
    extra.into_iter().flat_map(Array::names).filter(|(_, value)| value.is_placeholder()).map(|(name, _)| name)
}

impl<'a> Binding<'a> {
    pub fn new(target: Signature<'a>, arity: usize, direction: Direction) -> Self {
        Self { target, slots: Slots::new(target.shape().into(), arity, direction, Heap::default()), extra: None }
    }

    /// From the left, waiting for the target's required parameters.
    pub fn from_left(target: Signature<'a>) -> Self {
        Self::new(target, target.shape().required, Direction::Left)
    }

    /// Binds one step's arguments: the positional ones, then the named.
    pub fn apply(&mut self, args: Args, placeholders: Placeholders) -> Outcome<()> {
        let holes = list(named_holes(self.extra.as_ref()).cloned());
        // Named holes take their turns between the required positions and the optional ones.
        let start = if holes.is_empty() { 0 } else { self.slots.missing().count().min(args.positional.len()) };
        let (before, rest) = args.positional.split_at_mut(start);
        let (for_holes, after) = rest.split_at_mut(holes.len().min(rest.len()));
        let positional = before.iter_mut().chain(after).map(|value| argument(value.take(), placeholders));
        self.slots.fill(positional).map_err(|refusal| self.explain(refusal))?;
        for (name, value) in holes.iter().zip(for_holes) {
            self.put_extra(name, argument(value.take(), placeholders))?;
        }
        let mut named = args.named.into_iter().flat_map(Array::take_names);
        named.try_for_each(|(name, value)| self.put_named(name, argument(value, placeholders)))
    }

    pub fn put(&mut self, position: usize, argument: Argument<Value>) -> Outcome<()> {
        self.slots.put(position, argument).map_err(|refusal| self.explain(refusal))
    }

    pub fn put_named(&mut self, name: &Str, argument: Argument<Value>) -> Outcome<()> {
        // Reflection calls a nameless position `#3`, so that name must reach it.
        let unnamed = || {
            let is_named_so = |position: &usize| self.param(*position).answers_to(name.bytes());
            name.bytes().starts_with(b"#").then(|| self.slots.missing().find(is_named_so))?
        };
        match self.target.position_of(name).or_else(unnamed) {
            Some(position) => self.put(position, argument),
            None if self.target.shape().variadic => self.put_extra(name, argument),
            None => Err(errors::unknown_name(name)),
        }
    }

    fn put_extra(&mut self, name: &Str, argument: Argument<Value>) -> Outcome<()> {
        if self.extra.as_ref().and_then(|extra| extra.get(Key::Name(name))).is_some_and(|old| !old.is_placeholder()) {
            return Err(errors::already_bound(name.bytes()));
        }
        let value = match argument {
            Argument::Value(value) => as_bound(value, || self.target.rest().by_reference),
            Argument::Hole => placeholder(),
            Argument::Nothing => return Ok(()),
        };
        self.extra.get_or_insert_with(Array::new).set(Key::Name(name), value);
        Ok(())
    }

    #[cold]
    fn explain(&self, refusal: Refusal) -> Thrown {
        match refusal {
            Refusal::NoSuchPosition(position) => errors::no_such_position(position, self.target.shape().declared),
            Refusal::AlreadyBound(position) => errors::already_bound(self.param(position).label().bytes()),
        }
    }

    pub fn is_complete(&self) -> bool {
        self.slots.missing().next().is_none() && named_holes(self.extra.as_ref()).next().is_none()
    }

    /// The parameter for a position of the target.
    pub fn param(&self, position: usize) -> Param<'a> {
        self.target.param_at(position)
    }

    /// What is still taken.
    pub fn shape(&self) -> Shape {
        let holes = named_holes(self.extra.as_ref()).count();
        Shape {
            required: self.slots.missing().count() + holes,
            declared: self.slots.turns().len() + holes,
            ..self.target.shape()
        }
    }

    /// The open parameters in the order in which they are taken. The names are those of the named holes.
    pub fn open_params<'b>(&self, holes: impl Iterator<Item = &'b Str>) -> List<Param<'b>>
    where
        'a: 'b,
    {
        let turns = self.slots.turns();
        let (required, optional) = turns.split_at(self.slots.missing().count());
        let named = holes.zip(self.slots.size()..).map(|(name, position)| self.param(position).for_extra_name(name));
        let param = |position: &usize| self.param(*position);
        list(required.iter().map(param).chain(named).chain(optional.iter().map(param)))
    }

    /// The required ones among them, from left to right.
    pub fn missing_params(&self) -> List<Param<'_>> {
        let mut params = self.open_params(named_holes(self.extra.as_ref()));
        params.truncate(self.shape().required);
        params.sort_unstable_by_key(|param| param.slot);
        params
    }

    /// What is bound and what is missing, as a call would be written.
    pub fn shown(&self) -> List<Shown> {
        let missing = list(self.slots.missing());
        let (mut shown, mut has_skipped) = (list([]), false);
        for position in 0..self.slots.extent().max(missing.last().map_or(0, |last| last + 1)) {
            let value = self
                .slots
                .get(position)
                .or_else(|| missing.binary_search(&position).is_ok().then_some(const { &Value::ABSENT }));
            let Some(value) = value else {
                has_skipped = true;
                continue;
            };
            let label = self.target.param(position).filter(|_| has_skipped).map(|param| param.label());
            let secrecy = Secrecy::of(self.target.is_sensitive_at(position));
            shown.push(Shown { key: (position as i64).into(), label, ..Shown::new(value, secrecy) });
        }
        for (name, value) in self.extra.iter().flat_map(Array::names) {
            let value = if value.is_placeholder() { const { &Value::ABSENT } } else { &value };
            let secrecy = Secrecy::of(self.target.rest().sensitive);
            shown.push(Shown { key: name.clone().into(), label: Some(text![name]), ..Shown::new(value, secrecy) });
        }
        shown
    }

    /// What is bound, as the target's arguments.
    pub fn into_arguments(self) -> OwnedArgs {
        let mut positional = list((0..self.slots.extent()).map(|_| Value::ABSENT));
        for (position, value) in self.slots.into_bound() {
            positional[position].init(as_bound(value, || self.target.param_at(position).by_reference));
        }
        OwnedArgs { positional, named: self.extra }
    }
}

/// A reference stays one only for a by-reference parameter, and only while a variable shares it.
fn as_bound(value: Value, is_by_reference: impl FnOnce() -> bool) -> Value {
    if value.is_shared_reference() && is_by_reference() { value } else { value.into_dereferenced() }
}

pub fn argument(value: Value, placeholders: Placeholders) -> Argument<Value> {
    let is_placeholder =
        if value.is_reference() { value.dereferenced().is_placeholder() } else { value.is_placeholder() };
    match placeholders {
        _ if value.is_absent() => Argument::Nothing,
        _ if !is_placeholder => Argument::Value(value),
        Placeholders::MakeHoles => Argument::Hole,
        Placeholders::SupplyNothing => Argument::Nothing,
    }
}
