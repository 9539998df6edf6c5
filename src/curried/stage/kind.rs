//! Makes each stage and each ending a PHP function, and the kind of `CurriedFunction` which that function returns.

use std::any::Any;

use super::collector::Plug;
use super::nesting::Nesting;
use super::operation::{Operation, Role};
use super::passing::Stage;
use super::{eager, lazy, link};
use crate::curried::arguments::only_value;
use crate::curried::errors;
use crate::engine::{
    Args, Builtin, ErrorClass, Function, Input, Inputs, Kind, Listed, Outcome, Outline, Param, Parameters, Returns,
    Shape, Takes, This, Type, Value, list,
};

/// Declares the struct of a [`Stage`].
macro_rules! stage {
    ($($declaration:tt)*) => { $crate::curried::stage::declare!(AsStage, $($declaration)*); };
}

/// Declares the struct of an [`Ending`](super::Ending) or a [`Nesting`].
macro_rules! ending {
    ($($declaration:tt)*) => { $crate::curried::stage::declare!(AsEnding, $($declaration)*); };
}

macro_rules! declare {
    ($role:ident, $(#[$meta:meta])* pub struct $name:ident { $($(#[$about:meta])* $field:ident: $type:ty),* $(,)? }) => {
        $crate::engine::state! { $(#[$meta])* pub struct $name { $($(#[$about])* $field: $type),* } }

        impl $crate::curried::stage::Declared for $name {
            type Role = $crate::curried::stage::$role;

            #[inline(always)]
            fn callbacks(&self) -> impl Iterator<Item = &$crate::curried::stage::Callback> {
                std::iter::empty()$(.chain($crate::curried::stage::Callbacks::all(&self.$field)))*
            }
        }
    };
}

pub(crate) use {declare, ending, stage};

pub struct AsStage;

impl<S: Stage> Role<S> for AsStage {
    const RETURNS: Type = Type::Iterable;
    const PLUG: &(dyn Any + Sync) = &Plug::of_stage::<S>();

    #[inline(always)]
    fn run(stage: This<S>, items: Value) -> Outcome {
        if items.as_array().is_some() { eager::run_stage(stage, items) } else { Ok(link::over(items, stage)) }
    }
}

pub struct AsEnding;

impl<E: Nesting> Role<E> for AsEnding {
    const RETURNS: Type = E::RETURNS;
    const PLUG: &(dyn Any + Sync) = &Plug::of_ending::<E>();

    /// Neither loop is inlined, so a recursion has only one of them on the native stack.
    #[inline(always)]
    fn run(ending: This<E>, items: Value) -> Outcome {
        if items.as_array().is_some() { eager::run_ending(ending, items) } else { lazy::run_ending(ending, items) }
    }
}

impl<O: Operation> Builtin for O {
    const NAME: &str = <O as Operation>::NAME;
    const INPUTS: &[Input] = <O as Operation>::INPUTS;
    const IS_STAGE: bool = true;

    fn run(inputs: Inputs) -> Outcome {
        let operation = O::new(&inputs)?;
        Takes::values(Shape::ONE_VALUE).create(operation)
    }
}

impl<O: Operation> Kind for O {
    const NAME: &str = <O as Operation>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        Listed::own([Param::own("items", Type::Iterable).hidden_if(this.has_secret_items())], None)
    });
    const TAG: Option<&(dyn Any + Sync)> = Some(O::Role::PLUG);

    fn call(this: This<Self>, args: Args) -> Outcome {
        O::Role::run(this, iterable(this.function(), args)?)
    }

    fn returns(&self) -> Returns<'_> {
        if O::Role::RETURNS == Type::Undeclared { Returns::Unknown } else { Returns::Own(O::Role::RETURNS) }
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list(this.state().parts()))
    }
}

/// The `$items` argument. It holds a refcount on an array, so a callback that writes to the array gets a copy.
#[inline(never)]
fn iterable(operation: Function, args: Args) -> Outcome {
    let items = only_value(operation, args)?;
    if items.is_iterable() {
        return Ok(items);
    }
    Err(errors::bad_only_argument(ErrorClass::Type, operation, &errors::must_be_of_type("Traversable|array", &items)))
}
