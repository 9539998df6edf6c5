use crate::curried::arguments::{forward, require, with_names_placed};
use crate::curried::{errors, wrapper};
use crate::engine::{
    Args, Blueprint, Builtin, Class, ErrorClass, Function, Inputs, Kind, Outcome, Parameter, Type, Value, throw,
};

/// The `class` is the one to instantiate.
static CONSTRUCTOR: Kind = Kind {
    describe: |function, description| _ = description.text.add("constructor(").add(class_of(function).name()).add(")"),
    ..wrapper("constructor", |function, args| with_names_placed(function, args, construct))
};

fn class_of(function: Function) -> Class {
    function.class().expect("a constructor has a class")
}

fn construct(function: Function, args: Args) -> Outcome {
    require(function, function.signature(), &args)?;
    class_of(function)
        .instantiate(|constructor| constructor.map_or(Ok(Value::NULL), |constructor| forward(constructor, args)))
}

pub struct Constructor;

impl Builtin for Constructor {
    const NAME: &str = "constructor";
    const PARAMETERS: &[Parameter] = &[Parameter::required("class", Type::String)];

    fn run(inputs: Inputs) -> Outcome {
        let name = inputs.string(0)?;
        let class = Class::find(&name)?.ok_or_else(|| throw(ErrorClass::Error, &errors::class_not_found(&name)))?;
        class.ensure_instantiable(Class::of_caller())?;
        Ok(Blueprint { class: Some(class), ..Blueprint::new(&CONSTRUCTOR, class.constructor_signature()) }
            .build([], &[])
            .into())
    }
}
