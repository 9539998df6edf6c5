//! The methods of `CurriedFunction`.

use super::inputs::ARGS;
use crate::curried::{describe, inspect, rebinding};
use crate::engine::{Builtin, Input, Inputs, Outcome, Type, Value, View, builtin};

builtin!(Describe, "describe", &[], String, |inputs| Ok(describe::in_full(inputs.this()?).to_str().into()));
builtin!(Missing, "missing", &[], Array, |inputs| Ok(inspect::missing_names(inputs.this()?).into()));
builtin!(Bound, "bound", &[], Array, |inputs| Ok(inspect::bound_values(inputs.this()?).into()));
// Dumpers that are written in PHP ask only this.
builtin!(DebugInfo, "__debugInfo", &[], Array, |inputs| Ok(inspect::dump(inputs.this()?).into()));

pub struct BindTo;

impl Builtin for BindTo {
    const NAME: &str = "bindTo";
    const INPUTS: &[Input] =
        &[Input::required("newThis", Type::OptionalObject), Input::optional("newScope", Type::Mixed, "'static'")];
    const RETURNS: Type = Type::OptionalClosure;

    fn run(inputs: Inputs) -> Outcome {
        let this = if matches!(inputs.value(0).view(), View::Null) { None } else { Some(inputs.object(0, "?object")?) };
        let scope = match inputs.args.positional.get(1) {
            Some(scope) if !matches!(scope.view(), View::Null | View::Object(_)) => Some(
                scope.coerce_to_string()?.map(Value::from).ok_or_else(|| inputs.wrong_type(1, "object|string|null"))?,
            ),
            scope => scope.cloned(),
        };
        rebinding::bind_to(inputs.this()?, this.as_ref(), scope.as_ref())
    }
}

pub struct Call;

impl Builtin for Call {
    const NAME: &str = "call";
    const INPUTS: &[Input] = &[Input::required("newThis", Type::Object), ARGS];
    const RETURNS: Type = Type::Mixed;

    fn run(inputs: Inputs) -> Outcome {
        let this = inputs.object(0, "object")?;
        rebinding::call_on(inputs.this()?, &this, inputs.rest(1))
    }
}
