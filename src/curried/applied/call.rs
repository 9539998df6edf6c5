//! A later step, which calls the target if nothing is missing.

use std::ops::ControlFlow;

use super::numbering::numbered;
use super::plan::Plan;
use super::state::{Applied, Style, binding_of, store};
use crate::curried::arguments::OwnedArgs;
use crate::curried::binding::{Placeholders, named_holes};
use crate::curried::errors;
use crate::engine::{
    Args, Array, Kind, Listed, Outcome, Outline, OwnedFunction, Parameters, Purpose, Returns, Takes, This, Value,
};
use crate::slots::Compact;

impl Kind for Applied {
    const NAME: &str = "curried";
    const PARAMETERS: Parameters<Self> = Parameters::Listed(parameters);

    /// One plain value is by far the commonest call, and needs only one pass.
    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        match (args.positional, args.named) {
            ([only], None) if only.is_plain() => match (this.arguments(), this.open.get().last_missing()) {
                ([_], Some(1)) => finish_among::<2, 1>(this, only, args.purpose),
                ([_, _], Some(2)) => finish_among::<3, 2>(this, only, args.purpose),
                ([_, _], Some(0)) => finish_among::<2, 0>(this, only, args.purpose),
                ([_, _, _], Some(0)) => finish_among::<3, 0>(this, only, args.purpose),
                ([_, _, _], Some(1)) => finish_among::<3, 1>(this, only, args.purpose),
                (_, Some(slot)) => finish_with_one(this, slot, only, args.purpose),
                (_, None) => call_with_one(this, only, args.purpose),
            },
            (positional, named) => call_with_any(this, positional, named, args.purpose),
        }
    }

    /// In `$f(1)(2)(3)`, the first step's function serves as the second's too.
    #[inline(always)]
    #[expect(clippy::disallowed_methods, reason = "this call is the function's only owner")]
    fn call_disposable(this: This<Self>, args: Args) -> Outcome {
        if this.function().shape().required > 1
            && let ([only], None) = (&mut *args.positional, &args.named)
            && let Some((slot, open)) = this.open.get().next_turn()
            && only.is_plain()
            && slot == this.arguments().len()
            && this.append(only)
        {
            this.open.set(open);
            return Ok(this.function().to_owned().into());
        }
        Self::call(this, args)
    }

    fn returns(&self) -> Returns<'_> {
        // A fixed arity may leave a curried target waiting.
        let open = self.open.get();
        let optional = open.missing().fold(open.open_positions(), |left, position| left & !(1 << position));
        if optional != 0 && (optional.trailing_zeros() as usize) < self.target.shape().required {
            return Returns::OfCall(&self.target, 0);
        }
        Returns::Of(&self.target)
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Applied(&this.state().target, binding_of(this).shown())
    }

    fn name(&self) -> &'static str {
        match self.style {
            Style::CurryLeft | Style::CurryRight => Self::NAME,
            Style::Partial => "partial",
            Style::Exact => "partial_exact",
        }
    }

    fn waits(&self) -> bool {
        self.style.waits()
    }
}

