//! The first step, which never calls the target.

use super::plan::Plan;
use super::state::{Applied, Style, missing_positions, store};
use crate::curried::binding::{Binding, Placeholders};
use crate::engine::{Args, Array, Callee, Key, Origin, Outcome, OwnedFunction, Takes};
use crate::slots::{Compact, Direction};

/// Binds from the left, to wait for the target's required parameters.
#[inline(always)]
pub fn from_left(style: Style, target: Callee, args: Args) -> Outcome<OwnedFunction> {
    let (shape, count) = (target.shape(), args.positional.len());
    match Compact::from_left(shape.into(), count).filter(|_| args.are_plain()) {
        Some(open) => {
            let draft = Takes::after(&target, count).draft();
            Ok(draft.build_each(Applied::new(target, open, style), count, 0, |index| args.positional[index].take()))
        }
        None => with_holes_or_names(style, target, args),
    }
}

#[inline(never)]
fn with_holes_or_names(style: Style, target: Callee, args: Args) -> Outcome<OwnedFunction> {
    let arity = target.shape().required;
    with_arity(style, Direction::Left, target, arity, args)
}

/// Binds, to wait for `arity` slots. The direction is the style's, and is given so that the loops can rely on it.
#[inline(always)]
pub fn with_arity(
    style: Style,
    direction: Direction,
    target: Callee,
    arity: usize,
    args: Args,
) -> Outcome<OwnedFunction> {
    if let Some(open) = Compact::new(target.shape().into(), arity, direction) {
        let mut plan = Plan::new(open);
        if plan.offer_all(&target, &args, true).is_some() {
            return Ok(plan.build(
                target,
                style,
                Origin::here(),
                0,
                #[inline(always)]
                |slots| plan.place_all(&[], args.positional, args.named, slots),
            ));
        }
    }
    // Lending a copy lets the target itself stay in registers.
    through_binding(style, &target.clone(), arity, args)
}

#[inline(never)]
fn through_binding(style: Style, target: &Callee, arity: usize, args: Args) -> Outcome<OwnedFunction> {
    let mut binding = Binding::new(target.signature(), arity, style.direction());
    binding.apply(args, Placeholders::MakeHoles)?;
    Ok(store(binding, target, style, Origin::here()))
}

/// A partial of an array's entries, by position or name. `in_full` takes over if that needs the rules in full.
#[inline(always)]
pub fn from_entries(
    target: Callee,
    entries: &Array,
    in_full: impl FnOnce(&Callee) -> Outcome<OwnedFunction>,
) -> Outcome<OwnedFunction> {
    let shape = target.shape();
    let Some(open) = Compact::new(shape.into(), shape.required, Direction::Left) else {
        return in_full(&target.clone());
    };
    let mut plan = Plan::new(open);
    for (key, value) in entries.iter() {
        let position = match key {
            Key::Index(index) => usize::try_from(index).ok(),
            Key::Name(name) => target.signature().position_of(name),
        };
        if position.and_then(|position| plan.offer(&target, position, &value, true)).is_none() {
            return in_full(&target.clone());
        }
    }
    Ok(plan.build(
        target,
        Style::Partial,
        Origin::here(),
        0,
        #[inline(always)]
        |slots| {
            let mut unplaced = plan;
            for (_, value) in entries.iter() {
                unplaced.place(value.clone(), slots);
            }
        },
    ))
}

/// The target of a `curry($f)` with nothing bound. Currying that again is currying `$f`, so such a chain stays flat.
#[inline(always)]
pub fn skip_bare_curry(callee: Callee) -> Callee {
    #[inline(never)]
    fn inner_target(callee: &Callee) -> Option<Callee> {
        let inner = callee.as_curried()?.as_kind::<Applied>()?;
        let (shape, is_empty) = (inner.target.shape(), inner.arguments().is_empty() && inner.extra().is_none());
        let waits_for_required = || missing_positions(&inner).eq(0..shape.required);
        let is_bare =
            inner.style == Style::CurryLeft && is_empty && inner.function().shape() == shape && waits_for_required();
        is_bare.then(|| inner.target.clone())
    }
    if callee.as_curried().is_none() { callee } else { inner_target(&callee).unwrap_or(callee) }
}
