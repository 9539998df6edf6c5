use crate::curried::arguments::{OwnedArgs, forward};
use crate::curried::{errors, fan_out, resolve, wrapper};
use crate::engine::{
    Args, Array, Blueprint, Builtin, Function, Inputs, Key, Kind, Outcome, Parameter, Type, Value, list,
};

/// The callees are `$after` and then the branches. The values are the names of the last branches, if they have any.
static CONVERGE: Kind = wrapper("converge", call);

fn call(function: Function, args: Args) -> Outcome {
    let mut results =
        OwnedArgs { positional: fan_out::results(function, &function.callees()[1..], &args)?, named: None };
    let unnamed = results.positional.len() - function.values().len();
    for (name, result) in function.values().iter().filter_map(Value::as_string).zip(results.positional.drain(unnamed..))
    {
        results.named.get_or_insert_with(Array::new).set(Key::Name(name), result);
    }
    forward(function.target(), results.as_args())
}

pub struct Converge;

impl Builtin for Converge {
    const NAME: &str = "converge";
    const PARAMETERS: &[Parameter] =
        &[Parameter::required("after", Type::Callable), Parameter::required("branches", Type::Array)];

    fn run(inputs: Inputs) -> Outcome {
        let (mut callees, mut names) = (list([inputs.callable(0)?]), list([]));
        for (key, branch) in inputs.array(1)?.iter() {
            match key {
                Key::Index(_) if !names.is_empty() => return Err(errors::positional_after_named()),
                Key::Index(_) => {}
                Key::Name(name) => names.push(name.clone().into()),
            }
            let reject = |failure| inputs.unresolved(1, failure, |reason| errors::must_hold_callables(key, reason));
            callees.push(resolve::callee(&branch.dereferenced()).map_err(reject)?);
        }
        Ok(Blueprint::new(&CONVERGE, fan_out::signature(&callees[1..])).build(callees, &names).into())
    }
}
