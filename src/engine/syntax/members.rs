//! Methods and properties, seen from a given scope and not from the running code's.
//!
//! Like a call site in PHP code, each remembers what it found in the last class that it met.

use std::cell::Cell;
use std::{mem, ptr};

use crate::engine::call::{Callee, Manner, Plan, Resolved, own_object};
use crate::engine::runtime::{Outcome, OwnFrame, Thrown, check, throw_as};
use crate::engine::sys::*;
use crate::engine::values::{Class, Object, Str, Value, list, text};

#[derive(Clone)]
pub struct MethodCache {
    name: Str,
    lowercase_name: Str,
    scope: Option<Class>,
    known: Cell<Option<(Class, *mut zend_function, Manner)>>,
    /// That of the known method.
    plan: Cell<Plan>,
}

impl MethodCache {
    pub fn new(name: Str, scope: Option<Class>) -> Self {
        let lowercase_name = match name.bytes().iter().any(u8::is_ascii_uppercase) {
            true => Str::new(&list(name.bytes().iter().map(u8::to_ascii_lowercase))),
            false => name.clone(),
        };
        Self { name, lowercase_name, scope, known: Cell::new(None), plan: Cell::default() }
    }

    pub fn name(&self) -> &Str {
        &self.name
    }

    /// The method, which takes over the object, if that has the same class as the last one.
    pub fn recall(&self, subject: &mut Value) -> Option<Callee> {
        let object = subject.as_object()?.as_ptr();
        // SAFETY: the value keeps the object alive, until its share goes to the callee.
        unsafe {
            let (_, function, manner) = self.known.get().filter(|(class, ..)| class.as_ptr() == (*object).ce)?;
            mem::forget(subject.take());
            Some(Callee { owner: Some(Object::adopt(object)), function, receiver: object.cast(), manner })
        }
    }

    /// Calls that method with no arguments, if it is ordinary user code.
    #[inline(always)]
    pub fn call_known(&self, subject: &Value) -> Option<Outcome> {
        let plan = Some(self.plan.get()).filter(|plan| plan.limit > 0 && check().is_ok())?;
        let method = self.recall(&mut subject.clone())?;
        // SAFETY: the plan is set whenever the method is.
        Some(unsafe { plan.run(&method, None, []) })
    }

    /// The method, or nothing if it is undefined.
    #[inline(never)]
    pub fn find(&self, subject: &Object) -> Outcome<Option<Resolved>> {
        check()?;
        let (mut object, key) = (subject.as_ptr(), Value::from(self.lowercase_name.clone()));
        // SAFETY: the lookup takes its scope from the frames, so it gets a chain of one. It may swap the object for an
        // inner one that the outer keeps alive.
        unsafe {
            let look_up = (*(*object).handlers).get_method.unwrap_unchecked();
            let method = OwnFrame::Alone(Class::or_null(self.scope))
                .run(|| look_up(&raw mut object, self.name.as_ptr(), key.as_zval()));
            if method.is_null() {
                return check().map(|()| None).map_err(|_| rethrow_here());
            }
            let passing = ZEND_ACC_CALL_VIA_TRAMPOLINE | ZEND_ACC_NEVER_CACHE | ZEND_ACC_CLOSURE | ZEND_ACC_STATIC;
            let is_lasting = (*method).common.fn_flags & passing == 0 && object == subject.as_ptr();
            let resolved = Callee::classify(method, object, (*object).ce);
            if let Resolved::Direct(callee) = &resolved
                && is_lasting
                && callee.function == method
            {
                self.known.set(Some((subject.class(), method, callee.manner)));
                self.plan.set(Plan::of(callee));
            }
            Ok(Some(resolved))
        }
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
        throw_as(class, &text![Value::borrow(message).as_string().map_or(&b""[..], Str::bytes)])
    }
}

/// The offset for a `stdClass`, which keeps its properties in a table.
const IN_TABLE: usize = 0;

#[derive(Clone)]
pub struct PropertyCache {
    name: Str,
    scope: Option<Class>,
    /// A class, and how far into its objects the property lies.
    known: Cell<Option<(Class, usize)>>,
}

impl PropertyCache {
    pub fn new(name: Str, scope: Option<Class>) -> Self {
        Self { name, scope, known: Cell::new(None) }
    }

    pub fn name(&self) -> &Str {
        &self.name
    }

    /// The value, if the object has the same class as the last one and the property is set.
    pub fn recall(&self, object: &Object) -> Option<Value> {
        let (_, offset) = self.known.get().filter(|(class, _)| *class == object.class())?;
        // SAFETY: every object of the class has a value at that offset, or may have a table. It is copied at once.
        let value = unsafe {
            Value::borrow(match offset {
                IN_TABLE => zend_hash_find((*object.as_ptr()).properties.as_ref()?, self.name.as_ptr()).as_ref()?,
                _ => object.as_ptr().byte_add(offset).cast::<zval>(),
            })
        };
        value.is_direct().then(|| value.clone())
    }

    /// Reads the property, through `__get` or a hook if need be.
    #[inline(never)]
    pub fn read(&self, object: &Object) -> Outcome {
        check()?;
        // A null scope would mean the running code's. Our own class has access to nothing.
        let (scope, class) = (self.scope.map_or(own_object::class(), Class::as_ptr), object.class().as_ptr());
        let mut temporary = Value::ABSENT;
        // SAFETY: the result is the temporary or a live slot, and is copied at once.
        let value = unsafe {
            let found =
                zend_read_property_ex(scope, object.as_ptr(), self.name.as_ptr(), false, temporary.as_mut_zval());
            let slots = (&raw mut (*object.as_ptr()).properties_table).cast::<zval>();
            let is_declared = (slots..slots.add((*class).default_properties_count as usize)).contains(&found);
            let reader = |handlers: *const zend_object_handlers| (*handlers).read_property.map(|read| read as usize);
            let is_ordinary = reader((*object.as_ptr()).handlers) == reader(&raw const std_object_handlers);
            if is_declared && is_ordinary && !has_property_hooks(class) {
                self.known.set(Some((object.class(), found as usize - object.identity())));
            } else if class == zend_standard_class_def && is_ordinary && check().is_ok() {
                self.known.set(Some((object.class(), IN_TABLE)));
            }
            Value::borrow(found).dereferenced()
        };
        check().map(|()| if value.is_absent() { Value::NULL } else { value })
    }
}
