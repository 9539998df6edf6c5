//! The hooks of `ReflectionFunction` and `ReflectionParameter`.

use super::facade::function_behind;
use super::intercept::Intercepted;
use super::reflector::{Reflector, originals};
use super::shell::Shell;
use super::stand_in::StandIn;
use crate::engine::call::{Callee, call_handler};
use crate::engine::captured::Captures;
use crate::engine::closure::{Function, OwnedFunction, services};
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::HAS_PARTIAL_APPLICATION;
use crate::engine::values::{Class, Key, Str, Value};

/// If a reflector is made anew, its old function must outlive the constructor. So it is for the other constructors.
pub fn construct(call: &mut Intercepted) -> Outcome<()> {
    let reflector = Reflector::this(call);
    let _shown_so_far = reflector.function();
    call.proceed()?;
    if let Some(function) = OwnedFunction::behind(&reflector.holder()) {
        // SAFETY: it has just been made to reflect a closure, and the function owns its stand-in.
        unsafe { reflector.point_at(StandIn::of(function.get()).as_closure(), function) };
    }
    Ok(())
}

pub fn construct_parameter(call: &mut Intercepted) -> Outcome<()> {
    let _shown_so_far = Reflector::this(call).function();
    let (subject, which, count) = (call.argument(0), call.argument(1), call.args().positional.len());
    let function = subject.and_then(|subject| OwnedFunction::behind(&subject).or_else(|| invoked_by(&subject)));
    let (Some(function), Some(which), 2) = (function, which, count) else { return call.proceed() };
    let (reflector, shell) = (Reflector::this(call), StandIn::of(function.get()).shell());
    // SAFETY: the constructor does not parse by a format. The function, which owns the shell, takes its place at once.
    unsafe {
        call_handler(call.original, reflector.object(), [Shell::as_value(shell), which]);
        if reflector.holder().as_object().is_some_and(|holder| holder.as_ptr() == shell.cast()) {
            reflector.set_holder(function.into());
        }
    }
    check()
}

/// The function in `[$f, '__invoke']`.
pub fn invoked_by(callable: &Value) -> Option<OwnedFunction> {
    let pair = callable.as_array().filter(|pair| pair.len() == 2)?;
    let [object, method] = [0, 1].map(|index| pair.get(Key::Index(index)).as_ref().map(Value::dereferenced));
    method?.as_string().filter(|method| method.bytes().eq_ignore_ascii_case(b"__invoke"))?;
    OwnedFunction::behind(&object?)
}

/// PHP answers these from the object's own closure fields. It goes first all the same, to check the arguments.
fn answer(call: &mut Intercepted, answer: impl FnOnce(Function) -> Outcome) -> Outcome<()> {
    call.proceed()?;
    if let Some(function) = Reflector::this(call).function() {
        call.answer(answer(function.get())?);
    }
    Ok(())
}

pub fn closure_this(call: &mut Intercepted) -> Outcome<()> {
    answer(call, |function| Ok(function.signature().lender().and_then(Callee::this).map_or(Value::NULL, Value::from)))
}

pub fn scope_class(call: &mut Intercepted) -> Outcome<()> {
    answer(call, |function| reflect_class(function.signature().lender().and_then(Callee::scope)))
}

pub fn called_class(call: &mut Intercepted) -> Outcome<()> {
    answer(call, |function| {
        reflect_class(function.signature().lender().and_then(|lender| lender.class().or(lender.scope())))
    })
}

pub fn used_variables(call: &mut Intercepted) -> Outcome<()> {
    variables(call, Captures::Used)
}

pub fn static_variables(call: &mut Intercepted) -> Outcome<()> {
    variables(call, Captures::UsedAndStatic)
}

/// Those of a closure that `$f(?)` made would show the facade, where they show a plain `$f` itself.
fn variables(call: &mut Intercepted, which: Captures) -> Outcome<()> {
    answer(call, |function| (services().variables)(function, which).map(Value::from))?;
    if HAS_PARTIAL_APPLICATION && let Some(variables) = call.result().as_array() {
        let mut shown = variables.clone();
        for (key, value) in variables.iter() {
            function_behind(&value).into_iter().for_each(|function| shown.set(key, function.into()));
        }
        call.answer(shown.into());
    }
    Ok(())
}

fn reflect_class(class: Option<Class>) -> Outcome {
    let Some(class) = class else { return Ok(Value::NULL) };
    // SAFETY: the name lasts as long as the class, which is loaded, so the constructor finds it without an autoloader.
    let reflector =
        unsafe { Reflector::construct(originals().new_class, [Str::share((*class.as_ptr()).name).into()]) }?;
    Ok(reflector.object().clone().into())
}
