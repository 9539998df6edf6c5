//! The return type that a `CurriedFunction` shows.

use crate::engine::call::Callee;
use crate::engine::closure::{Function, Returns, resolve_relative};
use crate::engine::sys::*;
use crate::engine::values::{Class, Str};

pub struct ResultType<'a> {
    /// Its pointers are the giver's.
    pub declared: Option<zend_type>,
    /// The engine function whose result it is.
    pub giver: Option<&'a Callee>,
    pub is_generator: bool,
}

const UNKNOWN: ResultType = ResultType { declared: None, giver: None, is_generator: false };

impl<'a> ResultType<'a> {
    /// As a function with this scope must write it.
    pub fn of(function: Function<'a>, scope: Option<Class>) -> Self {
        let Returns::Either(first, second) = function.returns() else { return Self::of_one(function.returns(), scope) };
        let [first, second] = [first, second].map(|branch| Self::of_one(Returns::Of(branch).followed(), scope));
        // SAFETY: the branches keep their types alive. One that is set gives a string that the caller owns.
        let written = |result: &Self| result.declared.map(|type_| unsafe { Str::adopt(zend_type_to_string(type_)) });
        let agree = written(&first).as_ref().map(Str::bytes) == written(&second).as_ref().map(Str::bytes);
        Self {
            declared: first.declared.filter(|_| agree),
            giver: None,
            is_generator: first.is_generator && second.is_generator,
        }
    }

    fn of_one(returns: Returns<'a>, scope: Option<Class>) -> Self {
        match returns {
            Returns::Own(type_) => Self { declared: Some(type_.declared()), ..UNKNOWN },
            Returns::Instance(class) => {
                // SAFETY: the name lasts as long as the class.
                let name = unsafe { (*class.as_ptr()).name };
                Self { declared: Some(zend_type { ptr: name.cast(), type_mask: _ZEND_TYPE_NAME_BIT }), ..UNKNOWN }
            }
            Returns::Of(giver) => {
                // SAFETY: the flag says that there is an entry before the parameters', which the callee keeps alive.
                let declared = (giver.flags() & ZEND_ACC_HAS_RETURN_TYPE != 0)
                    .then(|| unsafe { as_seen_from((*(*giver.function).common.arg_info.sub(1)).type_, giver, scope) });
                Self { declared, giver: Some(giver), is_generator: giver.flags() & ZEND_ACC_GENERATOR != 0 }
            }
            _ => UNKNOWN,
        }
    }
}

/// A type of the callee's, for a function in which `self` may mean another class.
///
/// # Safety
/// The type is alive.
pub unsafe fn as_seen_from(type_: zend_type, callee: &Callee, scope: Option<Class>) -> zend_type {
    // SAFETY: the caller's promise.
    if callee.scope() == scope { type_ } else { unsafe { resolve_relative(type_, callee.scope()) } }
}
