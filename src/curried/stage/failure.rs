//! Names a stage and its item in the trace of what it has thrown.

use super::callback::Callback;
use super::rule::Stage;
use crate::curried::blame;
use crate::engine::*;

/// Without a key, the stage failed after its items had run out.
#[cold]
#[inline(never)]
pub fn at<S: Stage>(stage: &S, origin: Origin, key: &mut dyn FnMut() -> Option<Value>) {
    let mut shown = || key().and_then(|key| if stage.has_secret_items() { key.concealed().ok() } else { Some(key) });
    blame::item(S::NAME, origin, stage.callback().map(Callback::target), &mut shown);
}
