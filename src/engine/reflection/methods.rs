//! The hooks through which `__invoke` shows the same parameters as the function.
//!
//! A `ReflectionMethod` of a stand-in also comes from `getDeclaringFunction()`, where the lender has a class. Whatever
//! would run or copy a stand-in goes to the `__invoke` that the class declares.

use super::intercept::Intercepted;
use super::reflector::{Reflector, originals};
use super::stand_in::StandIn;
use crate::engine::call::own_object;
use crate::engine::closure::{Function, OwnedFunction};
use crate::engine::runtime::Outcome;
use crate::engine::sys::*;
use crate::engine::values::{Array, Str, Value};

fn as_function(value: Option<Value>) -> Option<OwnedFunction> {
    value?.as_object().and_then(Function::of).map(Function::to_owned)
}

/// For a `ReflectionMethod`.
fn method_of(reflector: &Reflector) -> Option<&zend_function> {
    // SAFETY: its subject is null or a function that it keeps alive.
    unsafe { reflector.subject().cast::<zend_function>().as_ref() }
}

fn is_declared_invoke(reflector: &Reflector) -> bool {
    // SAFETY: a built-in function has a handler.
    let handler = method_of(reflector)
        .and_then(|method| unsafe { (!is_user_code(method)).then_some(method.internal_function.handler)? });
    handler.is_some_and(|handler| own_object::is_invoke(handler as _))
}

fn show_stand_in(method: &Reflector, function: OwnedFunction) {
    if is_declared_invoke(method) {
        // SAFETY: the declared method is no trampoline, and the function owns its stand-in.
        unsafe { method.point_at(StandIn::of(function.get()).as_method(), function) };
    }
}

pub fn construct(call: &mut Intercepted) -> Outcome<()> {
    let (method, subject) = (Reflector::this(call), as_function(call.argument(0)));
    let (shown_so_far, stand_in) = (method.function(), method.subject());
    let outcome = call.proceed();
    // Engines differ in when they let go of what it held before. It holds that for as long as it points into it.
    if let Some(function) = shown_so_far {
        // SAFETY: as said above.
        unsafe {
            if method.subject() == stand_in {
                method.set_holder(function.into());
            } else if method.function().is_some() {
                method.set_holder(Value::ABSENT);
            }
        }
    }
    outcome?;
    subject.into_iter().for_each(|function| show_stand_in(&method, function));
    Ok(())
}

pub fn get_method(call: &mut Intercepted) -> Outcome<()> {
    call.proceed()?;
    // SAFETY: the result is a `ReflectionMethod`.
    if let (Some(function), Some(method)) = (Reflector::this(call).function(), unsafe { Reflector::of(&call.result()) })
    {
        show_stand_in(&method, function);
    }
    Ok(())
}

/// PHP adds an `__invoke` of its own for any subclass of `Closure`, which frees itself when it is called.
pub fn get_methods(call: &mut Intercepted) -> Outcome<()> {
    call.proceed()?;
    let (class, all) = (Reflector::this(call), call.result());
    let Some(all) = all.as_array().filter(|_| class.subject() == own_object::class().cast()) else { return Ok(()) };
    // SAFETY: each is a `ReflectionMethod`, and every function has flags.
    let methods = unsafe {
        let is_real = |method: &Reflector| {
            method_of(method).is_some_and(|own| own.common.fn_flags & ZEND_ACC_CALL_VIA_TRAMPOLINE == 0)
        };
        all.iter().filter_map(|(_, method)| Reflector::of(&method)).filter(is_real)
    };
    let shown =
        methods.inspect(|method| class.function().into_iter().for_each(|function| show_stand_in(method, function)));
    call.answer(shown.map(|method| Value::from(method.object().clone())).collect::<Array>().into());
    Ok(())
}

/// The class has an iterator only to warn in `foreach`.
pub fn is_iterable(call: &mut Intercepted) -> Outcome<()> {
    call.proceed()?;
    if Reflector::this(call).subject() == own_object::class().cast() {
        call.answer(false.into());
    }
    Ok(())
}

/// The function, if the method is its stand-in as `{closure}`, which belongs to no object that a caller could pass.
fn reflected_closure(method: &Reflector) -> Option<OwnedFunction> {
    method.function().filter(|function| method.subject() == StandIn::of(function.get()).as_closure().cast())
}

fn proceed_on_declared_invoke(call: &mut Intercepted) -> Outcome<()> {
    let Some(function) = Reflector::this(call).function() else { return call.proceed() };
    // SAFETY: the new reflector is a `ReflectionMethod` of a method that lasts for the process.
    unsafe {
        let declared = Reflector::construct(originals().new_method, [function.into(), Str::new(b"__invoke").into()])?;
        call.proceed_on(declared.object())
    }
}

pub fn declaring_class(call: &mut Intercepted) -> Outcome<()> {
    if reflected_closure(&Reflector::this(call)).is_some() { call.proceed() } else { proceed_on_declared_invoke(call) }
}

pub fn invoke(call: &mut Intercepted) -> Outcome<()> {
    if let (Some(function), Some(object)) =
        (reflected_closure(&Reflector::this(call)), call.args().positional.first_mut())
    {
        drop(std::mem::replace(object, function.into()));
    }
    proceed_on_declared_invoke(call)
}

/// As for a plain closure, the closure of `__invoke` is the function itself.
pub fn get_closure(call: &mut Intercepted) -> Outcome<()> {
    let method = Reflector::this(call);
    let is_invoke = method.function().is_some() || is_declared_invoke(&method);
    let function = reflected_closure(&method).or_else(|| as_function(call.argument(0)).filter(|_| is_invoke));
    match function.filter(|_| call.args().positional.len() <= 1) {
        Some(function) => call.answer(function.into()),
        None => proceed_on_declared_invoke(call)?,
    }
    Ok(())
}
