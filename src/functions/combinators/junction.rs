//! `all_of` and `any_of`.

use crate::curried::fan_out;
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Kind, List, Outcome, Parameters, Returns, This, Type, builtin, state,
};

const TESTS: &[Input] = &[Input::variadic("tests", Type::Callable)];

state! {
    struct Junction {
        tests: List<Callee>,
        /// The first test that gives this decides.
        decisive: bool,
    }
}

fn create(mut inputs: Inputs, decisive: bool) -> Outcome {
    let tests = inputs.callables(0)?;
    fan_out::takes(&tests).create(Junction { tests, decisive })
}

builtin!(AllOf, "all_of", TESTS, CurriedFunction, |inputs| create(inputs, false));
builtin!(AnyOf, "any_of", TESTS, CurriedFunction, |inputs| create(inputs, true));

impl Kind for Junction {
    const NAME: &str = AllOf::NAME;
    const PARAMETERS: Parameters<Self> =
        Parameters::Listed(|this| fan_out::parameters(&this.state().tests, fan_out::Runs::First));

    fn call(this: This<Self>, args: Args) -> Outcome {
        for test in &this.tests {
            if fan_out::passes(this.function(), test, &args)? == this.decisive {
                return Ok(this.decisive.into());
            }
        }
        Ok((!this.decisive).into())
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Own(Type::Bool)
    }

    fn name(&self) -> &'static str {
        if self.decisive { AnyOf::NAME } else { AllOf::NAME }
    }
}
