use crate::curried::arguments::only_value;
use crate::curried::errors;
use crate::engine::{
    Args, Builtin, Class, Input, Inputs, Kind, Listed, Outcome, Outline, Param, Parameters, Part, PropertyCache, Shape,
    Shortcut, Takes, This, Type, Value, list, state, text,
};

state! {
    pub struct Property {
        property: PropertyCache,
    }
}

impl Builtin for Property {
    const NAME: &str = "property";
    const INPUTS: &[Input] = &[Input::required("name", Type::String)];

    fn run(inputs: Inputs) -> Outcome {
        let property = PropertyCache::new(inputs.string(0)?, Class::of_caller());
        Takes::values(Shape::ONE_VALUE).create(Self { property })
    }
}

impl Kind for Property {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> =
        Parameters::Listed(|_| Listed::own([Param::own("object", Type::Object)], None));
    const SHORTCUT: Option<Shortcut<Self>> = Some(recall);
    const CALLS_NO_FUNCTION: bool = true;

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        match args.positional.first().filter(|_| args.named.is_none()).and_then(|subject| recall(this, subject)) {
            Some(value) => Ok(value),
            None => read(this, only_value(this.function(), args)?),
        }
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list([Part::Word(text![this.property.name()])]))
    }
}

fn recall(this: This<Property>, subject: &Value) -> Option<Value> {
    this.property.recall(subject.as_object()?)
}

#[inline(never)]
fn read(this: This<Property>, subject: Value) -> Outcome {
    match subject.as_object() {
        Some(object) => this.property.read(object),
        None => errors::warn_of_property_of_non_object(this.property.name(), &subject).map(|()| Value::NULL),
    }
}
