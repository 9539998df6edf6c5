use crate::curried::errors;
use crate::engine::{Builtin, ErrorClass, Held, Input, Inputs, Outcome, Store, Type, Value, list};
use crate::functions::inputs::FUNCTION;

pub struct Forget;

impl Builtin for Forget {
    const NAME: &str = "forget";
    const INPUTS: &[Input] = &[FUNCTION];
    const RETURNS: Type = Type::Void;

    fn run(inputs: Inputs) -> Outcome {
        let (callee, mut stores) = (inputs.callable(0)?, list([]));
        if let Some(function) = callee.as_curried() {
            function.visit(&mut |held| {
                if let Held::Store(store) = held {
                    stores.push(store)
                }
            });
        }
        if stores.is_empty() {
            return Err(inputs.reject(ErrorClass::Value, 0, &errors::must_remember()));
        }
        stores.into_iter().for_each(Store::clear);
        Ok(Value::NULL)
    }
}
