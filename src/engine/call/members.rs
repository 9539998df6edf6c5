//! Methods, properties and constructors, seen from a given scope and not from the running code's.

use std::mem::{self, MaybeUninit};
use std::ptr;

use super::entry::Nameless;
use super::ffi::*;
use super::{
    Callee, Class, ErrorClass, Object, Outcome, Resolved, Signature, Str, Thrown, Value, class, error, signature_cache,
    text, throw,
};

impl Object {
    /// Finds a method, or nothing if it is undefined. `key` is the name in lower case.
    #[inline(never)]
    pub fn method(&self, name: &Str, key: &Str, scope: Option<Class>) -> Outcome<Option<Resolved>> {
        error::check()?;
        let (mut place, mut object) = (MaybeUninit::<Nameless>::uninit(), self.as_ptr());
        let key = Value::from(key.clone());
        // SAFETY: the lookup takes its scope from the frames, so it gets a chain of one. It runs no user code, and
        // may swap the object for an inner one that the outer keeps alive.
        unsafe {
            let lookup = Nameless::init(place.as_mut_ptr(), Class::or_null(scope));
            let running = mem::replace(&mut (*executor()).current_execute_data, lookup);
            let method = (*(*object).handlers).get_method.unwrap_unchecked()(&mut object, name.as_ptr(), key.as_zval());
            (*executor()).current_execute_data = running;
            match method.is_null() {
                true => error::check().map(|()| None).map_err(|_| rethrow_here()),
                false => Ok(Some(Callee::classify(method, object, (*object).ce))),
            }
        }
    }

    /// Reads a property, through `__get` if need be.
    pub fn property(&self, name: &Str, scope: Option<Class>) -> Outcome {
        error::check()?;
        // A null scope would mean the running code's. Our own class has access to nothing.
        let scope = scope.map_or(class::entry(), Class::as_ptr);
        let mut temporary = Value::ABSENT;
        // SAFETY: the result is the temporary or a live slot, and is copied at once.
        let value = unsafe {
            let found = zend_read_property_ex(scope, self.as_ptr(), name.as_ptr(), false, temporary.as_mut_zval());
            Value::borrow(found).dereferenced()
        };
        error::check().map(|()| if value.is_absent() { Value::NULL } else { value })
    }
}

/// Throws the pending exception anew, now that the real frames can give it a file, a line and a trace.
#[cold]
fn rethrow_here() -> Thrown {
    let mut temporary = Value::ABSENT;
    // SAFETY: an exception is pending. It was thrown under an internal frame, so no opline was redirected.
    unsafe {
        let exception = Object::adopt(mem::replace(&mut (*executor()).exception, ptr::null_mut()));
        let (class, property) = (exception.class().as_ptr(), Str::new(b"message"));
        let message =
            zend_read_property_ex(class, exception.as_ptr(), property.as_ptr(), true, temporary.as_mut_zval());
        error::throw_as(class, &text![Value::borrow(message).as_string().map_or(&b""[..], Str::bytes)])
    }
}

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
        // SAFETY: a method's prototype is null or a live method, and each has a class. The check is an int before 8.3.
        let is_related = unsafe {
            let root = constructor.prototype.as_ref().map_or(constructor.scope, |prototype| prototype.common.scope);
            i64::from(zend_check_protected(root, Self::or_null(scope))) != 0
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

    pub fn constructor_signature(self) -> &'static Signature {
        // SAFETY: the class is linked, so its constructor is null or a live method.
        unsafe {
            match (*self.as_ptr()).constructor {
                none if none.is_null() => Signature::of(&[], 0, None),
                constructor => signature_cache::signature_of(constructor),
            }
        }
    }

    /// Makes an object, whatever its constructor's visibility. `construct` gets the constructor, if there is one.
    #[inline(always)]
    pub fn instantiate(self, construct: impl FnOnce(Option<&Callee>) -> Outcome) -> Outcome {
        let (instance, constructor) = self.allocate()?;
        if let Err(thrown) = construct(constructor.as_ref()) {
            // SAFETY: `instance` keeps the object alive. As with `new`, a half-built one is not destructed.
            unsafe { (*instance.pointer::<zend_object>()).gc.u.type_info |= IS_OBJ_DESTRUCTOR_CALLED };
            return Err(thrown);
        }
        Ok(instance)
    }

    #[inline(never)]
    fn allocate(self) -> Outcome<(Value, Option<Callee>)> {
        error::check()?;
        let mut instance = Value::ABSENT;
        // SAFETY: the object is used only if it was made. Asking for its constructor lets a built-in class refuse.
        unsafe {
            if object_init_ex(instance.as_mut_zval(), self.as_ptr()) != SUCCESS {
                return Err(error::pending());
            }
            let object = instance.pointer::<zend_object>();
            let insider = (*self.as_ptr()).constructor.as_ref().map_or(ptr::null_mut(), |found| found.common.scope);
            let outer = mem::replace(&mut (*executor()).fake_scope, insider);
            let constructor = (*(*object).handlers).get_constructor.unwrap_unchecked()(object);
            (*executor()).fake_scope = outer;
            error::check()?;
            Ok((instance, (!constructor.is_null()).then(|| Callee::new(constructor, object, self.as_ptr()))))
        }
    }
}
