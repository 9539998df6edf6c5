use crate::curried::arguments::{OwnedArgs, forward, forward_copies, require_for};
use crate::curried::fan_out;
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Kind, Outcome, Parameters, Returns, This, Type, Value, state,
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
        Ok(fan_out::takes(state.callees()).draft().build(state).into())
    }
}

impl Kind for When {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| fan_out::parameters(this.state().callees()));

    fn call(this: This<Self>, args: Args) -> Outcome {
        require_for(this.function(), &this.test, &args)?;
        let branch =
            if forward_copies(&this.test, &args)?.is_truthy() { Some(&this.then) } else { this.otherwise.as_ref() };
        let Some(branch) = branch else { return first_argument(this, args) };
        require_for(this.function(), branch, &args)?;
        forward(branch, args)
    }

    fn returns(&self) -> Returns<'_> {
        self.otherwise.as_ref().map_or(Returns::Unknown, |otherwise| Returns::Either(&self.then, otherwise))
    }
}

/// That of the test, which has accepted any names.
#[inline(never)]
fn first_argument(this: This<When>, args: Args) -> Outcome {
    let mut placed = OwnedArgs::placed(this.test.signature(), args)?;
    Ok(placed
        .positional
        .first_mut()
        .filter(|first| !first.is_absent())
        .map_or(Value::NULL, |first| first.take().into_dereferenced()))
}
