use allocator_api2::alloc::Global;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Argument::{Hole, Nothing, Value};
use super::Direction::{Left, Right};
use super::{Argument, Compact, Direction, Refusal, Slots, Target};

fn target(required: usize, declared: usize, variadic: bool) -> Target {
    Target { required, declared, variadic }
}

fn open(target: Target, direction: Direction) -> Slots<u32, Global> {
    Slots::new(target, target.required, direction, Global)
}

fn bound(slots: &Slots<u32, Global>) -> Vec<(usize, u32)> {
    slots.clone().into_bound().collect()
}

fn missing(slots: &Slots<u32, Global>) -> Vec<usize> {
    slots.missing().collect()
}

#[test]
fn surplus_goes_behind_a_right_curry() {
    let mut slots = open(target(2, 2, false), Right);
    slots.fill([Value(1), Value(2), Value(3)].into_iter()).unwrap();
    assert_eq!(bound(&slots), [(0, 2), (1, 1), (2, 3)]);
}

#[test]
fn a_hole_in_an_optional_slot_is_filled_before_earlier_optional_ones() {
    let mut slots = open(target(1, 3, false), Left);
    slots.put(2, Hole).unwrap();
    assert_eq!(slots.turns()[..], [0, 2, 1]);
    assert_eq!(missing(&slots), [0, 2]);
}

#[test]
fn a_hole_needs_a_position() {
    let arguments = || [Value(1), Hole].into_iter();
    assert_eq!(open(target(1, 1, false), Left).fill(arguments()), Err(Refusal::NoSuchPosition(1)));
    assert_eq!(open(target(1, 1, true), Left).fill(arguments()), Ok(()));
    assert_eq!(Slots::new(target(1, 1, false), 2, Left, Global).fill(arguments()), Ok(()));
}

#[test]
fn a_bound_slot_refuses_everything() {
    for argument in [Value(2), Hole, Nothing] {
        let mut slots = open(target(1, 1, false), Left);
        slots.bind(0, 1);
        assert_eq!(slots.put(0, argument), Err(Refusal::AlreadyBound(0)));
    }
}

#[test]
fn a_slot_past_the_declared_ones_makes_all_before_it_required() {
    let mut slots = open(target(0, 2, true), Left);
    slots.bind(3, 9);
    assert_eq!(missing(&slots), [0, 1, 2]);
}

#[test]
fn trailing_values_leave_the_leading_slots_missing() {
    let mut slots = open(target(4, 4, false), Left);
    slots.bind(0, 1);
    slots.fill_behind(1, [8, 9].into_iter());
    assert_eq!(bound(&slots), [(0, 1), (2, 8), (3, 9)]);
    assert_eq!(missing(&slots), [1]);
}

#[test]
fn a_right_curry_leaves_the_first_slot_where_there_is_room() {
    assert_eq!(target(1, 3, false).arity_from_right(0), 1);
    assert_eq!(target(1, 3, false).arity_from_right(1), 2);
    assert_eq!(target(1, 3, false).arity_from_right(5), 3);
    assert_eq!(target(3, 3, false).arity_from_right(1), 3);
    assert_eq!(target(1, 1, true).arity_from_right(5), 6);
    assert_eq!(target(0, 0, false).arity_from_right(2), 3);
}

/// Slots after some steps, any of which may have been refused.
fn any_slots() -> impl Strategy<Value = Slots<u32, Global>> {
    let argument = prop_oneof![(0..100u32).prop_map(Value), Just(Hole), Just(Nothing)];
    let steps = prop::collection::vec(prop::collection::vec(argument, 0..4), 0..3);
    (0..5usize, 0..4usize, any::<bool>(), any::<bool>(), steps).prop_map(
        |(required, optional, variadic, left, steps)| {
            let mut slots = open(target(required, required + optional, variadic), if left { Left } else { Right });
            for step in steps {
                let _ = slots.fill(step.into_iter());
            }
            slots
        },
    )
}

