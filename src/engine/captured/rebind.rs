//! Rebinds a closure as `Closure::bindTo()` would, but quietly.

use std::ptr;

use super::captures::variables_of;
use super::statics_loan::StaticsLoan;
use crate::engine::call::{Callee, call_handler};
use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::{Class, List, Object, Value, entry_at};

pub struct Rebinding<'a> {
    pub this: Option<&'a Object>,
    /// `None` keeps each closure's own scope.
    pub scope: Option<Option<Class>>,
}

impl Callee {
    /// The rebound callee, if it is a plain closure that PHP would bind this way without a warning. A static closure
    /// that is offered an object takes the scope alone. With `loans`, it uses this one's `static` variables while they
    /// last.
    pub fn rebound(&self, rebinding: &Rebinding, loans: Option<&mut List<StaticsLoan>>) -> Outcome<Option<Self>> {
        let rebound = self.rebound_closure(rebinding);
        check()?;
        let rebound = rebound.as_ref().and_then(Value::as_object).and_then(Self::of_closure);
        if let (Some(loans), Some(rebound)) = (loans, &rebound) {
            loans.extend(StaticsLoan::between(self, rebound));
        }
        Ok(rebound)
    }

    fn rebound_closure(&self, rebinding: &Rebinding) -> Option<Value> {
        let closure = self.owner.as_ref().filter(|_| self.manner.call_info() & ZEND_CALL_CLOSURE != 0)?;
        let this = rebinding.this.filter(|_| self.flags() & ZEND_ACC_STATIC == 0);
        let scope = rebinding.scope.unwrap_or(self.scope());
        let is_unchanged = this.is_none() && rebinding.this.is_some() && scope == self.scope();
        if is_unchanged || !self.allows(this, scope) {
            return None;
        }
        let mut rebound = Value::ABSENT;
        // SAFETY: the function is a live closure's, and `allows` has ruled out the bindings that would break it.
        unsafe {
            if partial_application_in(closure.as_ptr()) == Partial::No {
                let (object, class) = this.map_or((ptr::null_mut(), scope), |this| (this.as_ptr(), Some(this.class())));
                create_closure::<false>(
                    rebound.as_mut_zval(),
                    self.function,
                    Class::or_null(scope),
                    Class::or_null(class),
                    object,
                );
            } else {
                // Only `bindTo()` can rebind what is inside `$closure(?)`. Its scope never changes.
                let methods = &raw const (*zend_ce_closure).function_table;
                let bind_to = (*zend_hash_str_find(methods, c"bindto".as_ptr(), 6)).value.func;
                rebound = call_handler(
                    (*bind_to).internal_function.handler?,
                    closure,
                    [this.map_or(Value::NULL, |this| this.clone().into())],
                );
            }
        }
        Some(rebound)
    }

    fn allows(&self, this: Option<&Object>, scope: Option<Class>) -> bool {
        let (flags, own_scope) = (self.flags(), self.scope());
        // SAFETY: a closure's callee has it as its owner.
        let partial =
            self.owner.as_ref().map_or(Partial::No, |closure| unsafe { partial_application_in(closure.as_ptr()) });
        if flags & ZEND_ACC_FAKE_CLOSURE != 0 || partial != Partial::No {
            let Some(this) = this.filter(|_| scope == own_scope) else { return false };
            // A closure made from a method can only move to another object of its class.
            let fits = |own: Class| {
                // SAFETY: both classes are linked.
                own == this.class() || unsafe { instanceof_function_slow(this.class().as_ptr(), own.as_ptr()) }
            };
            return match partial {
                Partial::OfClosure => own_scope.is_none_or(fits) && self.applied_closure_takes_an_object(),
                _ => own_scope.is_some_and(fits),
            };
        }
        let needs_this = flags & ZEND_ACC_USES_THIS != 0 && self.manner.call_info() & ZEND_CALL_HAS_THIS != 0;
        // SAFETY: the class is linked.
        let is_foreign = scope != own_scope && scope.is_some_and(|scope| unsafe { is_internal_class(scope.as_ptr()) });
        !is_foreign && (this.is_some() || !needs_this)
    }

    fn applied_closure_takes_an_object(&self) -> bool {
        // SAFETY: the callee keeps its table alive, whose first variable is the closure.
        let inner = unsafe { variables_of(self.function).and_then(|table| entry_at(table, 0)) };
        let inner = inner.and_then(|(_, value)| value.as_object()).and_then(Self::of_closure);
        inner.is_none_or(|inner| inner.flags() & ZEND_ACC_STATIC == 0)
    }
}
