//! The rules in full, for any number of slots.

use allocator_api2::alloc::Allocator;
use allocator_api2::vec::Vec;

/// The end from which positional arguments take the required slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
}

/// What one turn offers to a slot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Argument<V> {
    Value(V),
    /// Leaves the slot open and makes it required.
    Hole,
    /// Leaves the slot as it is.
    Nothing,
}

/// Why an argument cannot go to a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    NoSuchPosition(usize),
    AlreadyBound(usize),
}

/// The shape of a target's parameter list.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub required: usize,
    /// The number of parameters, without a variadic one.
    pub declared: usize,
    pub variadic: bool,
}

impl Target {
    /// The arity of a right curry that starts with `given` positional arguments: it leaves the first slot to the
    /// caller where there is room.
    pub fn arity_from_right(self, given: usize) -> usize {
        let unlimited = self.variadic || self.declared == 0;
        let room = if unlimited { usize::MAX } else { self.declared };
        match given {
            0 => self.required,
            _ => self.required.max(room.min(given + 1)),
        }
    }
}

#[derive(Clone, Debug)]
enum Slot<V> {
    Optional,
    Required,
    Bound(V),
}

/// The argument positions of one target, each bound or open.
#[derive(Clone, Debug)]
pub struct Slots<V, A: Allocator> {
    slots: Vec<Slot<V>, A>,
    target: Target,
    direction: Direction,
}

impl<V, A: Allocator + Clone> Slots<V, A> {
    /// All open, the first `arity` of them required.
    pub fn new(target: Target, arity: usize, direction: Direction, allocator: A) -> Self {
        let count = arity.max(target.declared);
        let mut slots = Vec::with_capacity_in(count, allocator);
        slots.resize_with(arity, || Slot::Required);
        slots.resize_with(count, || Slot::Optional);
        Self { slots, target, direction }
    }

    /// Offers an argument to one position.
    pub fn put(&mut self, position: usize, argument: Argument<V>) -> Result<(), Refusal> {
        match (self.slots.get(position), argument) {
            (Some(Slot::Bound(_)), _) => return Err(Refusal::AlreadyBound(position)),
            (None, Argument::Hole) if !self.target.variadic => return Err(Refusal::NoSuchPosition(position)),
            (_, Argument::Hole) => self.require(position),
            (_, Argument::Value(value)) => self.bind(position, value),
            (_, Argument::Nothing) => {}
        }
        Ok(())
    }

    /// Binds a position, whatever it held.
    pub fn bind(&mut self, position: usize, value: V) {
        *self.reach(position) = Slot::Bound(value);
    }

    /// Makes a position that is known to be open a required one.
    pub fn require(&mut self, position: usize) {
        *self.reach(position) = Slot::Required;
    }

    /// Gives each positional argument its turn: the open slots as [`Self::turns`] lists them, then new ones behind.
    pub fn fill(&mut self, arguments: impl Iterator<Item = Argument<V>>) -> Result<(), Refusal> {
        let turns = self.turns();
        let positions = turns.iter().copied().chain(self.slots.len()..);
        arguments.zip(positions).try_for_each(|(argument, position)| self.put(position, argument))
    }

    /// Binds values, left to right, to the open slots from `start` on. Where they are too few for the required
    /// slots they take the last of them, so that it is the leading ones that are missing. Returns their positions.
    pub fn fill_behind(&mut self, start: usize, values: impl ExactSizeIterator<Item = V>) -> Vec<usize, A> {
        let shortfall = self.missing().filter(|position| *position >= start).count().saturating_sub(values.len());
        let open = (start..).filter(|position| *position >= self.slots.len() || self.is_open(*position));
        let mut positions = Vec::new_in(self.slots.allocator().clone());
        positions.extend(open.skip(shortfall).take(values.len()));
        values.zip(&positions).for_each(|(value, position)| self.bind(*position, value));
        positions
    }

    /// The open positions in the order in which positional arguments take them: the required ones first.
    pub fn turns(&self) -> Vec<usize, A> {
        let mut turns = Vec::with_capacity_in(self.slots.len(), self.slots.allocator().clone());
        turns.extend(self.missing());
        if self.direction == Direction::Right {
            turns.reverse();
        }
        turns.extend((0..self.slots.len()).filter(|position| self.is_open(*position) && !self.is_missing(*position)));
        turns
    }

    /// The position that the positional argument with this index would take.
    pub fn position_of_turn(&self, turn: usize) -> usize {
        let turns = self.turns();
        turns.get(turn).copied().unwrap_or_else(|| self.slots.len() + turn - turns.len())
    }

    /// The required positions that are open, ascending.
    pub fn missing(&self) -> impl Iterator<Item = usize> {
        (0..self.slots.len()).filter(|position| self.is_missing(*position))
    }

    /// The number of positions, open or bound.
    pub fn size(&self) -> usize {
        self.slots.len()
    }

    pub fn direction(&self) -> Direction {
        self.direction
    }

    /// The value at a position, if that is bound.
    pub fn get(&self, position: usize) -> Option<&V> {
        if let Some(Slot::Bound(value)) = self.slots.get(position) { Some(value) } else { None }
    }

    /// The number of positions up to the last bound one.
    pub fn extent(&self) -> usize {
        self.slots.iter().rposition(|slot| matches!(slot, Slot::Bound(_))).map_or(0, |last| last + 1)
    }

    /// The bound values with their positions, ascending.
    pub fn into_bound(self) -> impl Iterator<Item = (usize, V)> {
        self.slots.into_iter().enumerate().filter_map(|(position, slot)| match slot {
            Slot::Bound(value) => Some((position, value)),
            Slot::Optional | Slot::Required => None,
        })
    }

    fn is_open(&self, position: usize) -> bool {
        !matches!(self.slots[position], Slot::Bound(_))
    }

    fn is_missing(&self, position: usize) -> bool {
        match self.slots[position] {
            Slot::Required => true,
            // PHP cannot skip a parameter on the way to an argument past the declared ones.
            Slot::Optional => self.slots.len() > self.target.declared,
            Slot::Bound(_) => false,
        }
    }

    fn reach(&mut self, position: usize) -> &mut Slot<V> {
        if position >= self.slots.len() {
            self.slots.resize_with(position + 1, || Slot::Required);
        }
        &mut self.slots[position]
    }
}
