use crate::curried::errors;
use crate::engine::{Builtin, ErrorClass, Held, Input, Inputs, Outcome, Type, Value};
use crate::functions::inputs::FUNCTION;

pub struct Forget;

impl Builtin for Forget {
    const NAME: &str = "forget";
    const INPUTS: &[Input] = &[FUNCTION];
    const RETURNS: Type = Type::Void;

    fn run(inputs: Inputs) -> Outcome {
        let (callee, mut memory) = (inputs.callable(0)?, None);
        if let Some(function) = callee.as_curried() {
            function.visit(&mut |held| {
                if let Held::Store(store) = held {
                    memory = Some(store)
                }
            });
        }
        memory.ok_or_else(|| inputs.reject(ErrorClass::Value, 0, &errors::must_remember()))?.clear();
        Ok(Value::NULL)
    }
}
