//! The methods of `CurriedFunction`.

use super::parse::ARGS;
use crate::curried::rebinding::rebound;
use crate::curried::{describe, errors, inspect};
use crate::engine::{Builtin, Class, Inputs, Outcome, Parameter, Rebinding, Type, Value, View, warn};

pub struct Describe;

impl Builtin for Describe {
    const NAME: &str = "describe";
    const PARAMETERS: &[Parameter] = &[];
    const RETURNS: Type = Type::String;

    fn run(inputs: Inputs) -> Outcome {
        Ok(describe::in_full(inputs.this()?).to_str().into())
    }
}

pub struct Missing;

impl Builtin for Missing {
    const NAME: &str = "missing";
    const PARAMETERS: &[Parameter] = &[];
    const RETURNS: Type = Type::Array;

    fn run(inputs: Inputs) -> Outcome {
        Ok(inspect::missing_names(inputs.this()?).into())
    }
}

pub struct Bound;

impl Builtin for Bound {
    const NAME: &str = "bound";
    const PARAMETERS: &[Parameter] = &[];
    const RETURNS: Type = Type::Array;

    fn run(inputs: Inputs) -> Outcome {
        let function = inputs.this()?;
        Ok((function.kind().bound)(function).into())
    }
}

pub struct BindTo;

impl Builtin for BindTo {
    const NAME: &str = "bindTo";
    const PARAMETERS: &[Parameter] = &[
        Parameter::required("newThis", Type::OptionalObject),
        Parameter::optional("newScope", Type::Mixed, "'static'"),
    ];
    const RETURNS: Type = Type::OptionalClosure;

    fn run(inputs: Inputs) -> Outcome {
        let this = if matches!(inputs.value(0).view(), View::Null) { None } else { Some(inputs.object(0, "?object")?) };
        let scope = match inputs.args.positional.get(1).map(Value::view) {
            None => None,
            Some(View::Null) => Some(None),
            Some(View::Object(object)) => Some(Some(object.class())),
            Some(_) => match inputs.value(1).coerce_to_string()? {
                None => return Err(inputs.wrong_type(1, "object|string|null")),
                Some(name) if name.bytes() == b"static" => None,
                Some(name) => match Class::find(&name)? {
                    None => return warn(&errors::class_not_found(&name)).map(|()| Value::NULL),
                    class => Some(class),
                },
            },
        };
        Ok(rebound(inputs.this()?, &Rebinding { this: this.as_ref(), scope })?.into())
    }
}

pub struct Call;

impl Builtin for Call {
    const NAME: &str = "call";
    const PARAMETERS: &[Parameter] = &[Parameter::required("newThis", Type::Object), ARGS];
    const RETURNS: Type = Type::Mixed;

    fn run(inputs: Inputs) -> Outcome {
        let this = inputs.object(0, "object")?;
        let function = rebound(inputs.this()?, &Rebinding { this: Some(&this), scope: Some(Some(this.class())) })?;
        inspect::function_in(&function).call(inputs.rest(1))
    }
}
