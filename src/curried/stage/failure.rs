//! Names a stage and its item in the trace of what it has thrown.

use super::callback::Callback;
use super::rule::Stage;
use crate::curried::blame;
use crate::engine::{Origin, Value, advise_on_argument_count, text};

/// Without a key, the stage failed after its items had run out, and so not in its callback.
#[cold]
#[inline(never)]
pub fn at<S: Stage>(stage: &S, origin: Origin, key: Option<&dyn Fn() -> Option<Value>>) {
    let shown = || key?().and_then(|key| if stage.has_secret_items() { key.concealed().ok() } else { Some(key) });
    let callback = stage.callback().map(Callback::target).filter(|_| key.is_some());
    if key.is_some() && stage.callback().is_some_and(|callback| callback.requires_more_than(S::VALUE_POSITION + 1)) {
        advise_on_argument_count(&text![
            "; to get the key too, wrap the callback in Curry\\with_key()",
            S::ALSO_ADVISED
        ]);
    }
    blame::item(S::NAME, &|| stage.description(), origin, callback, &shown);
}
