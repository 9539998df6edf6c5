//! Stable sorts that give the positions of the items in their new order.

use std::cmp::Ordering;
use std::mem;

use crate::engine::{List, Outcome, Value, View, check_interrupt, list};

/// Half the size of a `usize`, and no PHP array has more items.
pub type Position = u32;

/// Every integer up to this size is a float too.
const EXACT: u64 = 1 << 53;
const SIGN: u64 = 1 << 63;

fn positions(count: usize) -> std::ops::Range<Position> {
    0..count.try_into().expect("there are fewer than 2^32 items")
}

/// `None` unless all are numbers that have a total order. Rust's own sort is faster, but needs one.
#[inline(never)]
pub fn numbers(values: &[Value], is_descending: bool) -> Option<List<Position>> {
    let are_integers = values.iter().all(|value| matches!(value.view(), View::Int(_)));
    let mut ranked = List::with_capacity_in(values.len(), Default::default());
    for (position, value) in positions(values.len()).zip(values) {
        let rank = match value.view() {
            View::Int(number) if are_integers => number as u64 ^ SIGN,
            View::Int(number) if number.unsigned_abs() <= EXACT => rank_of(number as f64),
            View::Float(number) if !number.is_nan() => rank_of(number),
            _ => return None,
        };
        ranked.push((if is_descending { !rank } else { rank }, position));
    }
    ranked.sort_unstable_by_key(|(rank, position)| u128::from(*rank) << 64 | u128::from(*position));
    Some(list(ranked.iter().map(|(_, position)| *position)))
}

/// Bits that are in the order of the numbers. Adding zero makes -0.0 equal to 0.0.
fn rank_of(number: f64) -> u64 {
    let bits = (number + 0.0).to_bits();
    if bits & SIGN == 0 { bits | SIGN } else { !bits }
}

/// A merge sort. Unlike Rust's, it lets the comparison throw or contradict itself, and allocates on the request heap.
pub fn by(count: usize, compare: impl Fn(usize, usize) -> Outcome<Ordering>) -> Outcome<List<Position>> {
    let is_after = |left: Position, right: Position| {
        check_interrupt()?;
        Ok(compare(left as usize, right as usize)?.is_gt())
    };
    let (mut sorted, mut merged, mut width) = (list(positions(count)), list(positions(count)), 1);
    while width < count {
        for (pair, target) in sorted.chunks(2 * width).zip(merged.chunks_mut(2 * width)) {
            merge(pair, width, target, &is_after)?;
        }
        mem::swap(&mut sorted, &mut merged);
        width *= 2;
    }
    Ok(sorted)
}

fn merge(
    pair: &[Position],
    width: usize,
    target: &mut [Position],
    is_after: &impl Fn(Position, Position) -> Outcome<bool>,
) -> Outcome<()> {
    let (mut left, mut right) = pair.split_at(width.min(pair.len()));
    // Items often come nearly sorted, and then one comparison does.
    if right.is_empty() || width > 2 && !is_after(pair[width - 1], right[0])? {
        target.copy_from_slice(pair);
        return Ok(());
    }
    for place in target {
        let takes_right = left.is_empty() || !right.is_empty() && is_after(left[0], right[0])?;
        let side = if takes_right { &mut right } else { &mut left };
        (*place, *side) = (side[0], &side[1..]);
    }
    Ok(())
}
