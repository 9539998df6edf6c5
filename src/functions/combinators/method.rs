use crate::curried::arguments::only_argument;
use crate::curried::{errors, resolve, wrapper};
use crate::engine::{
    Args, Array, Blueprint, Builtin, Class, Description, Function, Inputs, Kind, Outcome, Param, Parameter, Signature,
    Str, Type, Value, list,
};
use crate::functions::parse::ARGS;

/// The `class` is the scope at creation.
static METHOD: Kind = Kind { describe, ..wrapper("method", call) };

/// The function's values.
struct Parts<'a> {
    name: &'a Str,
    lowercase_name: &'a Str,
    named: Option<&'a Array>,
    positional: &'a [Value],
}

fn parts(function: Function<'_>) -> Parts<'_> {
    let values = function.values();
    let string = |index: usize| values[index].as_string().expect("a method has a name");
    Parts { name: string(0), lowercase_name: string(1), named: values[2].as_array(), positional: &values[3..] }
}

fn call(function: Function, args: Args) -> Outcome {
    let (subject, parts) = (only_argument(function, args)?.into_dereferenced(), parts(function));
    let object = subject.as_object().ok_or_else(|| errors::method_of_non_object(parts.name, &subject))?;
    let method = object.method(parts.name, parts.lowercase_name, function.class())?;
    let method = method.ok_or_else(|| errors::undefined_method(object.class(), parts.name))?;
    let callable = || Array::from_iter([subject.clone(), parts.name.clone().into()]).into();
    resolve::call_once(
        method,
        callable,
        Args { positional: &mut list(parts.positional.iter().cloned()), named: parts.named },
    )
}

/// Only types show: which parameters are sensitive is not known until there is an object.
fn describe(function: Function, description: &mut Description) {
    let (parts, text) = (parts(function), &mut description.text);
    text.add("method(").add(parts.name);
    for value in parts.positional {
        text.add(", ").add(value.type_name());
    }
    for (name, value) in parts.named.iter().flat_map(|named| named.names()) {
        text.add(", ").add(name).add(": ").add(value.type_name());
    }
    text.add(")");
}

pub struct Method;

impl Builtin for Method {
    const NAME: &str = "method";
    const PARAMETERS: &[Parameter] = &[Parameter::required("_name", Type::String), ARGS];

    fn run(inputs: Inputs) -> Outcome {
        let name = inputs.string(0)?;
        inputs.refuse_placeholders(1)?;
        let lowercase_name = Str::new(&list(name.bytes().iter().map(u8::to_ascii_lowercase)));
        let args = inputs.rest(1);
        let mut values =
            list([name.into(), lowercase_name.into(), args.named.cloned().map_or(Value::NULL, Value::from)]);
        values.extend(args.positional.iter_mut().map(Value::take));
        let signature = Signature::of(&[Param::own("object", Type::Object)], 1, None);
        Ok(Blueprint { class: Class::of_caller(), ..Blueprint::new(&METHOD, signature) }.build([], &values).into())
    }
}
