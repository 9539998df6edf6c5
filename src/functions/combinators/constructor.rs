use crate::curried::arguments::{require, with_names_placed};
use crate::curried::errors;
use crate::engine::{
    Args, Builtin, Callee, Class, ErrorClass, Input, Inputs, Kind, Listed, Outcome, Outline, Parameters, Part, Returns,
    Shape, Takes, This, Type, Value, list, state, text, throw,
};

state! {
    pub struct Constructor {
        class: Class,
        /// It has no object, and only lends its signature.
        declaration: Option<Callee>,
    }
}

impl Builtin for Constructor {
    const NAME: &str = "constructor";
    const INPUTS: &[Input] = &[Input::required("class", Type::String)];

    fn run(inputs: Inputs) -> Outcome {
        let name = inputs.string(0)?;
        let class = Class::find(&name)?.ok_or_else(|| throw(ErrorClass::Error, &errors::class_not_found(&name)))?;
        class.ensure_instantiable(Class::of_caller())?;
        let declaration = class.constructor_declaration();
        let takes = declaration.as_ref().map_or_else(|| Takes::values(Shape::NOTHING), Takes::like);
        takes.create(Self { class, declaration })
    }
}

impl Kind for Constructor {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> =
        Parameters::Listed(|this| match this.state().declaration.as_ref().map(Callee::signature) {
            Some(signature) => Listed::from(signature, signature.params(), signature.variadic()),
            None => Listed::own([], None),
        });

    fn call(this: This<Self>, args: Args) -> Outcome {
        with_names_placed(this.function(), args, |args| {
            require(this.function(), &args)?;
            this.class.instantiate(|constructor| {
                constructor.map_or(Ok(Value::NULL), |constructor| constructor.call_placed(args.intermediate()))
            })
        })
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Instance(self.class)
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list([Part::Word(text![this.class.name()])]))
    }
}
