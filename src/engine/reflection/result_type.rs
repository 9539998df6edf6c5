//! The return type that a `CurriedFunction` shows.

use crate::engine::call::Callee;
use crate::engine::closure::{Function, Returns};
use crate::engine::signature::{identity_of, resolve_relative};
use crate::engine::sys::*;

pub struct ResultType<'a> {
    /// Its pointers are the giver's.
    pub declared: Option<zend_type>,
    /// The engine function whose result it is.
    pub giver: Option<&'a Callee>,
    pub is_generator: bool,
    /// Whether it is a `static` that rebinding does not move along with the function's own `$this`.
    pub is_late: bool,
}

const UNKNOWN: ResultType = ResultType { declared: None, giver: None, is_generator: false, is_late: false };

impl<'a> ResultType<'a> {
    /// As a function with this lender must write it.
    pub fn of(function: Function<'a>, lender: Option<&Callee>) -> Self {
        let Returns::Either(first, second) = function.returns() else {
            return Self::of_one(function.returns(), lender);
        };
        let [first, second] = [first, second].map(|branch| Self::of_one(Returns::Of(branch).followed(), lender));
        // SAFETY: the branches keep their types alive.
        let identity = |result: &Self| result.declared.map(|type_| unsafe { identity_of(type_) });
        let agree = identity(&first) == identity(&second);
        Self {
            declared: first.declared.filter(|_| agree),
            giver: None,
            is_generator: first.is_generator && second.is_generator,
            is_late: first.is_late || second.is_late,
        }
    }

    fn of_one(returns: Returns<'a>, lender: Option<&Callee>) -> Self {
        match returns {
            Returns::Own(type_) => Self { declared: Some(type_.declared()), ..UNKNOWN },
            Returns::Instance(class) => {
                // SAFETY: the name lasts as long as the class.
                let name = unsafe { (*class.as_ptr()).name };
                Self { declared: Some(zend_type { ptr: name.cast(), type_mask: _ZEND_TYPE_NAME_BIT }), ..UNKNOWN }
            }
            Returns::Of(giver) => {
                // SAFETY: the flag says that there is an entry before the parameters', which the callee keeps alive.
                let own = (giver.flags() & ZEND_ACC_HAS_RETURN_TYPE != 0)
                    .then(|| unsafe { (*(*giver.function).common.arg_info.sub(1)).type_ });
                let moves_along = lender.is_some_and(|lender| std::ptr::eq(lender, giver))
                    && giver.flags() & (ZEND_ACC_CLOSURE | ZEND_ACC_FAKE_CLOSURE) == ZEND_ACC_CLOSURE;
                Self {
                    // SAFETY: the callee keeps the type alive.
                    declared: own.map(|own| unsafe { as_seen_from(own, giver, lender) }),
                    giver: Some(giver),
                    is_generator: giver.flags() & ZEND_ACC_GENERATOR != 0,
                    is_late: !moves_along && own.is_some_and(|own| own.type_mask & MAY_BE_STATIC != 0),
                }
            }
            _ => UNKNOWN,
        }
    }
}

/// A type of the callee's, for a function in which `self` and `static` may mean another class.
///
/// # Safety
/// The type is alive.
pub unsafe fn as_seen_from(type_: zend_type, callee: &Callee, lender: Option<&Callee>) -> zend_type {
    if lender.is_some_and(|lender| (lender.scope(), lender.class()) == (callee.scope(), callee.class())) {
        type_
    } else {
        // SAFETY: the type is only read.
        unsafe { resolve_relative(type_, callee) }
    }
}
