//! What a stage says of itself.

use super::callback::Callback;
use super::entry::Entry;
use crate::curried::describe;
use crate::engine::{
    Fields, Input, Inputs, Item, Outcome, Outline, Part, State, Text, Type, Value, hides_arguments, list,
};

/// What becomes of an entry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    /// It goes on.
    Pass,
    /// It goes on, and the stage wants no more.
    PassLast,
    Skip,
    /// It is dropped, and the stage wants no more.
    Stop,
    /// What `more` gives goes on in its place.
    Expand,
}

/// The type of what a stage that ends a pipeline gives, and how it makes that of its progress.
pub type End<S> = (Type, fn(&S, <S as Stage>::Progress) -> Value);

/// A *pass* is one walk through one iterable. A stage never changes, and several passes can be under way at once.
pub trait Stage: State {
    /// The name and the parameters of the function that makes it.
    const NAME: &str;
    const INPUTS: &[Input];
    /// A stage that has one passes no item on, and runs at once.
    const END: Option<End<Self>> = None;
    /// Whether no key that it is given gets past it, so that a source need not be asked for any.
    const DROPS_KEYS: bool = Self::END.is_some();
    /// Whether the stages before it ask for no key that they do not read. Programs may count on that.
    const SPARES_SOURCE_KEYS: bool = false;
    /// Which of the callback's parameters gets the value.
    const VALUE_POSITION: usize = 0;
    /// More advice for a callback that requires too many arguments.
    const ALSO_ADVISED: &str = "";

    /// What it keeps during a pass.
    type Progress: Fields + Default;

    fn new(inputs: &Inputs) -> Outcome<Self>;

    fn accept(&self, progress: &mut Self::Progress, entry: &mut impl Entry) -> Outcome<Flow>;

    /// The next item after [`Flow::Expand`] or `finish`.
    fn more(&self, _: &mut Self::Progress) -> Outcome<Option<Item>> {
        Ok(None)
    }

    /// The items have run out before it had enough. Says whether `more` has any to give.
    fn finish(&self, _: &mut Self::Progress) -> Outcome<bool> {
        Ok(false)
    }

    /// Whether it has had enough before the first item.
    fn wants_nothing(&self) -> bool {
        false
    }

    fn callback(&self) -> Option<&Callback> {
        None
    }

    /// Whether it looks at the keys that it is given.
    fn reads_keys(&self) -> bool {
        self.callback().is_some_and(Callback::takes_key)
    }

    /// How many items it is sure to give for this many.
    fn least_results(&self, _: usize) -> usize {
        0
    }

    /// What its description has between the brackets.
    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        self.callback().map(|callback| Part::Callee(callback.callee()))
    }

    /// For a message.
    fn description(&self) -> Text {
        describe::described(Self::NAME, Outline::Wrapper(list(self.parts())), hides_arguments())
    }

    /// Whether the callback gets them in a sensitive parameter.
    fn has_secret_items(&self) -> bool {
        self.callback().is_some_and(|callback| callback.is_sensitive_from(Self::VALUE_POSITION))
    }
}
