//! `uncurry`.

use super::inputs::{FUNCTION, LIMIT};
use crate::curried::arguments::{require, with_names_placed};
use crate::curried::{errors, resolve};
use crate::engine::{
    Args, Builtin, Callee, Function, Input, Inputs, Kind, Listed, Outcome, Outline, Param, Parameters, Part, Purpose,
    Rest, Returns, Shape, Takes, This, Type, Unresolved, Value, list, state, text,
};

state! {
    pub struct Uncurry {
        target: Callee,
        /// Without it, there are as many levels as arguments.
        levels: Option<usize>,
    }
}

impl Builtin for Uncurry {
    const NAME: &str = "uncurry";
    const INPUTS: &[Input] = &[FUNCTION, Input::optional("levels", Type::OptionalInt, "null")];

    fn run(inputs: Inputs) -> Outcome {
        let state = Self { target: inputs.callable(0)?, levels: inputs.optional_count(1, 1, LIMIT)? };
        let (target, known) = (state.target.shape(), state.known());
        let required = state.levels.unwrap_or(target.required.min(1));
        let shape = match state.levels {
            Some(1) => Shape { required: target.required.max(1), declared: known, ..target },
            _ => Shape { required, declared: required.max(known), variadic: true },
        };
        Takes::picked(shape, state.target.takes_references()).create(state)
    }
}

impl Uncurry {
    /// How many parameters are the target's. Only the first level is known before a call, unless the target is curried
    /// and so speaks for the later ones.
    fn known(&self) -> usize {
        match self.levels {
            Some(1) => self.target.shape().declared.max(1),
            _ if self.target.waits() => self.target.shape().required.max(1),
            _ => 1,
        }
    }
}

impl Kind for Uncurry {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(parameters);

    fn call(this: This<Self>, args: Args) -> Outcome {
        with_names_placed(this.function(), args, |args| feed_levels(this, args))
    }

    fn returns(&self) -> Returns<'_> {
        // With more levels than a curried target waits for, its result is called in turn.
        match self.levels {
            Some(1) => Returns::Of(&self.target),
            Some(levels) if self.target.waits() && levels <= self.known() => Returns::OfCall(&self.target, levels),
            _ => Returns::Unknown,
        }
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        let levels = this.levels.map(|levels| Part::Word(text![levels]));
        Outline::Wrapper(list([Part::Callee(&this.state().target)].into_iter().chain(levels)))
    }
}

fn parameters(this: This<'_, Uncurry>) -> Listed<'_> {
    let (target, known, declared) = (this.state().target.signature(), this.known(), this.function().shape().declared);
    if this.levels == Some(1) {
        return Listed::from(target, (0..declared).map(|position| target.param_at(position)), target.variadic());
    }
    // The last level passes on all that is left, to a curried target's optional parameters too.
    let is_secret = |position| this.target.waits() && target.is_sensitive_at(position);
    let unknown = Param::own("args", Type::Undeclared);
    let param = |position| {
        if position < known {
            target.param_at(position)
        } else {
            unknown.unnamed(position).hidden_if(is_secret(position))
        }
    };
    let rest = Rest { sensitive: (known..=target.shape().declared.max(known)).any(is_secret), by_reference: false };
    Listed { rest, ..Listed::from(target, (0..declared).map(param), Some(unknown.hidden_if(rest.sensitive))) }
}

fn feed_levels(this: This<Uncurry>, args: Args) -> Outcome {
    require(this.function(), &args)?;
    let (leading, rest) = args.positional.split_at_mut(this.levels.unwrap_or(args.positional.len().max(1)) - 1);
    let mut level = this.target.clone();
    for (index, argument) in leading.iter_mut().enumerate() {
        level = next_level(this.function(), index, &level.call_one(argument.take(), Purpose::Intermediate)?)?;
    }
    level.call(Args { positional: rest, named: args.named, purpose: args.purpose })
}

#[inline(never)]
fn next_level(function: Function, index: usize, result: &Value) -> Outcome<Callee> {
    resolve::callee(result).map_err(|failure| match failure {
        Unresolved::NotCallable(_) => errors::level_is_not_callable(function, index + 1, result),
        Unresolved::Thrown(thrown) => thrown,
    })
}
