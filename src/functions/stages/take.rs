use super::items::{self, Items};
use crate::curried::lazy::{self, Action};
use crate::engine::{
    Args, ArrayBuilder, Builtin, Input, Inputs, Kind, Outcome, Outline, Parameters, Part, Returns, Shape, Takes, This,
    Type, list, state, text,
};

state! {
    pub struct Take {
        count: usize,
    }
}

impl Builtin for Take {
    const NAME: &str = "take";
    const INPUTS: &[Input] = &[Input::required("count", Type::Int)];

    fn run(inputs: Inputs) -> Outcome {
        Ok(Takes::values(Shape::ONE_VALUE).draft().build(Self { count: inputs.count(0, 0, usize::MAX)? }).into())
    }
}

impl Kind for Take {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|_| items::parameter(None, 0));

    fn call(this: This<Self>, args: Args) -> Outcome {
        match Items::of(&items::argument(this.function(), args)?) {
            Items::Array(array) => {
                let mut first = ArrayBuilder::with_room(this.count.min(array.len()));
                array.iter().take(this.count).for_each(|(key, value)| first.set(key, value.dereferenced()));
                Ok(first.finish().into())
            }
            Items::Traversable(source) => Ok(lazy::over(source.clone(), Action::Take(this.count), None)),
        }
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Own(Type::Iterable)
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list([Part::Word(text![this.count])]))
    }
}
