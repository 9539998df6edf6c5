//! Every stage is a kind of `CurriedFunction`.

use super::rule::Stage;
use super::{eager, items, lazy};
use crate::engine::*;

pub fn create(stage: impl Stage) -> Outcome {
    Ok(Takes::values(Shape::ONE_VALUE).draft().build(stage).into())
}

impl<S: Stage> Kind for S {
    const NAME: &str = <S as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| items::parameter(this.state().callback(), 0));

    fn call(this: This<Self>, args: Args) -> Outcome {
        let items = items::argument(this.function(), args)?;
        match items.as_array() {
            Some(array) => as_builtin(|| eager::run(this.state(), array)),
            None => Ok(lazy::over(items, this.state())),
        }
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Own(Type::Iterable)
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list(this.state().parts()))
    }
}
