//! `bindTo()` and `call()`: the same function around rebound closures.

use super::inspect::function_in;
use crate::engine::{
    Array, Callee, Function, Key, Object, Outcome, Rebinding, Store, Value, check_interrupt, ensure_stack, list,
};

/// The function itself if it holds nothing that can be rebound.
pub fn rebound(function: Function, rebinding: &Rebinding) -> Outcome<Object> {
    rebuild(function, rebinding, &mut Array::new())
}

/// `done` maps each inner function to its result, so that one used twice is rebuilt once.
fn rebuild(function: Function, rebinding: &Rebinding, done: &mut Array) -> Outcome<Object> {
    ensure_stack()?;
    check_interrupt()?;
    let original = function.to_object();
    let key = Key::Index((original.identity() / 8) as i64);
    if let Some(result) = done.get(key).and_then(Value::as_object) {
        return Ok(result.clone());
    }
    let (mut callees, mut has_changed) = (list([]), false);
    for callee in function.callees() {
        let changed = match callee.as_curried() {
            Some(inner) => Some(rebuild(inner, rebinding, done)?)
                .filter(|result| result.identity() != inner.to_object().identity())
                .map(|result| Callee::from(function_in(&result))),
            None => callee.rebound(rebinding),
        };
        has_changed |= changed.is_some();
        callees.push(changed.unwrap_or_else(|| callee.clone()));
    }
    let result = if has_changed { with_callees(function, callees) } else { original };
    done.set(key, result.clone().into());
    Ok(result)
}

#[inline(never)]
fn with_callees(function: Function, callees: crate::engine::List<Callee>) -> Object {
    let mut values = list(function.values().iter().cloned());
    if function.kind().remembers {
        // What it remembers came from another `$this`.
        values[0] = Store::create();
    }
    function.blueprint().build(callees, &values)
}
