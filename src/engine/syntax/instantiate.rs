//! `new`, seen from a given scope and not from the running code's.

use std::{mem, ptr};

use crate::engine::call::{Args, Callee, Purpose};
use crate::engine::runtime::{ErrorClass, Outcome, check, pending, throw};
use crate::engine::sys::*;
use crate::engine::values::{Class, Value, text};

impl Class {
    /// Throws what `new` would throw in this scope, short of making an object.
    pub fn ensure_instantiable(self, scope: Option<Self>) -> Outcome<()> {
        const ABSTRACT: u32 = ZEND_ACC_IMPLICIT_ABSTRACT_CLASS | ZEND_ACC_EXPLICIT_ABSTRACT_CLASS;
        let sorts = [
            (ZEND_ACC_INTERFACE, "interface"),
            (ZEND_ACC_TRAIT, "trait"),
            (ZEND_ACC_ENUM, "enum"),
            (ABSTRACT, "abstract class"),
        ];
        // SAFETY: the class is linked, so its constructor is null or a live method.
        let (flags, constructor) =
            unsafe { ((*self.as_ptr()).ce_flags, (*self.as_ptr()).constructor.as_ref().map(|found| found.common)) };
        if let Some((_, sort)) = sorts.into_iter().find(|(flag, _)| flags & flag != 0) {
            return Err(throw(ErrorClass::Error, &text!["Cannot instantiate ", sort, " ", self.name()]));
        }
        let Some(constructor) = constructor else { return Ok(()) };
        let is_protected = constructor.fn_flags & ZEND_ACC_PROTECTED != 0;
        // SAFETY: a method's prototype is null or a live method, and each has a class.
        let is_related = unsafe {
            let root = constructor.prototype.as_ref().map_or(constructor.scope, |prototype| prototype.common.scope);
            may_use_protected(root, Self::or_null(scope))
        };
        if constructor.fn_flags & ZEND_ACC_PUBLIC != 0
            || constructor.scope == Self::or_null(scope)
            || (is_protected && is_related)
        {
            return Ok(());
        }
        // SAFETY: a method's class is linked.
        let owner = unsafe { Self::from_ptr(constructor.scope) }.unwrap_or(self);
        let mut message = text![
            "Call to ",
            if is_protected { "protected " } else { "private " },
            owner.name(),
            "::__construct() from "
        ];
        match scope {
            Some(scope) => message.add("scope ").add(scope.name()),
            None => message.add("global scope"),
        };
        Err(throw(ErrorClass::Error, &message))
    }

    /// The constructor with no object, which can only be looked at.
    pub fn constructor_declaration(self) -> Option<Callee> {
        // SAFETY: the class is linked, so its constructor is null or a live method.
        unsafe {
            let constructor = (*self.as_ptr()).constructor;
            (!constructor.is_null()).then(|| Callee::declaration(constructor, self))
        }
    }

    /// Makes an object, whatever its constructor's visibility. `construct` gets the constructor, if there is one.
    pub fn instantiate(self, construct: impl FnOnce(Option<&Callee>) -> Outcome) -> Outcome {
        let (instance, constructor) = self.allocate()?;
        if let Err(thrown) = construct(constructor.as_ref()) {
            // SAFETY: `instance` keeps the object alive. As with `new`, a half-built one is not destructed.
            unsafe { (*instance.pointer::<zend_object>()).gc.u.type_info |= IS_OBJ_DESTRUCTOR_CALLED };
            return Err(thrown);
        }
        Ok(instance)
    }

    pub(super) fn instantiate_with(self, argument: Value) -> Outcome {
        self.instantiate(|constructor| {
            constructor.map_or(Ok(Value::NULL), |constructor| {
                constructor.call_placed(Args::positional(&mut [argument], Purpose::Intermediate))
            })
        })
    }

    #[inline(never)]
    fn allocate(self) -> Outcome<(Value, Option<Callee>)> {
        check()?;
        let mut instance = Value::ABSENT;
        // SAFETY: the object is used only if it was made. Asking for its constructor lets a built-in class refuse.
        unsafe {
            if object_init_ex(instance.as_mut_zval(), self.as_ptr()) != SUCCESS {
                return Err(pending());
            }
            let object = instance.pointer::<zend_object>();
            let insider = (*self.as_ptr()).constructor.as_ref().map_or(ptr::null_mut(), |found| found.common.scope);
            let outer = mem::replace(&mut (*executor()).fake_scope, insider);
            let constructor = (*(*object).handlers).get_constructor.unwrap_unchecked()(object);
            (*executor()).fake_scope = outer;
            check()?;
            Ok((instance, (!constructor.is_null()).then(|| Callee::new(constructor, object, self.as_ptr()))))
        }
    }
}

impl Value {
    /// The value in a `SensitiveParameterValue`.
    pub fn concealed(&self) -> Outcome {
        let value = self.dereferenced();
        if value.is_concealed() {
            return Ok(value);
        }
        Class::sensitive_parameter_value().instantiate_with(value)
    }

    pub fn is_concealed(&self) -> bool {
        self.as_object().is_some_and(|object| object.class() == Class::sensitive_parameter_value())
    }
}
