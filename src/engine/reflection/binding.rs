//! The hooks of `Closure`'s own methods, which would copy the function inside the object and lose the rest.

use super::facade::{function_behind, refaced};
use super::functions::invoked_by;
use super::intercept::Intercepted;
use crate::engine::call::Args;
use crate::engine::captured::variables_of;
use crate::engine::closure::{Function, OwnedFunction, services};
use crate::engine::runtime::Outcome;
use crate::engine::sys::*;
use crate::engine::values::{Value, View, entry_at, list};

pub fn bind(call: &mut Intercepted) -> Outcome<()> {
    match call.argument(0) {
        Some(closure) => rebind(call, &closure, 1),
        None => call.proceed(),
    }
}

pub fn bind_to(call: &mut Intercepted) -> Outcome<()> {
    let closure = call.this().map_or(Value::NULL, Value::from);
    rebind(call, &closure, 0)
}

/// The object and the scope are the arguments from `start` on. If they are of other types, PHP refuses them.
fn rebind(call: &mut Intercepted, closure: &Value, start: usize) -> Outcome<()> {
    let (function, applied) = (OwnedFunction::behind(closure), applied_facade(closure));
    if function.is_none() && applied.is_none() {
        return call.proceed();
    }
    let [this, scope, surplus] = [0, 1, 2].map(|index| call.argument(start + index));
    let is_object = |value: &Value| matches!(value.view(), View::Null | View::Object(_));
    let is_scope = scope.as_ref().is_none_or(|scope| is_object(scope) || scope.as_string().is_some());
    let Some(this) = this.filter(|this| is_object(this) && is_scope && surplus.is_none()) else {
        return call.proceed();
    };
    if let Some(function) = function {
        call.answer((services().bind_to)(function.get(), this.as_object(), scope.as_ref())?);
    } else if let Some((depth, facade, applied)) = applied {
        // PHP has copied each closure on the way, and has given the last a copy of the stand-in to call.
        call.proceed()?;
        let (rebound, inner) = (call.result(), (services().bind_to)(applied.get(), this.as_object(), None)?);
        let inner = inner.as_object().and_then(Function::of).and_then(|inner| refaced(&facade, inner));
        // SAFETY: the result is null or leads to new closures that nothing else has, and `take` leaves the bucket's
        // last word.
        unsafe {
            if let Some((variable, inner)) = inner_closures(&rebound).nth(depth).zip(inner) {
                let _copy = (*variable).take();
                inner.move_to(variable.cast());
            }
        }
    }
    Ok(())
}

/// The place of the closure that `$closure(?)` calls.
fn first_variable(closure: &Value) -> Option<*mut Value> {
    // SAFETY: an object of the class `Closure` has that layout, and the value keeps it and its table alive.
    unsafe {
        let object = closure.as_object().filter(|object| object.class().as_ptr() == zend_ce_closure)?.as_ptr();
        let function = &raw const (*object.cast::<Closure>()).function;
        let table = (partial_application_in(object) == Partial::OfClosure).then(|| variables_of(function))??;
        entry_at(table, 0).map(|_| (&raw mut (*(*table).__bindgen_anon_1.arData).val).cast())
    }
}

/// The same for each `?` in `$closure(?)(?)`, from the outside in.
fn inner_closures(closure: &Value) -> impl Iterator<Item = *mut Value> {
    // SAFETY: each closure keeps the next alive, and no user code runs.
    std::iter::successors(first_variable(closure), |inner| first_variable(unsafe { &**inner }))
}

/// The facade at the end of those: how deep it lies, itself, and its function.
fn applied_facade(closure: &Value) -> Option<(usize, Value, OwnedFunction)> {
    // SAFETY: the variable is alive, and is copied at once.
    let (depth, inner) =
        inner_closures(closure).enumerate().last().map(|(depth, last)| (depth, unsafe { (*last).clone() }))?;
    function_behind(&inner).map(|function| (depth, inner, function))
}

pub fn call(call: &mut Intercepted) -> Outcome<()> {
    let function = call.this().and_then(|closure| OwnedFunction::behind(&closure.into()));
    let this = function.as_ref().and_then(|_| call.argument(0)?.as_object().cloned());
    let (Some(function), Some(this)) = (function, this) else { return call.proceed() };
    // The frame stays in the chain, where a trace reads its arguments, so they are copied.
    let args = call.args();
    let (mut positional, mut named) = (list(args.positional[1..].iter().cloned()), args.named.as_deref().cloned());
    let copies = Args { positional: &mut positional, named: named.as_mut(), purpose: args.purpose };
    let result = (services().call_on)(function.get(), &this, copies)?;
    call.answer(result);
    Ok(())
}

/// As for a plain closure, the closure of `[$f, '__invoke']` is the function itself.
pub fn from_callable(call: &mut Intercepted) -> Outcome<()> {
    let function = if let [callable] = call.args().positional { invoked_by(callable) } else { None };
    match function {
        Some(function) => call.answer(function.into()),
        None => call.proceed()?,
    }
    Ok(())
}
