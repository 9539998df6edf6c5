//! `bindTo()` and `call()`: the same function around rebound closures.

use super::errors;
use crate::engine::{
    Args, Array, Callee, Class, Function, HeldMut, Key, List, Object, Outcome, OwnedFunction, Rebinding, StaticsLoan,
    Store, Value, View, check_interrupt, ensure_stack, list, warn,
};

/// The function itself if it holds nothing that can be rebound. The scope is null, an object or a class's name.
pub fn bind_to(function: Function, this: Option<&Object>, scope: Option<&Value>) -> Outcome {
    let scope = match scope.map(Value::view) {
        None => None,
        Some(View::Object(object)) => Some(Some(object.class())),
        Some(View::String(name)) if name.bytes() == b"static" => None,
        Some(View::String(name)) => match Class::find(name)? {
            None => return warn(&errors::class_not_found(name)).map(|()| Value::NULL),
            class => Some(class),
        },
        Some(_) => Some(None),
    };
    Ok(Rebuilder { rebinding: Rebinding { this, scope }, done: Array::new(), loans: None }.rebuild(function)?.into())
}

pub fn call_on(function: Function, this: &Object, args: Args) -> Outcome {
    let rebinding = Rebinding { this: Some(this), scope: Some(Some(this.class())) };
    let mut rebuilder = Rebuilder { rebinding, done: Array::new(), loans: Some(list([])) };
    rebuilder.rebuild(function)?.get().call(args.intermediate())
}

struct Rebuilder<'a> {
    rebinding: Rebinding<'a>,
    /// Maps each inner function to its result, so that one used twice is rebuilt once.
    done: Array,
    /// For a single call, whose closures use the `static` variables of their originals.
    loans: Option<List<StaticsLoan>>,
}

impl Rebuilder<'_> {
    fn rebuild(&mut self, function: Function) -> Outcome<OwnedFunction> {
        ensure_stack()?;
        check_interrupt()?;
        let key = Key::Index((function.identity() / 8) as i64);
        if let Some(result) = self.done.get(key).as_ref().and_then(OwnedFunction::behind) {
            return Ok(result);
        }
        let mut changes = list([]);
        for callee in function.callees() {
            changes.push(self.rebound(callee)?);
        }
        let result =
            if changes.iter().any(Option::is_some) { with_callees(function, changes) } else { function.to_owned() };
        self.done.set(key, result.clone().into());
        Ok(result)
    }

    /// Nothing if it stays as it is.
    fn rebound(&mut self, callee: &Callee) -> Outcome<Option<Callee>> {
        if let Some(inner) = callee.as_curried() {
            return Ok(Some(self.rebuild(inner)?)
                .filter(|result| result.get().identity() != inner.identity())
                .map(Callee::from));
        }
        callee.rebound(&self.rebinding, self.loans.as_mut())
    }
}

#[inline(never)]
fn with_callees(function: Function, changes: List<Option<Callee>>) -> OwnedFunction {
    let mut changes = changes.into_iter();
    function.duplicate(&mut |held| match held {
        HeldMut::Callee(callee) => changes.next().flatten().into_iter().for_each(|rebound| *callee = rebound),
        // What it remembers came from another `$this`.
        HeldMut::Store(store) => *store = Store::new(),
    })
}
