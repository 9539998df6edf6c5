//! The items that `sorted` holds, with the values that it sorts them by.

use std::mem;

use super::sorting::Position;
use crate::engine::{Boxed, Item, List, Value, boxed, fields, list};

fields! {
    /// Several methods take `width`, which is how many ranks each item has. With 0, its value serves as its rank.
    pub struct Ranked {
        keys: List<Value>,
        values: List<Value>,
        pub ranks: List<Value>,
        /// The position of the last item that stayed at the latest cut.
        pub last_kept: Option<usize>,
        /// Those that it has still to give, the next one last.
        waiting: List<Position>,
    }
}

impl Ranked {
    #[inline(never)]
    pub fn new() -> Boxed<Self> {
        boxed(Self { keys: list([]), values: list([]), ranks: list([]), last_kept: None, waiting: list([]) })
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Its ranks are already there.
    pub fn push(&mut self, key: Value, value: Value) {
        self.keys.push(key);
        self.values.push(value);
    }

    pub fn all_ranks(&self, width: usize) -> &[Value] {
        if width == 0 { &self.values } else { &self.ranks }
    }

    #[inline(always)]
    pub fn ranks_of(&self, position: usize, width: usize) -> &[Value] {
        &self.all_ranks(width)[position * width.max(1)..][..width.max(1)]
    }

    /// Drops all other items, and puts these in this order.
    #[inline(never)]
    pub fn keep_only(&mut self, positions: &[Position], width: usize) {
        for (column, width) in [(&mut self.keys, 1), (&mut self.values, 1), (&mut self.ranks, width)] {
            let mut old = mem::replace(column, List::with_capacity_in(2 * positions.len() * width, Default::default()));
            let places = positions.iter().flat_map(|position| (*position as usize * width..).take(width));
            column.extend(places.map(|place| old[place].take()));
        }
        self.last_kept = positions.len().checked_sub(1);
    }

    pub fn give_in_order(&mut self, mut positions: List<Position>) {
        positions.reverse();
        (self.waiting, self.ranks) = (positions, list([]));
    }

    pub fn next(&mut self) -> Option<Item> {
        let position = self.waiting.pop()? as usize;
        Some(Item { key: self.keys[position].take(), value: self.values[position].take() })
    }
}
