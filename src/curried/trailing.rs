//! `partial_right`: values that go behind whatever the call passes, so that their positions depend on the call.
//!
//! The function's arguments are those values.

use super::arguments::OwnedArgs;
use super::binding::{Binding, Placeholders};
use super::errors;
use crate::engine::{
    Args, Array, Callee, Kind, Listed, Outcome, Outline, OwnedFunction, Parameters, Purpose, Rest, Returns, Secrecy,
    Shape, Takes, This, Value, View, list, state,
};

state! {
    struct Trailing {
        target: Callee,
        /// What is bound by name.
        named: Option<Array>,
    }
}

pub fn create(target: Callee, args: Args) -> Outcome<OwnedFunction> {
    let (state, count) = (Trailing { target, named: args.named.cloned() }, args.positional.len());
    let open = if state.named.is_some() { state.binding()?.shape() } else { state.target.shape() };
    let shape =
        Shape { declared: if open.variadic { open.declared } else { open.after(count).declared }, ..open.after(count) };
    let takes = match state.named {
        None => Takes::reordered(&state.target, shape, |turn| turn),
        Some(_) => Takes::picked(shape, state.target.takes_references()),
    };
    Ok(takes.draft().build_each(state, count, 0, |index| args.positional[index].take()))
}

impl Trailing {
    /// With only the names bound. It fails only at creation.
    fn binding(&self) -> Outcome<Binding<'_>> {
        let (mut binding, mut named) = (Binding::from_left(self.target.signature()), self.named.clone());
        let args = Args { positional: &mut [], named: named.as_mut(), purpose: Purpose::Intermediate };
        binding.apply(args, Placeholders::SupplyNothing).map(|()| binding)
    }

    fn checked_binding(&self) -> Binding<'_> {
        self.binding().ok().expect("the names were checked at creation")
    }
}

impl Kind for Trailing {
    const NAME: &str = "partial_right";
    const PARAMETERS: Parameters<Self> = Parameters::Listed(parameters);

    fn call(this: This<Self>, args: Args) -> Outcome {
        let (trailing, count) = (this.arguments(), args.positional.len());
        if this.named.is_some() || !args.are_plain() || count < this.function().shape().required {
            return call_through_binding(this, args);
        }
        this.target.call_each(count + trailing.len(), None, args.purpose, |position| {
            args.positional.get_mut(position).map_or_else(|| trailing[position - count].clone(), Value::take)
        })
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Of(&self.target)
    }

    /// As the shortest call would lay it out.
    fn outline(this: This<'_, Self>) -> Outline<'_> {
        let mut binding = this.state().checked_binding();
        let positions = binding.slots.fill_behind(0, this.arguments().iter().cloned());
        laid_out(this, &binding, &positions)
    }
}

fn parameters(this: This<'_, Trailing>) -> Listed<'_> {
    let (target, binding) = (this.state().target.signature(), this.state().checked_binding());
    let mut params = binding.open_params([].into_iter());
    // Surplus arguments reach the parameters that the values would otherwise take.
    let hides_surplus = params.drain(this.function().shape().declared..).any(|param| param.sensitive);
    // A caller that filled in the defaults would push the values along.
    params.iter_mut().for_each(|param| param.shows_default &= this.arguments().is_empty());
    let rest = Rest { sensitive: hides_surplus || target.rest().sensitive, ..target.rest() };
    Listed { rest, ..Listed::from(target, params, target.variadic()) }
}

#[inline(never)]
fn call_through_binding(this: This<Trailing>, args: Args) -> Outcome {
    let purpose = args.purpose;
    this.target.call_placed(complete(this, args)?.as_args(purpose))
}

#[inline(never)]
fn complete(this: This<Trailing>, args: Args) -> Outcome<OwnedArgs> {
    let mut binding = this.state().checked_binding();
    // What follows a skipped argument was passed by name, and the values go around it.
    let start = binding.slots.position_of_turn(args.positional.iter().take_while(|value| !value.is_absent()).count());
    binding.apply(args, Placeholders::SupplyNothing)?;
    let positions = binding.slots.fill_behind(start, this.arguments().iter().cloned());
    if binding.is_complete() {
        return Ok(binding.into_arguments());
    }
    Err(errors::missing_arguments(this.function(), laid_out(this, &binding, &positions), &binding.missing_params()))
}

/// The values are at these positions. Each is a secret if some call could give it to a sensitive parameter.
fn laid_out<'a>(this: This<'a, Trailing>, binding: &Binding, positions: &[usize]) -> Outline<'a> {
    let (target, shape) = (this.state().target.signature(), this.function().shape());
    let reachable = list(this.checked_binding().slots.turns().iter().map(|position| target.is_sensitive_at(*position)));
    let mut shown = binding.shown();
    for argument in &mut shown {
        if let View::Int(position) = argument.key.view()
            && let Ok(index) = positions.binary_search(&(position as usize))
            && (target.rest().sensitive
                || reachable.iter().take(shape.declared + index + 1).skip(shape.required + index).any(|is| *is))
        {
            argument.secrecy = Secrecy::Secret;
        }
    }
    Outline::Applied(&this.state().target, shown)
}