fn parameters(this: This<'_, Applied>) -> Listed<'_> {
    let (target, shape) = (this.state().target.signature(), this.function().shape());
    let params = binding_of(this).open_params(named_holes(this.state().extra())).into_iter().take(shape.declared);
    let listed = Listed::from(target, params, target.variadic().filter(|_| shape.variadic));
    let rest = if this.style == Style::Exact { Default::default() } else { listed.rest };
    Listed { is_reversed: this.style == Style::CurryRight, rest, ..listed }
}

/// One of two or three arguments, with the loop unrolled.
#[inline(never)]
fn finish_among<const COUNT: usize, const SLOT: usize>(
    this: This<Applied>,
    argument: &mut Value,
    purpose: Purpose,
) -> Outcome {
    let bound = &this.arguments()[..if SLOT + 1 == COUNT { SLOT } else { COUNT }];
    this.target.call_each(COUNT, None, purpose, |position| with_one(bound, SLOT, argument, position))
}

#[inline(never)]
fn finish_with_one(this: This<Applied>, slot: usize, argument: &mut Value, purpose: Purpose) -> Outcome {
    let bound = this.arguments();
    this.target
        .call_each(bound.len().max(slot + 1), None, purpose, |position| with_one(bound, slot, argument, position))
}

#[inline(always)]
fn call_with_one(this: This<Applied>, argument: &mut Value, purpose: Purpose) -> Outcome {
    match this.open.get().next_turn() {
        Some((slot, open)) if open.is_complete() => finish_with_one(this, slot, argument, purpose),
        Some((slot, open)) if this.style.waits() => Ok(numbered(step_with_one(this, slot, open, argument), purpose)),
        _ => call_with_any(this, std::slice::from_mut(argument), None, purpose),
    }
}

#[inline(never)]
fn step_with_one(this: This<Applied>, slot: usize, open: Compact, argument: &mut Value) -> OwnedFunction {
    let (function, bound) = (this.function(), this.arguments());
    let (state, spare) = (Applied::new(this.target.clone(), open, this.style), u8::from(function.shape().required > 2));
    let draft = Takes::after_step(function, 1).draft_at(function.origin());
    draft.build_each(state, bound.len().max(slot + 1), spare, |position| with_one(bound, slot, argument, position))
}

#[inline(always)]
fn with_one(bound: &[Value], slot: usize, argument: &mut Value, position: usize) -> Value {
    if position == slot { argument.take() } else { bound.get(position).map_or(Value::ABSENT, Value::clone) }
}

#[inline(never)]
fn call_with_any(
    this: This<Applied>,
    positional: &mut [Value],
    named: Option<&mut Array>,
    purpose: Purpose,
) -> Outcome {
    let mut args = Args { positional, named, purpose };
    if this.style == Style::Exact {
        let count = count_for_holes(this, &args)?;
        args.positional = &mut args.positional[..count];
    }
    let (bound, waits) = (this.arguments(), this.style.waits());
    let mut plan = Plan::new(this.open.get());
    if this.overflow.is_some() || plan.offer_all(&this.target, &args, waits).is_none() {
        call_through_binding(this, args.positional, args.named, purpose)
    } else if plan.open().is_complete() {
        this.target.call_with(plan.extent().max(bound.len()), purpose, |slots| {
            plan.place_all(bound, args.positional, args.named, slots)
        })
    } else if waits && (!args.positional.is_empty() || args.named.is_some()) {
        Ok(numbered(step(this, &plan, args), purpose))
    } else {
        call_through_binding(this, args.positional, args.named, purpose)
    }
}

#[inline(never)]
fn step(this: This<Applied>, plan: &Plan, args: Args) -> OwnedFunction {
    let fill = |slots: &mut [Value]| plan.place_all(this.arguments(), args.positional, args.named, slots);
    plan.build(this.target.clone(), this.style, this.function().origin(), this.arguments().len(), fill)
}

/// How many of the positional arguments an exact partial takes. It warns of the others.
#[inline(never)]
fn count_for_holes(this: This<Applied>, args: &Args) -> Outcome<usize> {
    let (function, given) = (this.function(), args.positional.len());
    if let Some((name, _)) = args.names().find(|(name, _)| function.signature().position_of(name).is_none()) {
        return Err(errors::unknown_name(name));
    }
    if given > function.shape().required {
        errors::warn_of_surplus(function, given)?;
    }
    Ok(given.min(function.shape().required))
}

#[inline(never)]
fn call_through_binding(
    this: This<Applied>,
    positional: &mut [Value],
    named: Option<&mut Array>,
    purpose: Purpose,
) -> Outcome {
    match advance(this, Args { positional, named, purpose })? {
        ControlFlow::Break(mut arguments) => this.target.call_placed(arguments.as_args(purpose)),
        ControlFlow::Continue(next) => Ok(numbered(next, purpose)),
    }
}

/// The target's arguments, or the next function. It returns before the target runs, to keep recursion's stack small.
#[inline(never)]
fn advance(this: This<Applied>, args: Args) -> Outcome<ControlFlow<OwnedArgs, OwnedFunction>> {
    let (waits, is_empty) = (this.style.waits(), args.positional.is_empty() && args.named.is_none());
    let mut binding = binding_of(this);
    binding.apply(args, if waits { Placeholders::MakeHoles } else { Placeholders::SupplyNothing })?;
    if binding.is_complete() {
        Ok(ControlFlow::Break(binding.into_arguments()))
    } else if waits && !is_empty {
        Ok(ControlFlow::Continue(store(binding, &this.target, this.style, this.function().origin())))
    } else {
        // The description has the call's own arguments in it.
        let outline = Outline::Applied(&this.target, binding.shown());
        Err(errors::missing_arguments(this.function(), outline, &binding.missing_params()))
    }
}
