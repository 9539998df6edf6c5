//! The enum `Curry\Placeholder`.

use std::ptr;

use anyhow::{Context, Result, anyhow};
use ext_php_rs::builders::EnumBuilder;
use ext_php_rs::enum_::EnumCase;
use ext_php_rs::types::ZendStr;

use super::ffi::*;
use super::{Object, Value};

pub(super) const NAME: &str = "Curry\\Placeholder";

static HOLE: EnumCase = EnumCase { name: "Hole", discriminant: None, docs: &[] };
static mut ENTRY: *mut zend_class_entry = ptr::null_mut();
static mut CASE_NAME: *mut zend_string = ptr::null_mut();

pub fn placeholder() -> Value {
    // SAFETY: the enum has this case, whose object the class keeps alive.
    unsafe { Object::share(zend_enum_get_case(ENTRY, CASE_NAME)).into() }
}

#[inline(always)]
pub(super) fn is_placeholder(object: &Object) -> bool {
    // SAFETY: only written during start-up.
    object.class().as_ptr() == unsafe { ENTRY }
}

/// # Safety
/// Only during module start-up.
pub(super) unsafe fn register() -> Result<()> {
    // SAFETY: no other thread runs yet.
    let builder = unsafe {
        CASE_NAME = ZendStr::new_interned(HOLE.name, true).into_raw();
        EnumBuilder::new(NAME).case(&HOLE).registration(|class, _| ENTRY = class)
    };
    builder.register().map_err(|error| anyhow!("{error}")).context("cannot register the enum Placeholder")
}
