use super::items::{self, Items};
use crate::curried::lazy::{self, Action};
use crate::engine::{
    Args, Array, ArrayBuilder, Builtin, Callee, Input, Inputs, Kind, Outcome, Parameters, Returns, Shape, Takes, This,
    Type, as_builtin, check_interrupt, state,
};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct FlatMap {
        function: Callee,
    }
}

impl Builtin for FlatMap {
    const NAME: &str = "flat_map";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        Ok(Takes::values(Shape::ONE_VALUE).draft().build(Self { function: inputs.callable(0)? }).into())
    }
}

impl Kind for FlatMap {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| items::parameter(Some(&this.state().function), 0));

    fn call(this: This<Self>, args: Args) -> Outcome {
        let function = &this.state().function;
        match Items::of(&items::argument(this.function(), args)?) {
            Items::Array(array) => as_builtin(|| flat_map(function, array)),
            Items::Traversable(source) => Ok(lazy::over(source.clone(), Action::FlatMap, Some(function))),
        }
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Own(Type::Iterable)
    }
}

#[inline(always)]
fn flat_map(function: &Callee, array: &Array) -> Outcome {
    let mut results = ArrayBuilder::with_room(0);
    for (_, value) in array.iter() {
        let mut inner = lazy::expand(function, value.dereferenced())?;
        while let Some(item) = inner.next(false)? {
            results.push(item.value);
            check_interrupt()?;
        }
    }
    Ok(results.finish().into())
}
