use crate::engine::{
    Args, Builtin, Input, Inputs, Kind, Listed, Outcome, Outline, Param, Parameters, Part, Secrecy, Shape, Shown,
    Takes, This, Type, Value, list, state,
};

state! {
    pub struct Always {
        value: Value,
    }
}

impl Builtin for Always {
    const NAME: &str = "always";
    const INPUTS: &[Input] = &[Input::required("value", Type::Mixed)];

    fn run(inputs: Inputs) -> Outcome {
        Takes::values(Shape::ANYTHING).create(Self { value: inputs.args.positional[0].take() })
    }
}

impl Kind for Always {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|_| Listed::own([], Some(Param::own("args", Type::Mixed))));

    fn call(this: This<Self>, _: Args) -> Outcome {
        Ok(this.value.clone())
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list([Part::Value(Shown::new(&this.value, Secrecy::Public))]))
    }
}
