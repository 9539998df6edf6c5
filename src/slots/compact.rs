//! The same rules on two words of bits, for the usual function with few slots. It holds no values.
//!
//! Each operation gives nothing where the slots do not fit or the rules refuse; the full form then decides.

use std::num::NonZero;

use allocator_api2::alloc::Allocator;

use super::rules::{Direction, Slots, Target};

/// One bit for each position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Compact {
    missing: u32,
    /// The other open positions, with those behind the last one.
    optional: u32,
    size: u8,
    direction: Direction,
}

fn below(position: usize) -> u32 {
    ((1u64 << position) - 1) as u32
}

impl Compact {
    /// The most slots that it can have.
    pub const WIDTH: usize = u32::BITS as usize;

    /// It takes nothing, so that everything is left to the full form.
    pub const CLOSED: Self = Self { missing: 0, optional: 0, size: 0, direction: Direction::Left };

    /// All open, the first `arity` of them required.
    pub fn new(target: Target, arity: usize, direction: Direction) -> Option<Self> {
        let size = arity.max(target.declared);
        (size <= Self::WIDTH).then(|| Self {
            missing: below(arity),
            optional: !below(arity),
            size: size as u8,
            direction,
        })
    }

    /// Waiting for the target's required parameters, with the first `count` positions bound.
    pub fn from_left(target: Target, count: usize) -> Option<Self> {
        let size = count.max(target.declared);
        let (required, open) = (below(target.required.min(Self::WIDTH)), !below(count.min(Self::WIDTH)));
        (size <= Self::WIDTH).then_some(Self {
            missing: required & open,
            optional: !required & open,
            size: size as u8,
            direction: Direction::Left,
        })
    }

    pub fn of<V, A: Allocator + Clone>(slots: &Slots<V, A>) -> Option<Self> {
        (slots.size() <= Self::WIDTH).then(|| {
            let missing = slots.missing().fold(0, |bits, position| bits | 1 << position);
            let bound = (0..slots.size())
                .filter(|position| slots.get(*position).is_some())
                .fold(0, |bits, position| bits | 1 << position);
            Self { missing, optional: !(missing | bound), size: slots.size() as u8, direction: slots.direction() }
        })
    }

    /// The same, but only the required positions take anything.
    pub fn only_required(self) -> Self {
        Self { optional: 0, ..self }
    }

    /// The position that the next positional argument takes, and what is left once a value is bound there.
    pub fn next_turn(self) -> Option<(usize, Self)> {
        if self.missing != 0 {
            let position = match self.direction {
                Direction::Left => self.missing.trailing_zeros(),
                Direction::Right => self.missing.ilog2(),
            };
            return Some((position as usize, Self { missing: self.missing ^ 1 << position, ..self }));
        }
        let position = NonZero::new(self.optional)?.trailing_zeros();
        let size = self.size.max(position as u8 + 1);
        Some((position as usize, Self { optional: self.optional & (self.optional - 1), size, ..self }))
    }

    /// The position, if exactly one required position is open.
    pub fn last_missing(self) -> Option<usize> {
        (self.missing != 0 && self.missing & (self.missing - 1) == 0).then(|| self.missing.trailing_zeros() as usize)
    }

    /// The positions that positional arguments would take, in order.
    pub fn turns(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let (position, rest) = self.next_turn()?;
            self = rest;
            Some(position)
        })
    }

    /// A bit for each position that takes a value.
    pub fn open_positions(self) -> u32 {
        self.missing | self.optional
    }

    /// Whether a hole fits in an open position.
    pub fn has_room_for_hole(self, position: usize, is_variadic: bool) -> bool {
        is_variadic || position < self.size.into()
    }

    /// What is left after a step that put values and holes in these open positions. One behind the last slot makes all
    /// before it required.
    pub fn after(mut self, values: u32, holes: u32) -> Self {
        let reach = Self::WIDTH - (values | holes).leading_zeros() as usize;
        if reach > self.size.into() {
            (self.missing, self.size) = (self.missing | (self.optional & below(reach)), reach as u8);
        }
        self.missing |= holes;
        Self { missing: self.missing & !values, optional: self.optional & !(self.missing | values), ..self }
    }

    pub fn is_complete(self) -> bool {
        self.missing == 0
    }

    pub fn missing(self) -> impl Iterator<Item = usize> {
        self.only_required().turns()
    }

    /// How many of its slots are open and required, and how many are open at all.
    pub fn counts(self) -> (usize, usize) {
        // Few bits are set, and x86-64 need not have an instruction that counts them.
        let count = |bits| {
            std::iter::successors(NonZero::new(bits), |bits: &NonZero<u32>| NonZero::new(bits.get() & (bits.get() - 1)))
                .count()
        };
        let required = count(self.missing);
        (required, required + count(self.optional & below(self.size.into())))
    }
}
