use crate::engine::{Builtin, Inputs, Outcome, Parameter, Type};

pub struct Identity;

impl Builtin for Identity {
    const NAME: &str = "identity";
    const PARAMETERS: &[Parameter] = &[Parameter::required("value", Type::Mixed)];
    const RETURNS: Type = Type::Mixed;

    fn run(inputs: Inputs) -> Outcome {
        Ok(inputs.args.positional[0].take())
    }
}
