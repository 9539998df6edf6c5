//! Where the arguments of one step go, worked out before any of them is moved.

use super::state::{Applied, Mode};
use crate::engine::{Args, Array, Callee, Origin, OwnedFunction, Shape, Takes, Value};
use crate::slots::Compact;

/// The place of a placeholder, which is stored nowhere.
const NOWHERE: u8 = u8::MAX;

pub struct Plan {
    /// What is open after the step.
    pub open: Compact,
    /// The number of positions up to the last bound one.
    pub extent: usize,
    /// The position of each argument, in the order in which they were offered.
    places: [u8; Compact::WIDTH],
    offered: usize,
}

impl Plan {
    #[inline(always)]
    pub fn new(open: Compact, extent: usize) -> Self {
        Self { open, extent, places: [NOWHERE; Compact::WIDTH], offered: 0 }
    }

    /// Nothing if the step needs the rules in full, as every error does.
    #[inline(always)]
    pub fn offer(&mut self, target: &Callee, position: usize, value: &Value, makes_holes: bool) -> Option<()> {
        let place = self.places.get_mut(self.offered)?;
        if value.is_plain() {
            self.open = self.open.with_value(position)?;
            (*place, self.extent) = (position as u8, self.extent.max(position + 1));
        } else if makes_holes && value.is_placeholder() {
            self.open = self.open.with_hole(position, target.shape().variadic)?;
        } else {
            return None;
        }
        self.offered += 1;
        Some(())
    }

    /// Offers the positional arguments, and then the named.
    #[inline(always)]
    pub fn offer_all(&mut self, target: &Callee, args: &Args, makes_holes: bool) -> Option<()> {
        let mut turns = self.open.turns();
        for value in args.positional.iter() {
            self.offer(target, turns.next()?, value, makes_holes)?;
        }
        if let Some(named) = &args.named {
            for (name, value) in named.names() {
                self.offer(target, target.signature().position_of(name)?, value, makes_holes)?;
            }
        }
        Some(())
    }

    /// Stores the argument that was offered at this index.
    #[inline(always)]
    pub fn place(&self, index: usize, value: Value, slots: &mut [Value]) {
        if let Some(slot) = slots.get_mut(usize::from(self.places[index % Compact::WIDTH])) {
            slot.init(value);
        }
    }

    /// Stores copies of what was bound before, and moves in the arguments that `offer_all` saw.
    #[inline(always)]
    pub fn place_all(&self, bound: &[Value], positional: &mut [Value], named: Option<&mut Array>, slots: &mut [Value]) {
        slots.iter_mut().zip(bound).for_each(|(slot, value)| slot.init(value.clone()));
        for (index, value) in positional.iter_mut().enumerate() {
            self.place(index, value.take(), slots);
        }
        if let Some(named) = named {
            named.take_names().zip(positional.len()..).for_each(|((_, value), index)| self.place(index, value, slots));
        }
    }

    /// The function that is left after the step, whose arguments `fill` stores.
    #[inline(always)]
    pub fn build(&self, target: Callee, mode: Mode, origin: Origin, fill: impl FnOnce(&mut [Value])) -> OwnedFunction {
        let (open, (required, declared)) = (self.open, self.open.counts());
        let shape = Shape { required, declared, variadic: target.shape().variadic };
        let takes = Takes::reordered(&target, shape, move |turn| open.turns().nth(turn).unwrap_or(usize::MAX));
        takes.draft_at(origin).build_with(Applied::new(target, open, mode), self.extent, fill)
    }
}
