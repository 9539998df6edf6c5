use crate::curried::arguments::only_value;
use crate::curried::errors;
use crate::engine::{
    Args, Builtin, ErrorClass, Input, Inputs, Kind, List, Listed, Outcome, Outline, Param, Parameters, Part, Secrecy,
    Shape, Shortcut, Shown, Subscript, Takes, This, Type, Value, View, list, state, text,
};

state! {
    pub struct Index {
        path: List<Subscript>,
        /// With one, it reads as `??` does.
        default: Option<Value>,
    }
}

impl Builtin for Index {
    const NAME: &str = "index";
    const INPUTS: &[Input] = &[Input::required("path", Type::Path), Input::omissible("default", Type::Mixed)];

    fn run(inputs: Inputs) -> Outcome {
        let mut path = list([]);
        if let Some(keys) = inputs.value(0).as_array() {
            for key in keys.iter().map(|(_, key)| key.dereferenced()) {
                path.push(
                    Subscript::of(&key)
                        .ok_or_else(|| inputs.reject(ErrorClass::Type, 0, &errors::must_hold_keys(&key)))?,
                );
            }
        } else {
            let key = inputs.value(0).coerce_to_key()?;
            path.push(key.as_ref().and_then(Subscript::of).ok_or_else(|| inputs.wrong_type(0, "array|string|int"))?);
        }
        let default = inputs.args.positional.get_mut(1).map(Value::take);
        Takes::values(Shape::ONE_VALUE).create(Self { path, default })
    }
}

impl Kind for Index {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|_| Listed::own([Param::own("value", Type::Mixed)], None));
    const SHORTCUT: Option<Shortcut<Self>> = Some(peek);
    const CALLS_NO_FUNCTION: bool = true;

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        match args.positional.first().filter(|_| args.named.is_none()).and_then(|value| peek(this, value)) {
            Some(element) => Ok(element),
            None => read(this, only_value(this.function(), args)?),
        }
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        let keys = this.path.iter().map(|key| Shown::new(key.key(), Secrecy::Public));
        let default = this
            .default
            .iter()
            .map(|value| Shown { label: Some(text!["default"]), ..Shown::new(value, Secrecy::Public) });
        Outline::Wrapper(list(keys.chain(default).map(Part::Value)))
    }
}

/// Plain arrays that have every key are by far the commonest.
#[inline(always)]
fn peek(this: This<Index>, value: &Value) -> Option<Value> {
    Subscript::peek(&this.path, value)
}

#[inline(never)]
fn read(this: This<Index>, value: Value) -> Outcome {
    let element = this.path.iter().try_fold(value, |container, key| key.read(&container, this.default.is_some()))?;
    Ok(this.default.as_ref().filter(|_| matches!(element.view(), View::Null)).map_or(element, Value::clone))
}
