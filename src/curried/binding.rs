//! The kernel's slots for a PHP target, with what PHP adds to them: names, references and the placeholder.
//!
//! A function stores a binding as one value for each position up to the last bound one, absent where it is open, and
//! a signature that lists the open positions. Extra names follow in an array, and its `number` says whether they do.

use super::arguments::OwnedArgs;
use super::errors;
use crate::engine::{
    Args, Array, Blueprint, Callee, Function, Heap, Key, Kind, List, Object, Outcome, Param, Signature, Str, Type,
    Value, list,
};
use crate::slots::{Argument, Direction, Refusal, Slots, Target};

/// What a placeholder among a step's arguments means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placeholders {
    MakeHoles,
    SupplyNothing,
}

/// Which open slots a new function shows as parameters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Offer {
    Everything,
    OnlyRequired,
}

pub struct Binding {
    target: &'static Signature,
    pub slots: Slots<Value, Heap>,
    /// Named arguments for the target's variadic parameter. The placeholder marks a hole.
    extra: Option<Array>,
}

pub fn shape(signature: &Signature) -> Target {
    Target {
        required: signature.required(),
        declared: signature.params().len(),
        variadic: signature.variadic().is_some(),
    }
}

pub fn direction(kind: &Kind) -> Direction {
    if kind.fills_from_right { Direction::Right } else { Direction::Left }
}

/// A function's values by position, and its extra names.
pub fn stored(function: Function<'_>) -> (&[Value], Option<&Array>) {
    match function.values() {
        [by_position @ .., extra] if function.number() != 0 => (by_position, extra.as_array()),
        by_position => (by_position, None),
    }
}

impl Binding {
    pub fn new(target: &'static Signature, arity: usize, direction: Direction) -> Self {
        Self { target, slots: Slots::new(shape(target), arity, direction, Heap::default()), extra: None }
    }

    /// From the left, waiting for the target's required parameters.
    pub fn from_left(target: &'static Signature) -> Self {
        Self::new(target, target.required(), Direction::Left)
    }

    /// The binding that a function stores.
    pub fn of(function: Function) -> Self {
        let ((by_position, extra), direction) = (stored(function), direction(function.kind()));
        let mut binding = Self { extra: extra.cloned(), ..Self::new(function.target().signature(), 0, direction) };
        for (position, value) in by_position.iter().enumerate().filter(|(_, value)| !value.is_absent()) {
            binding.slots.bind(position, value.clone());
        }
        for param in function.signature().required_params().iter().filter(|param| !param.by_name) {
            binding.slots.require(param.slot as usize);
        }
        binding
    }

    /// Binds one step's arguments: the positional ones, then the named.
    pub fn apply(&mut self, args: Args, placeholders: Placeholders) -> Outcome<()> {
        let holes = self.named_holes();
        // Named holes take their turns between the required positions and the optional ones.
        let start = if holes.is_empty() { 0 } else { self.slots.missing().count().min(args.positional.len()) };
        let (before, rest) = args.positional.split_at_mut(start);
        let (for_holes, after) = rest.split_at_mut(holes.len().min(rest.len()));
        let positional = before.iter_mut().chain(after).map(|value| argument(value.take(), placeholders));
        self.slots.fill(positional).map_err(|refusal| self.explain(refusal))?;
        for (name, value) in holes.iter().zip(for_holes) {
            self.put_extra(name, argument(value.take(), placeholders))?;
        }
        args.names().try_for_each(|(name, value)| self.put_named(name, argument(value.clone(), placeholders)))
    }

    pub fn put(&mut self, position: usize, argument: Argument<Value>) -> Outcome<()> {
        self.slots.put(position, argument).map_err(|refusal| self.explain(refusal))
    }

    pub fn put_named(&mut self, name: &Str, argument: Argument<Value>) -> Outcome<()> {
        // Reflection calls a nameless position `#3`, so that name must reach it.
        let unnamed = || {
            name.bytes()
                .starts_with(b"#")
                .then(|| self.slots.missing().find(|position| self.param(*position).name().bytes() == name.bytes()))
        };
        match self.target.position_of(name.bytes()).or_else(|| unnamed().flatten()) {
            Some(position) => self.put(position, argument),
            None if self.target.variadic().is_some() => self.put_extra(name, argument),
            None => Err(errors::unknown_name(name)),
        }
    }