fn values(range: std::ops::Range<u32>) -> impl Iterator<Item = Argument<u32>> {
    range.map(|value| Value(1000 + value))
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 2000,
        ..ProptestConfig::default()
    })]

    #[test]
    fn grouping_does_not_matter(slots in any_slots(), first in 0..6u32, second in 0..6u32) {
        let (mut at_once, mut stepwise) = (slots.clone(), slots);
        at_once.fill(values(0..first + second)).unwrap();
        stepwise.fill(values(0..first)).unwrap();
        stepwise.fill(values(first..first + second)).unwrap();
        prop_assert_eq!(bound(&at_once), bound(&stepwise));
    }

    #[test]
    fn a_bound_value_never_moves(mut slots in any_slots(), count in 0..8u32) {
        let before = bound(&slots);
        slots.fill(values(0..count)).unwrap();
        let after = bound(&slots);
        prop_assert!(before.iter().all(|entry| after.contains(entry)));
        prop_assert_eq!(after.len(), before.len() + count as usize);
    }

    /// The call path relies on this to bind plain values without the kernel.
    #[test]
    fn plain_values_consume_the_turns_in_order(mut slots in any_slots(), count in 0..8usize) {
        let (turns, required) = (slots.turns(), missing(&slots).len());
        let positions: Vec<_> = (0..count).map(|turn| slots.position_of_turn(turn)).collect();
        slots.fill(values(0..count as u32)).unwrap();
        prop_assert_eq!(&slots.turns()[..], &turns[count.min(turns.len())..]);
        prop_assert_eq!(missing(&slots).len(), required.saturating_sub(count));
        for (position, value) in positions.into_iter().zip(1000..) {
            prop_assert!(bound(&slots).contains(&(position, value)));
        }
    }

    /// The call path uses the compact form wherever it gives an answer.
    #[test]
    fn the_compact_form_follows_the_rules(
        required in 0..5usize,
        optional in 0..4usize,
        variadic in any::<bool>(),
        arity in 0..7usize,
        left in any::<bool>(),
        offers in prop::collection::vec((0..12usize, any::<bool>()), 0..8),
    ) {
        let (target, direction) = (target(required, required + optional, variadic), if left { Left } else { Right });
        let mut slots = Slots::new(target, arity, direction, Global);
        let (start, mut values, mut holes) = (Compact::new(target, arity, direction).unwrap(), 0, 0);
        for (position, is_hole) in offers {
            let so_far = start.after(values, holes);
            let fits = so_far.open_positions() >> position & 1 != 0 && (!is_hole || so_far.has_room_for_hole(position, variadic));
            prop_assert_eq!(fits, slots.put(position, if is_hole { Hole } else { Value(0) }).is_ok());
            *(if is_hole { &mut holes } else { &mut values }) |= u32::from(fits) << position;
            let compact = start.after(values, holes);
            prop_assert_eq!(Compact::of(&slots), Some(compact));
            prop_assert_eq!(compact.counts(), (missing(&slots).len(), slots.turns().len()));
            let turns: Vec<_> = (0..10).map(|turn| slots.position_of_turn(turn)).collect();
            prop_assert_eq!(compact.turns().take(10).collect::<Vec<_>>(), turns);
        }
    }

    #[test]
    fn a_compact_step_binds_the_next_turn(mut slots in any_slots(), count in 0..6u32) {
        let (position, next) = Compact::of(&slots).unwrap().next_turn().unwrap();
        prop_assert_eq!(position, slots.position_of_turn(0));
        slots.fill(values(0..1)).unwrap();
        prop_assert_eq!(Compact::of(&slots), Some(next));

        let mut slots = open(target(2, 4, false), Left);
        slots.fill(values(0..count)).unwrap();
        prop_assert_eq!(Compact::of(&slots), Compact::from_left(target(2, 4, false), count as usize));
    }

    #[test]
    fn holes_in_required_slots_change_nothing(mut slots in any_slots()) {
        let (turns, before) = (slots.turns(), bound(&slots));
        slots.fill(missing(&slots).into_iter().map(|_| Hole)).unwrap();
        prop_assert_eq!(slots.turns(), turns);
        prop_assert_eq!(bound(&slots), before);
    }
}
