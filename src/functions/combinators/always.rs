use crate::curried::{describe, wrapper};
use crate::engine::{Blueprint, Builtin, Inputs, Kind, Outcome, Param, Parameter, Signature, Type};

static ALWAYS: Kind = Kind {
    describe: |function, description| {
        description.text.add("always(");
        describe::value(&function.values()[0], description);
        description.text.add(")");
    },
    ..wrapper("always", |function, _| Ok(function.values()[0].clone()))
};

pub struct Always;

impl Builtin for Always {
    const NAME: &str = "always";
    const PARAMETERS: &[Parameter] = &[Parameter::required("value", Type::Mixed)];

    fn run(inputs: Inputs) -> Outcome {
        let signature = Signature::of(&[], 0, Some(Param::own("args", Type::Mixed)));
        Ok(Blueprint::new(&ALWAYS, signature).build([], inputs.args.positional).into())
    }
}
