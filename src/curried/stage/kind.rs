//! Every stage is a PHP function, and the kind of `CurriedFunction` that this returns.

use super::rule::Stage;
use super::{eager, lazy, link};
use crate::curried::arguments::only_value;
use crate::curried::errors;
use crate::engine::{
    Args, Builtin, ErrorClass, Function, Input, Inputs, Kind, Listed, Outcome, Outline, Param, Parameters, Returns,
    Shape, Takes, This, Type, list,
};

impl<S: Stage> Builtin for S {
    const NAME: &str = <S as Stage>::NAME;
    const INPUTS: &[Input] = <S as Stage>::INPUTS;
    const IS_STAGE: bool = true;

    fn run(inputs: Inputs) -> Outcome {
        let stage = S::new(&inputs)?;
        Takes::values(Shape::ONE_VALUE).create(stage)
    }
}

impl<S: Stage> Kind for S {
    const NAME: &str = <S as Stage>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        Listed::own([Param::own("items", Type::Iterable).hidden_if(this.has_secret_items())], None)
    });

    fn call(this: This<Self>, args: Args) -> Outcome {
        let items = iterable(this.function(), args)?;
        // Each way has a native frame of its own, so that a recursion pays only for one.
        match S::END {
            _ if items.as_array().is_some() => eager::run(this, items),
            Some(_) => lazy::run_to_end(this, items),
            None => Ok(link::over(items, this)),
        }
    }

    fn returns(&self) -> Returns<'_> {
        match S::END {
            Some((Type::Undeclared, _)) => Returns::Unknown,
            end => Returns::Own(end.map_or(Type::Iterable, |(type_, _)| type_)),
        }
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list(this.state().parts()))
    }
}

/// The stage's argument. Holding it keeps an array as it is, whatever a callback does.
#[inline(never)]
fn iterable(stage: Function, args: Args) -> Outcome {
    let items = only_value(stage, args)?;
    if items.is_iterable() {
        return Ok(items);
    }
    Err(errors::bad_only_argument(ErrorClass::Type, stage, &errors::must_be_of_type("Traversable|array", &items)))
}
