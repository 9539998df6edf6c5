//! How a function keeps a binding. Its arguments are the values by position, up to the last bound one.

use std::cell::Cell;

use crate::curried::binding::Binding;
use crate::engine::{
    Array, Boxed, Callee, Inert, List, Origin, OwnedFunction, Shape, Takes, This, boxed, fields, list, state,
};
use crate::slots::{Compact, Direction};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    CurryLeft,
    CurryRight,
    Partial,
    /// Its holes are its only parameters.
    Exact,
}

impl Inert for Style {}
impl Inert for Compact {}

impl Style {
    pub fn waits(self) -> bool {
        matches!(self, Self::CurryLeft | Self::CurryRight)
    }

    pub fn direction(self) -> Direction {
        if self == Self::CurryRight { Direction::Right } else { Direction::Left }
    }
}

state! {
    pub struct Applied {
        pub target: Callee,
        /// It is closed if there is an overflow.
        pub open: Cell<Compact>,
        pub style: Style,
        /// Zero, unless it was made on the way to a verdict.
        pub number: Cell<u32>,
        pub overflow: Option<Boxed<Overflow>>,
    }
}

fields! {
    /// What the compact form has no room for.
    #[derive(Clone)]
    pub struct Overflow {
        missing: List<usize>,
        extra: Option<Array>,
    }
}

impl Applied {
    pub fn new(target: Callee, open: Compact, style: Style) -> Self {
        Self { target, open: Cell::new(open), style, number: Cell::new(0), overflow: None }
    }

    /// The named arguments for the target's variadic parameter.
    pub fn extra(&self) -> Option<&Array> {
        self.overflow.as_ref()?.extra.as_ref()
    }
}

pub fn missing_positions(applied: &Applied) -> impl Iterator<Item = usize> {
    applied.open.get().missing().chain(applied.overflow.iter().flat_map(|overflow| overflow.missing.iter().copied()))
}

/// The binding that a function stores.
pub fn binding_of(this: This<'_, Applied>) -> Binding<'_> {
    let mut binding = Binding::new(this.state().target.signature(), 0, this.style.direction());
    binding.extra = this.extra().cloned();
    for (position, value) in this.arguments().iter().enumerate().filter(|(_, value)| !value.is_absent()) {
        binding.slots.bind(position, value.clone());
    }
    missing_positions(&this).for_each(|position| binding.slots.require(position));
    binding
}

/// A function that stores a binding of this target.
#[inline(never)]
pub fn store(binding: Binding, target: &Callee, style: Style, origin: Origin) -> OwnedFunction {
    let (mut shape, mut open) = (binding.shape(), Compact::of(&binding.slots).filter(|_| binding.extra.is_none()));
    if style == Style::Exact {
        (shape, open) =
            (Shape { declared: shape.required, variadic: false, ..shape }, open.map(Compact::only_required));
    }
    let missing = open.is_none().then(|| list(binding.slots.missing()));
    let mut bound = binding.into_arguments();
    let overflow = missing.map(|missing| boxed(Overflow { missing, extra: bound.named }));
    let state = Applied { overflow, ..Applied::new(target.clone(), open.unwrap_or(Compact::CLOSED), style) };
    let draft = Takes::picked(shape, target.takes_references()).draft_at(origin);
    draft.build_each(state, bound.positional.len(), 0, |position| bound.positional[position].take())
}
