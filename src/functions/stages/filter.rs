use super::items::{self, Items};
use crate::curried::lazy::{self, Action};
use crate::engine::{
    Args, Array, ArrayBuilder, Builtin, Callee, Input, Inputs, Kind, Outcome, Parameters, Returns, Shape, Takes, This,
    Type, as_builtin, state,
};

state! {
    pub struct Filter {
        /// Without one, the truthy values pass.
        test: Option<Callee>,
    }
}

impl Builtin for Filter {
    const NAME: &str = "filter";
    const INPUTS: &[Input] = &[Input::optional("test", Type::OptionalCallable, "null")];

    fn run(inputs: Inputs) -> Outcome {
        Ok(Takes::values(Shape::ONE_VALUE).draft().build(Self { test: inputs.optional_callable(0)? }).into())
    }
}

impl Kind for Filter {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| items::parameter(this.test.as_ref(), 0));

    fn call(this: This<Self>, args: Args) -> Outcome {
        match Items::of(&items::argument(this.function(), args)?) {
            Items::Array(array) => as_builtin(|| filter(this.test.as_ref(), array)),
            Items::Traversable(source) => Ok(lazy::over(source.clone(), Action::Filter, this.test.as_ref())),
        }
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Own(Type::Iterable)
    }
}

#[inline(always)]
fn filter(test: Option<&Callee>, array: &Array) -> Outcome {
    let mut kept = ArrayBuilder::with_room(0);
    for (key, value) in array.iter() {
        // The test may change what a reference refers to, and the value that passed is the one to keep.
        let copy = value.is_reference().then(|| value.dereferenced());
        let value = copy.as_ref().unwrap_or(value);
        if lazy::passes(test, value)? {
            kept.set(key, value.clone());
        }
    }
    Ok(kept.finish().into())
}
