//! The enum `Curry\Placeholder`.

use std::cell::Cell;
use std::ptr;

use anyhow::{Context, Result, anyhow};
use ext_php_rs::builders::EnumBuilder;
use ext_php_rs::enum_::EnumCase;

use super::object::Object;
use super::string::permanent;
use super::value::Value;
use crate::engine::sys::*;

pub const NAME: &str = "Curry\\Placeholder";

static HOLE: EnumCase = EnumCase { name: "Hole", discriminant: None, docs: &[] };
static mut ENTRY: *mut zend_class_entry = ptr::null_mut();
static mut CASE_NAME: *mut zend_string = ptr::null_mut();

per_thread! {
    /// The case's object, once this request has asked for it.
    fn known_case() -> Cell<*mut zend_object> = Cell::new(ptr::null_mut());
}

#[inline]
pub fn placeholder() -> Value {
    // SAFETY: the enum has this case, whose object the class keeps alive for the request.
    unsafe {
        if known_case().get().is_null() {
            known_case().set(zend_enum_get_case(ENTRY, CASE_NAME));
        }
        Object::share(known_case().get()).into()
    }
}

pub fn begin_request() {
    known_case().set(ptr::null_mut());
}

impl Value {
    pub fn is_placeholder(&self) -> bool {
        // SAFETY: only written during start-up.
        self.as_object().is_some_and(|object| object.class().as_ptr() == unsafe { ENTRY })
    }

    /// A value that binds as it is: not absent, not a reference, not the placeholder.
    pub fn is_plain(&self) -> bool {
        self.type_code().wrapping_sub(1) < IS_ARRAY || (self.is_direct() && !self.is_placeholder())
    }
}

/// # Safety
/// Only during module start-up.
pub unsafe fn register() -> Result<()> {
    // SAFETY: no other thread runs yet.
    let builder = unsafe {
        CASE_NAME = permanent(HOLE.name.as_bytes());
        EnumBuilder::new(NAME).case(&HOLE).registration(|class, _| ENTRY = ptr::from_mut(class).cast())
    };
    builder.register().map_err(|error| anyhow!("{error}")).context("cannot register the enum Placeholder")
}
