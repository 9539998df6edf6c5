//! A Reflection object, seen from inside.

use std::ffi::c_void;
use std::mem::MaybeUninit;

use anyhow::{Context, Result};

use super::intercept::{Intercepted, find_method};
use crate::engine::call::{Handler, call_handler};
use crate::engine::closure::{Function, OwnedFunction};
use crate::engine::runtime::{Outcome, check, pending};
use crate::engine::sys;
use crate::engine::sys::*;
use crate::engine::values::{Object, Str, Value};

/// A method of PHP's, as it was before any hook of ours.
#[derive(Clone, Copy)]
pub struct Original {
    class: *mut zend_class_entry,
    pub handler: Handler,
}

pub struct Originals {
    pub new_class: Original,
    pub new_function: Original,
    pub new_method: Original,
    pub new_parameter: Original,
    pub position: Original,
}

static mut ORIGINALS: MaybeUninit<Originals> = MaybeUninit::uninit();

/// # Safety
/// Only during module start-up, before the hooks are installed.
pub unsafe fn find_originals() -> Result<()> {
    let find = |class, method| {
        // SAFETY: each of these methods is declared by the class that it is looked up in.
        let found = find_method(class, method)
            .and_then(|found| unsafe { Some(Original { class: (*found).scope, handler: (*found).handler? }) });
        found.with_context(|| format!("this PHP has no {class}::{method}()"))
    };
    let originals = Originals {
        new_class: find("ReflectionClass", "__construct")?,
        new_function: find("ReflectionFunction", "__construct")?,
        new_method: find("ReflectionMethod", "__construct")?,
        new_parameter: find("ReflectionParameter", "__construct")?,
        position: find("ReflectionParameter", "getPosition")?,
    };
    // SAFETY: no other thread runs yet.
    unsafe { (&raw mut ORIGINALS).write(MaybeUninit::new(originals)) };
    Ok(())
}

pub fn originals() -> &'static Originals {
    // SAFETY: start-up has written them, or the module is not loaded.
    unsafe { &*(&raw const ORIGINALS).cast() }
}

pub struct Reflector(Object);

impl Reflector {
    /// # Safety
    /// The value is not an object, or is one of a Reflection class.
    pub unsafe fn of(value: &Value) -> Option<Self> {
        value.as_object().cloned().map(Self)
    }

    /// The object of a Reflection class's method.
    pub fn this(call: &Intercepted) -> Self {
        Self(call.this().expect("the method is not static"))
    }

    /// A new one, which no hook sees being made.
    ///
    /// # Safety
    /// The original is a constructor, and the arguments outlive the reflector.
    pub unsafe fn construct<const COUNT: usize>(constructor: Original, arguments: [Value; COUNT]) -> Outcome<Self> {
        let mut made = std::mem::ManuallyDrop::new(Value::ABSENT);
        // SAFETY: the new object is of the constructor's class. These constructors do not parse their arguments by a
        // format.
        unsafe {
            object_init_ex(made.as_mut_zval(), constructor.class);
            let reflector = Self(made.as_object().map(|_| Object::adopt(made.pointer())).ok_or_else(pending)?);
            call_handler(constructor.handler, &reflector.0, arguments);
            check().map(|()| reflector)
        }
    }

    pub fn object(&self) -> &Object {
        &self.0
    }

    #[allow(clippy::unnecessary_cast, reason = "the type differs between versions")]
    fn fields(&self) -> *mut sys::Reflector {
        // SAFETY: the object is alive, and its handlers say where its struct starts.
        unsafe { self.0.as_ptr().byte_sub((*(*self.0.as_ptr()).handlers).offset as usize).cast() }
    }

    pub fn holder(&self) -> Value {
        // SAFETY: the field is initialised. So it is for the other uses of the fields.
        unsafe { Value::borrow(&raw const (*self.fields()).holder).clone() }
    }

    /// # Safety
    /// The reflector does not point into its old holder any more, or the new one keeps that alive.
    pub unsafe fn set_holder(&self, holder: Value) {
        // SAFETY: it has the new value before the old one is released.
        unsafe {
            let _old = (&raw const (*self.fields()).holder).cast::<Value>().read();
            holder.move_to(&raw mut (*self.fields()).holder);
        }
    }

    pub fn subject(&self) -> *mut c_void {
        // SAFETY: as in `holder`.
        unsafe { (*self.fields()).subject }
    }

    /// The `CurriedFunction` that it is about.
    pub fn function(&self) -> Option<OwnedFunction> {
        self.holder().as_object().and_then(Function::of).map(Function::to_owned)
    }

    /// # Safety
    /// It reflects a function or a method that is no trampoline, and `stand_in` lasts as long as `function` does.
    pub unsafe fn point_at(&self, stand_in: *mut zend_function, function: OwnedFunction) {
        // SAFETY: the reflector gets a share of what keeps the stand-in alive. The first property of such a reflector
        // is its name.
        unsafe {
            let name = (&raw mut (*self.0.as_ptr()).properties_table).cast::<zval>();
            let _old_name = name.cast::<Value>().read();
            Value::from(Str::share((*stand_in).common.function_name)).move_to(name);
            (*self.fields()).subject = stand_in.cast();
            self.set_holder(function.into());
        }
    }
}
