//! What stages and endings have in common: the PHP function that makes one, and how one is described.

use std::any::Any;

use super::callback::Callback;
use crate::curried::describe;
use crate::engine::{
    Input, Inputs, Outcome, Outline, Part, Secrecy, State, Text, This, Type, Value, hides_arguments, list,
};

/// A stage or an ending. The struct holds the arguments that it was made with, and never changes.
pub trait Operation: Declared {
    /// The name of the PHP function, without the namespace.
    const NAME: &str;
    /// That function's parameters.
    const INPUTS: &[Input];
    /// Which argument of a callback is the item's value. For `reduce`, the carry comes before it.
    const VALUE_POSITION: usize = 0;
    /// Added to the advice for a callback that requires too many arguments.
    const ALSO_ADVISED: &str = "";

    /// Checks the arguments of the PHP function.
    fn new(inputs: &Inputs) -> Outcome<Self>;

    /// Whether it calls [`Entry::key`](super::Entry::key). If nothing does, an iterator's `key()` is not called.
    fn reads_keys(&self) -> bool {
        self.callbacks().any(Callback::takes_key)
    }

    /// The arguments that `describe()` shows.
    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        self.callbacks().map(|callback| Part::Callee(callback.callee()))
    }

    /// Its description for the start of an error message.
    fn description(&self) -> Text {
        describe::described(Self::NAME, Outline::Wrapper(list(self.parts())), hides_arguments())
    }

    /// A value that it has met, for an error message.
    fn shown(&self, value: &Value) -> Text {
        describe::value(value, Secrecy::of(self.has_secret_items()))
    }

    /// Whether the items go to a `#[SensitiveParameter]`, so that no message or trace may show them.
    fn has_secret_items(&self) -> bool {
        self.callbacks().any(|callback| callback.is_sensitive_from(Self::VALUE_POSITION))
    }
}

/// What `stage!` and `ending!` implement for the struct that they declare.
pub trait Declared: State {
    type Role: Role<Self>;

    /// Every [`Callback`] among its fields.
    fn callbacks(&self) -> impl Iterator<Item = &Callback>;
}

/// How an operation is run: as a stage, or as an ending.
pub trait Role<O> {
    const RETURNS: Type;
    /// A `Plug`, by which it runs inside another ending.
    const PLUG: &(dyn Any + Sync);

    /// The items are an array or a `Traversable`.
    fn run(operation: This<O>, items: Value) -> Outcome;
}
