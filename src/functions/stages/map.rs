use super::items::{self, Items};
use crate::curried::lazy::{self, Action};
use crate::engine::{
    Args, Array, ArrayBuilder, Builtin, Callee, Input, Inputs, Kind, Outcome, Parameters, Returns, Shape, Takes, This,
    Type, as_builtin, state,
};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Map {
        function: Callee,
    }
}

impl Builtin for Map {
    const NAME: &str = "map";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        Ok(Takes::values(Shape::ONE_VALUE).draft().build(Self { function: inputs.callable(0)? }).into())
    }
}

impl Kind for Map {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| items::parameter(Some(&this.state().function), 0));

    fn call(this: This<Self>, args: Args) -> Outcome {
        let function = &this.state().function;
        match Items::of(&items::argument(this.function(), args)?) {
            Items::Array(array) => as_builtin(|| map(function, array)),
            Items::Traversable(source) => Ok(lazy::over(source.clone(), Action::Map, Some(function))),
        }
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Own(Type::Iterable)
    }
}

#[inline(always)]
fn map(function: &Callee, array: &Array) -> Outcome {
    let mut results = ArrayBuilder::with_room(array.len());
    let curried = function.as_curried();
    function.repeat(
        #[inline(always)]
        |function| {
            for (key, value) in array.iter() {
                let known = curried.and_then(|function| function.shortcut(value));
                results
                    .set(key, if let Some(result) = known { result } else { function.call([value.dereferenced()])? });
            }
            Ok(results.finish().into())
        },
    )
}
