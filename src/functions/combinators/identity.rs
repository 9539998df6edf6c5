use crate::engine::{Builtin, Input, Inputs, Outcome, Type};

pub struct Identity;

impl Builtin for Identity {
    const NAME: &str = "identity";
    const INPUTS: &[Input] = &[Input::required("value", Type::Mixed)];
    const RETURNS: Type = Type::Mixed;
    const IGNORES_SURPLUS: bool = true;
    const IS_TRIVIAL: bool = true;

    fn run(inputs: Inputs) -> Outcome {
        Ok(inputs.args.positional[0].take())
    }
}
