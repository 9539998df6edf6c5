//! Names a stage and its item in the trace of what it has thrown.

use super::callback::Callback;
use super::rule::Stage;
use crate::curried::blame;
use crate::engine::*;

/// Without a key, the stage failed after its items had run out, and so not in its callback.
#[cold]
#[inline(never)]
pub fn at<S: Stage>(stage: &S, origin: Origin, key: Option<&dyn Fn() -> Option<Value>>) {
    let shown = || key?().and_then(|key| if stage.has_secret_items() { key.concealed().ok() } else { Some(key) });
    let callback = stage.callback().map(Callback::target).filter(|_| key.is_some());
    blame::item(S::NAME, &|| stage.description(), origin, callback, &shown);
}
