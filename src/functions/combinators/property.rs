use crate::curried::arguments::only_argument;
use crate::curried::{errors, wrapper};
use crate::engine::{
    Args, Blueprint, Builtin, Class, Function, Inputs, Kind, Outcome, Param, Parameter, Signature, Str, Type, Value,
};

/// The `class` is the scope at creation, and the value is the name.
static PROPERTY: Kind = Kind {
    describe: |function, description| _ = description.text.add("property(").add(name(function)).add(")"),
    ..wrapper("property", call)
};

fn name(function: Function<'_>) -> &Str {
    function.values()[0].as_string().expect("a property has a name")
}

fn call(function: Function, args: Args) -> Outcome {
    let subject = only_argument(function, args)?.into_dereferenced();
    match subject.as_object() {
        Some(object) => object.property(name(function), function.class()),
        None => errors::warn_of_property_of_non_object(name(function), &subject).map(|()| Value::NULL),
    }
}

pub struct Property;

impl Builtin for Property {
    const NAME: &str = "property";
    const PARAMETERS: &[Parameter] = &[Parameter::required("name", Type::String)];

    fn run(inputs: Inputs) -> Outcome {
        let (name, signature) = (inputs.string(0)?, Signature::of(&[Param::own("object", Type::Object)], 1, None));
        Ok(Blueprint { class: Class::of_caller(), ..Blueprint::new(&PROPERTY, signature) }
            .build([], &[name.into()])
            .into())
    }
}
