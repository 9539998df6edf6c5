//! Adds an operation's name, and the key of its item, to the trace of what it has thrown.

use super::callback::Callback;
use super::operation::Operation;
use crate::curried::blame::{self, Frame};
use crate::engine::{Origin, Thrown, Value, advise_on_argument_count, text};

/// Gives the key of the item, if the failure was over one. It is only called if the trace will show that.
pub type KeyFinder<'a> = &'a dyn Fn() -> Option<Value>;

#[cold]
#[inline(never)]
pub fn at<O: Operation>(operation: &O, origin: Origin, key: KeyFinder) {
    report(operation, origin, key, Frame::Renamed);
}

/// The same for one that runs inside an ending.
#[cold]
#[inline(never)]
pub fn inside<O: Operation>(thrown: Thrown, operation: &O, origin: &Origin, key: Option<&Value>) -> Thrown {
    report(operation, origin.clone(), &|| key.cloned(), Frame::Added);
    thrown
}

fn report<O: Operation>(operation: &O, origin: Origin, key: KeyFinder, frame: Frame) {
    let shown = || key().and_then(|key| if operation.has_secret_items() { key.concealed().ok() } else { Some(key) });
    let culprit = operation.callbacks().find(|callback| callback.take_failure());
    if culprit.is_some_and(|callback| callback.requires_more_than(O::VALUE_POSITION + 1)) {
        advise_on_argument_count(&text![
            "; to get the key too, wrap the callback in Curry\\with_key()",
            O::ALSO_ADVISED
        ]);
    }
    blame::item(O::NAME, origin, culprit.map(Callback::target), &shown, frame);
}
