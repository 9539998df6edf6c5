use crate::curried::arguments::call_target;
use crate::curried::wrapper;
use crate::engine::{Args, Blueprint, Builtin, Function, Inputs, Key, Kind, Outcome, Parameter, Store};
use crate::functions::parse::FUNCTION;

static ONCE: Kind = Kind { remembers: true, ..wrapper("once", call) };

fn call(function: Function, args: Args) -> Outcome {
    let (store, key) = (Store(&function.values()[0]), Key::Index(0));
    match store.get(key) {
        Some(result) => Ok(result),
        None => Ok(store.keep_first(key, call_target(function, args)?)),
    }
}

pub struct Once;

impl Builtin for Once {
    const NAME: &str = "once";
    const PARAMETERS: &[Parameter] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        Ok(Blueprint::new(&ONCE, callee.signature()).build([callee], &[Store::create()]).into())
    }
}
