use super::memo_key::{self, Encoded};
use crate::curried::arguments::call_target;
use crate::curried::wrapper;
use crate::engine::{Args, Blueprint, Builtin, Function, Inputs, Key, Kind, Outcome, Parameter, Store, Type, Value};
use crate::functions::parse::FUNCTION;

/// The `number` is the capacity, or 0 for none.
static MEMOIZE: Kind = Kind { remembers: true, ..wrapper("memoize", call) };

fn call(function: Function, args: Args) -> Outcome {
    match memo_key::simple(&args).and_then(|key| look_up(function, key)) {
        Some(result) => Ok(result),
        None => call_with_any_key(function, args),
    }
}

#[inline(always)]
fn look_up(function: Function, key: Key) -> Option<Value> {
    let store = Store(&function.values()[0]);
    if function.number() == 0 { store.get(key) } else { store.refresh(key) }
}

#[inline(never)]
fn call_with_any_key(function: Function, args: Args) -> Outcome {
    let encoded = Encoded::of(function, &args)?;
    match look_up(function, encoded.key()) {
        Some(entry) => Ok(encoded.result_in(entry)),
        None => Ok(remember(function, &encoded, call_target(function, args)?)),
    }
}

#[inline(never)]
fn remember(function: Function, encoded: &Encoded, result: Value) -> Value {
    let store = Store(&function.values()[0]);
    let entry = store.keep_first(encoded.key(), encoded.entry_for(result));
    if function.number() != 0 {
        store.trim(function.number() as usize);
    }
    encoded.result_in(entry)
}

pub struct Memoize;

impl Builtin for Memoize {
    const NAME: &str = "memoize";
    const PARAMETERS: &[Parameter] = &[FUNCTION, Parameter::optional("capacity", Type::OptionalInt, "null")];

    fn run(inputs: Inputs) -> Outcome {
        let (callee, capacity) = (inputs.callable(0)?, inputs.optional_count(1, 1, usize::MAX)?);
        // No array grows past 32 bits of entries, so a larger capacity is none.
        let number = capacity.and_then(|capacity| capacity.try_into().ok()).unwrap_or(0);
        Ok(Blueprint { number, ..Blueprint::new(&MEMOIZE, callee.signature()) }
            .build([callee], &[Store::create()])
            .into())
    }
}