    fn put_extra(&mut self, name: &Str, argument: Argument<Value>) -> Outcome<()> {
        if self.extra.as_ref().and_then(|extra| extra.get(Key::Name(name))).is_some_and(|old| !old.is_placeholder()) {
            return Err(errors::already_bound(name.bytes()));
        }
        let value = match argument {
            Argument::Value(value) => as_bound(self.target, self.target.params().len(), value),
            Argument::Hole => crate::engine::placeholder(),
            Argument::Nothing => return Ok(()),
        };
        self.extra.get_or_insert_with(Array::new).set(Key::Name(name), value);
        Ok(())
    }

    #[cold]
    fn explain(&self, refusal: Refusal) -> crate::engine::Thrown {
        match refusal {
            Refusal::NoSuchPosition(position) => errors::no_such_position(position, self.target.params().len()),
            Refusal::AlreadyBound(position) => errors::already_bound(self.param(position).name().bytes()),
        }
    }

    fn named_holes(&self) -> List<Str> {
        let extra = self.extra.iter().flat_map(Array::names);
        list(extra.filter(|(_, value)| value.is_placeholder()).map(|(name, _)| name.clone()))
    }

    pub fn is_complete(&self) -> bool {
        self.slots.missing().next().is_none() && self.named_holes().is_empty()
    }

    /// The parameter for a position of the target.
    pub fn param(&self, position: usize) -> Param {
        param_at(self.target, position)
    }

    fn signature(&self, offer: Offer) -> &'static Signature {
        let (turns, holes) = (self.slots.turns(), self.named_holes());
        let (required, optional) = turns.split_at(self.slots.missing().count());
        let behind = self.slots.position_of_turn(turns.len());
        let mut params = list(required.iter().map(|position| self.param(*position)));
        params.extend(
            holes
                .iter()
                .zip(behind..)
                .map(|(name, position)| Param { by_name: true, ..self.param(position).renamed(name.bytes()) }),
        );
        let required = params.len();
        if offer == Offer::OnlyRequired {
            return Signature::of(&params, required, None);
        }
        params.extend(optional.iter().map(|position| self.param(*position)));
        Signature::of(&params, required, self.target.variadic())
    }

    /// Stores it in a function. The blueprint's signature and number are replaced.
    #[inline(never)]
    pub fn into_function(self, blueprint: Blueprint, callee: Callee, offer: Offer) -> Object {
        let (extent, extra_count) = (self.slots.extent(), usize::from(self.extra.is_some()));
        let blueprint = Blueprint { signature: self.signature(offer), number: extra_count as u32, ..blueprint };
        blueprint.build_with(callee, extent + extra_count, |values| {
            write_bound(self.target, self.slots, values);
            if let Some(extra) = self.extra {
                values[extent].init(extra.into());
            }
        })
    }

    /// What is bound, as the target's arguments.
    pub fn into_arguments(self) -> OwnedArgs {
        let mut positional = list((0..self.slots.extent()).map(|_| Value::ABSENT));
        write_bound(self.target, self.slots, &mut positional);
        OwnedArgs { positional, named: self.extra }
    }
}

/// The parameter for any position, with a made-up one past those that are declared.
pub fn param_at(signature: &Signature, position: usize) -> Param {
    match signature.params().get(position) {
        Some(param) => *param,
        None => signature.variadic().unwrap_or_else(|| Param::own("", Type::Undeclared)).unnamed(position),
    }
}

fn write_bound(target: &Signature, slots: Slots<Value, Heap>, values: &mut [Value]) {
    slots.into_bound().for_each(|(position, value)| values[position].init(as_bound(target, position, value)));
}

/// A reference stays one only for a by-reference parameter, and only while a variable shares it.
fn as_bound(target: &Signature, position: usize, value: Value) -> Value {
    let is_kept = value.is_shared_reference() && target.covering(position).is_some_and(|param| param.by_reference);
    if is_kept { value } else { value.into_dereferenced() }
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
