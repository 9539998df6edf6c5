//! Where the arguments of one step go, worked out before any of them is moved.

use super::state::{Applied, Style};
use crate::engine::{Args, Array, Callee, Origin, OwnedFunction, Shape, Takes, Value};
use crate::slots::Compact;

/// Each argument's place has a byte, and the top bit marks a placeholder, which is stored nowhere.
type Places = u64;
const NOWHERE: Places = 0x80;

#[derive(Clone, Copy)]
pub struct Plan {
    before: Compact,
    /// A bit for each position that gets a value, or a hole.
    values: u32,
    holes: u32,
    /// The position of each argument, the first offered in the lowest byte.
    places: Places,
    used_bits: u32,
}

impl Plan {
    pub fn new(before: Compact) -> Self {
        Self { before, values: 0, holes: 0, places: 0, used_bits: 0 }
    }

    /// What is open after the step.
    pub fn open(&self) -> Compact {
        self.before.after(self.values, self.holes)
    }

    /// The number of positions up to the last one that gets a value.
    pub fn extent(&self) -> usize {
        Compact::WIDTH - self.values.leading_zeros() as usize
    }

    /// Nothing if the step needs the rules in full, as every error does.
    pub fn offer(&mut self, target: &Callee, position: usize, value: &Value, makes_holes: bool) -> Option<()> {
        let bit = (position < Compact::WIDTH).then(|| 1 << position)?;
        (self.before.open_positions() & !self.values & bit != 0).then_some(())?;
        self.take_turn(target, position, value, makes_holes)
    }

    /// The same for a position that is known to be open.
    #[inline(always)]
    fn take_turn(&mut self, target: &Callee, position: usize, value: &Value, makes_holes: bool) -> Option<()> {
        let place = if value.is_plain() {
            self.values |= 1 << position;
            position as Places
        } else if makes_holes
            && value.is_placeholder()
            && self.before.has_room_for_hole(position, target.shape().variadic)
        {
            self.holes |= 1 << position;
            NOWHERE
        } else {
            return None;
        };
        self.places |= place.checked_shl(self.used_bits)?;
        self.used_bits += u8::BITS;
        Some(())
    }

    /// Offers the positional arguments, and then the named.
    #[inline(always)]
    pub fn offer_all(&mut self, target: &Callee, args: &Args, makes_holes: bool) -> Option<()> {
        let mut turns = self.before.turns();
        for value in args.positional.iter() {
            self.take_turn(target, turns.next()?, value, makes_holes)?;
        }
        args.named.as_deref().map_or(Some(()), |named| self.offer_names(target, named, makes_holes))
    }

    #[inline(never)]
    fn offer_names(&mut self, target: &Callee, named: &Array, makes_holes: bool) -> Option<()> {
        for (name, value) in named.names() {
            self.offer(target, target.signature().position_of(name)?, &value, makes_holes)?;
        }
        Some(())
    }

    /// Stores the next of the arguments that were offered.
    pub fn place(&mut self, value: Value, slots: &mut [Value]) {
        if let Some(slot) = slots.get_mut(usize::from(self.places as u8)) {
            slot.init(value);
        }
        self.places >>= u8::BITS;
    }

    /// Stores copies of what was bound before, and moves in the arguments that `offer_all` saw.
    #[inline(always)]
    pub fn place_all(
        mut self,
        bound: &[Value],
        positional: &mut [Value],
        named: Option<&mut Array>,
        slots: &mut [Value],
    ) {
        slots.iter_mut().zip(bound).for_each(|(slot, value)| slot.init(value.clone()));
        positional.iter_mut().for_each(|value| self.place(value.take(), slots));
        if let Some(named) = named {
            named.take_names().for_each(|(_, value)| self.place(value, slots));
        }
    }

    /// The function that is left after the step, with `kept` positions from before. `fill` stores its arguments.
    #[inline(always)]
    pub fn build(
        &self,
        target: Callee,
        style: Style,
        origin: Origin,
        kept: usize,
        fill: impl FnOnce(&mut [Value]),
    ) -> OwnedFunction {
        let open = self.open();
        let (required, declared) = open.counts();
        let shape = Shape { required, declared, variadic: target.shape().variadic };
        let takes = Takes::reordered(&target, shape, move |turn| open.turns().nth(turn).unwrap_or(usize::MAX));
        takes.draft_at(origin).build_with(Applied::new(target, open, style), self.extent().max(kept), fill)
    }
}
