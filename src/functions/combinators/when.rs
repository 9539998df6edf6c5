use crate::curried::arguments::{OwnedArgs, covers, gather};
use crate::curried::fan_out::{self, Runs};
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Kind, Outcome, Parameters, Purpose, Returns, This, Type, Value, state,
};

state! {
    pub struct When {
        test: Callee,
        then: Callee,
        otherwise: Option<Callee>,
    }
}

impl When {
    fn callees(&self) -> impl Iterator<Item = &Callee> + Clone {
        [&self.test, &self.then].into_iter().chain(&self.otherwise)
    }
}

impl Builtin for When {
    const NAME: &str = "when";
    const INPUTS: &[Input] = &[
        Input::required("test", Type::Callable),
        Input::required("then", Type::Callable),
        Input::optional("else", Type::OptionalCallable, "null"),
    ];

    fn run(inputs: Inputs) -> Outcome {
        let state =
            Self { test: inputs.callable(0)?, then: inputs.callable(1)?, otherwise: inputs.optional_callable(2)? };
        fan_out::takes(state.callees()).create(state)
    }
}

impl Kind for When {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        let runs = if this.otherwise.is_some() { Runs::FirstAndAnother } else { Runs::FirstAndPerhapsNone };
        fan_out::parameters(this.state().callees(), runs)
    });

    fn call(this: This<Self>, args: Args) -> Outcome {
        let passes = fan_out::passes(this.function(), &this.test, &args)?;
        match if passes { Some(&this.then) } else { this.otherwise.as_ref() } {
            None => first_argument(this, args),
            // Moved, the arguments can be changed in place.
            Some(branch)
                if args.named.is_none() && covers(&args, args.positional.len().max(branch.shape().required)) =>
            {
                branch.call_placed(args)
            }
            Some(branch) => call_routed(this, branch, args),
        }
    }

    fn returns(&self) -> Returns<'_> {
        self.otherwise.as_ref().map_or(Returns::Unknown, |otherwise| Returns::Either(&self.then, otherwise))
    }
}

#[inline(never)]
fn call_routed(this: This<When>, branch: &Callee, args: Args) -> Outcome {
    let (mut routed, purpose) = (fan_out::arguments_for(this.function(), branch, &args)?, args.purpose);
    drop(gather(args));
    branch.call(routed.as_args(purpose))
}

/// The test's, or else the function's own.
#[inline(never)]
fn first_argument(this: This<When>, args: Args) -> Outcome {
    if covers(&args, 1) {
        return Ok(args.positional[0].take().into_dereferenced());
    }
    let mut given = fan_out::arguments_for(this.function(), &this.test, &args)?;
    for signature in [this.test.signature(), this.function().signature()] {
        given = OwnedArgs::placed(signature, given.as_args(Purpose::Intermediate))?;
        if let Some(first) = given.positional.first().filter(|first| !first.is_absent()) {
            return Ok(first.dereferenced());
        }
    }
    Ok(Value::NULL)
}
