//! `args_to_array` and `array_to_args`.

use super::inputs::FUNCTION;
use crate::curried::arguments::{OwnedArgs, element_as_argument, gather, only_value, require_for};
use crate::curried::errors;
use crate::engine::{
    Args, Builtin, Callee, ErrorClass, Input, Inputs, Kind, Listed, Outcome, Param, Parameters, Purpose, Returns,
    Shape, Takes, This, Type, View, state,
};

state! {
    pub struct ArgsToArray {
        target: Callee,
    }
}

impl Builtin for ArgsToArray {
    const NAME: &str = "args_to_array";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        Takes::values(Shape { required: 0, ..Shape::ONE_VALUE }).create(Self { target: inputs.callable(0)? })
    }
}

impl Kind for ArgsToArray {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        Listed::own(
            [Param::own_optional("args", Type::Array, c"[]").hidden_if(this.target.signature().has_secrets())],
            None,
        )
    });

    fn call(this: This<Self>, args: Args) -> Outcome {
        let purpose = args.purpose;
        this.target.call(spread(this, args)?.as_args(purpose))
    }

    fn returns(&self) -> Returns<'_> {
        Returns::OfCall(&self.target, 0)
    }
}

#[inline(never)]
fn spread(this: This<ArgsToArray>, args: Args) -> Outcome<OwnedArgs> {
    let array = only_value(this.function(), args)?;
    let mut spread = match array.view() {
        View::Array(array) => OwnedArgs::spread(array, element_as_argument)?,
        View::Absent => OwnedArgs::empty(),
        _ => {
            return Err(errors::bad_only_argument(
                ErrorClass::Type,
                this.function(),
                &errors::must_be_of_type("array", &array),
            ));
        }
    };
    require_for(this.function(), &this.target, &spread.as_args(Purpose::Intermediate))?;
    Ok(spread)
}

state! {
    pub struct ArrayToArgs {
        target: Callee,
    }
}

impl Builtin for ArrayToArgs {
    const NAME: &str = "array_to_args";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        Takes::values(Shape::ANYTHING).create(Self { target: inputs.callable(0)? })
    }
}

impl Kind for ArrayToArgs {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        Listed::own([], Some(Param::own("args", Type::Mixed).hidden_if(this.target.signature().is_sensitive_at(0))))
    });

    fn call(this: This<Self>, args: Args) -> Outcome {
        let purpose = args.purpose;
        this.target.call_one(gather(args).into(), purpose)
    }

    fn returns(&self) -> Returns<'_> {
        Returns::OfCall(&self.target, 1)
    }
}
