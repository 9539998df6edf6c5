//! The hooks of `getAttributes()`.
//!
//! An attribute's meaning depends on the function that has it: its class, its file, and whether it is a method. So the
//! question goes to the function that declares it, and the answers keep that function alive.

use std::ptr;

use super::intercept::Intercepted;
use super::reflector::{Reflector, originals};
use super::shell::Shell;
use crate::engine::call::{Callee, call_handler};
use crate::engine::closure::OwnedFunction;
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::{View, boxed};

pub fn of_function(call: &mut Intercepted) -> Outcome<()> {
    let Some(function) = Reflector::this(call).function() else { return call.proceed() };
    match function.get().signature().lender() {
        Some(lender) => ask(call, &function, lender, None),
        None => call.proceed(),
    }
}

pub fn of_parameter(call: &mut Intercepted) -> Outcome<()> {
    let reflector = Reflector::this(call);
    let Some(function) = reflector.function() else { return call.proceed() };
    // SAFETY: the object is a `ReflectionParameter`, and the method takes nothing.
    let position = unsafe { call_handler(originals().position.handler, reflector.object(), []) };
    let View::Int(position) = position.view() else { return check() };
    match function.get().signature().covering(position as usize).and_then(|param| param.source()) {
        Some((callee, position)) => ask(call, &function, callee, Some(position)),
        None => call.proceed(),
    }
}

/// Asks a reflector of the callee, or of one of its parameters.
fn ask(call: &mut Intercepted, function: &OwnedFunction, callee: &Callee, position: Option<usize>) -> Outcome<()> {
    // SAFETY: only as much of the function is copied as it has. The shell outlives the reflector, which PHP code never
    // gets, and it is on the heap because a fatal error would leave that reflector behind. The method parses the
    // running frame's arguments, and is given as many.
    unsafe {
        let mut shell = boxed(Shell::new(std::mem::zeroed()));
        let size = if is_user_code(callee.function) {
            size_of::<zend_op_array>()
        } else {
            size_of::<zend_internal_function>()
        };
        ptr::copy_nonoverlapping(callee.function.cast::<u8>(), (&raw mut shell.0.function).cast(), size);
        let subject = Shell::as_value(&raw mut *shell);
        let reflector = match position {
            None => Reflector::construct(originals().new_function, [subject]),
            Some(position) => Reflector::construct(originals().new_parameter, [subject, (position as i64).into()]),
        }?;
        let attributes = match [0, 1, 2].map(|index| call.argument(index)) {
            [None, ..] => call_handler(call.original, reflector.object(), []),
            [Some(name), None, _] => call_handler(call.original, reflector.object(), [name]),
            [Some(name), Some(flags), None] => call_handler(call.original, reflector.object(), [name, flags]),
            _ => return call.proceed(),
        };
        let each = attributes.as_array().into_iter().flat_map(|all| all.iter());
        each.filter_map(|(_, attribute)| Reflector::of(&attribute))
            .for_each(|attribute| attribute.set_holder(function.clone().into()));
        call.answer(attributes);
    }
    check()
}
