use crate::curried::arguments::only_value;
use crate::curried::{errors, resolve};
use crate::engine::{
    Args, Array, Builtin, Class, Input, Inputs, Kind, Listed, MethodCache, Outcome, Outline, Param, Parameters, Part,
    Purpose, Secrecy, Shape, Shown, Takes, This, Type, Value, list, state, text,
};
use crate::functions::inputs::ARGS;

state! {
    /// The function's arguments are the method's positional ones.
    pub struct Method {
        method: MethodCache,
        named: Option<Array>,
    }
}

impl Builtin for Method {
    const NAME: &str = "method";
    const INPUTS: &[Input] = &[Input::required("_name", Type::String), ARGS];

    fn run(inputs: Inputs) -> Outcome {
        let method = MethodCache::new(inputs.string(0)?, Class::of_caller());
        inputs.refuse_placeholders(1)?;
        let Args { positional, named, .. } = inputs.rest(1);
        let state = Self { method, named: named.cloned() };
        Ok(Takes::values(Shape::ONE_VALUE)
            .draft()
            .build_each(state, positional.len(), 0, |index| positional[index].take())
            .into())
    }
}

impl Kind for Method {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> =
        Parameters::Listed(|_| Listed::own([Param::own("object", Type::Object)], None));

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        let (purpose, arguments) = (args.purpose, this.arguments());
        let known = match (&mut *args.positional, &args.named, &this.named) {
            ([subject, ..], None, None) => this.method.recall(subject),
            _ => None,
        };
        match known {
            Some(method) => method.call_each(arguments.len(), None, purpose, |index| arguments[index].clone()),
            None => look_up_and_call(this, &only_value(this.function(), args)?, purpose),
        }
    }

    #[inline(always)]
    fn call_for_item(this: This<Self>, item: &Value) -> Option<Outcome> {
        if this.arguments().is_empty() && this.named.is_none() { this.method.call_known(item) } else { None }
    }

    /// Which parameters are sensitive is not known until there is an object.
    fn outline(this: This<'_, Self>) -> Outline<'_> {
        let positional = this.arguments().iter().map(|value| Shown::new(value, Secrecy::Unknown));
        let named = this.named.iter().flat_map(Array::names);
        let named =
            named.map(|(name, value)| Shown { label: Some(text![name]), ..Shown::new(&value, Secrecy::Unknown) });
        Outline::Wrapper(list(
            [Part::Word(text![this.method.name()])].into_iter().chain(positional.chain(named).map(Part::Value)),
        ))
    }
}

#[inline(never)]
fn look_up_and_call(this: This<Method>, subject: &Value, purpose: Purpose) -> Outcome {
    let name = this.method.name();
    let object = subject.as_object().ok_or_else(|| errors::method_of_non_object(name, subject))?;
    let method = this.method.find(object)?.ok_or_else(|| errors::undefined_method(object, name))?;
    let (mut positional, mut named) = (list(this.arguments().iter().cloned()), this.named.clone());
    resolve::call_method(method, subject, name, Args { positional: &mut positional, named: named.as_mut(), purpose })
}
