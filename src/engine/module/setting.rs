//! The INI setting `curry.globals`.

use std::ffi::{CStr, c_int, c_void};

use ext_php_rs::flags::IniEntryPermission;
use ext_php_rs::zend::{IniEntryDef, IniEntryDefs};

use crate::engine::sys::*;
use crate::engine::values::permanent;

const NAME: &CStr = c"curry.globals";

static SETTINGS: IniEntryDefs<2> = IniEntryDefs::new([
    IniEntryDef {
        on_modify: Some(refuse_change),
        displayer: Some(show_boolean),
        ..IniEntryDef::new(NAME, c"1", IniEntryPermission::System)
    },
    IniEntryDef::end(),
]);

/// The value that PHP started with, from start-up to shutdown.
static mut IN_FORCE: Option<bool> = None;

/// # Safety
/// Only during module start-up.
pub unsafe fn register(module_number: c_int) {
    IniEntryDef::register(SETTINGS.as_slice(), module_number);
    // SAFETY: no other thread runs yet, and the setting is registered.
    unsafe { IN_FORCE = Some(zend_ini_parse_bool(zend_ini_get_value(permanent(NAME.to_bytes())))) };
}

/// # Safety
/// Only during module shutdown.
pub unsafe fn unregister(module_number: c_int) {
    // SAFETY: no other thread runs any more.
    unsafe {
        IN_FORCE = None;
        zend_unregister_ini_entries(module_number);
    }
}

fn in_force() -> Option<bool> {
    // SAFETY: only written during start-up and shutdown.
    unsafe { IN_FORCE }
}

pub fn is_registered() -> bool {
    in_force().is_some()
}

pub fn has_globals() -> bool {
    in_force() == Some(true)
}

/// The names are registered when PHP starts, so a pool or a directory that changed the setting would make it lie.
unsafe extern "C" fn refuse_change(
    _: *mut ext_php_rs::ffi::zend_ini_entry,
    value: *mut ext_php_rs::ffi::zend_string,
    _: *mut c_void,
    _: *mut c_void,
    _: *mut c_void,
    _: c_int,
) -> c_int {
    // SAFETY: the engine passes a live string or null. The two bindings describe the same struct.
    let wanted = !value.is_null() && unsafe { zend_ini_parse_bool(value.cast()) };
    if in_force().is_none_or(|has_globals| has_globals == wanted) { SUCCESS } else { FAILURE }
}

unsafe extern "C" fn show_boolean(entry: *mut ext_php_rs::ffi::zend_ini_entry, type_: c_int) {
    // SAFETY: the engine's call. The two bindings describe the same struct.
    unsafe { zend_ini_boolean_displayer_cb(entry.cast(), type_) }
}
