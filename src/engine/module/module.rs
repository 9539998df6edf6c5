//! The module's life: start-up, requests, shutdown.

use std::ffi::{CStr, CString, c_int};
use std::ptr;
use std::sync::{Mutex, OnceLock, PoisonError};

use anyhow::{Result, anyhow};
use ext_php_rs::args::ArgInfoTables;
use ext_php_rs::builders::ModuleBuilder;
use ext_php_rs::flags::IniEntryPermission;
use ext_php_rs::types::ZendStr;
use ext_php_rs::zend::{FunctionEntry, IniEntryDef, IniEntryDefs, ModuleEntry};

use super::declaration::Declaration;
use super::ffi::*;
use super::{
    Presentation, Registry, class, compiler_hook, handlers, placeholder, pool, release, signature_cache, stack,
};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const GLOBALS_SETTING: &CStr = c"curry.globals";

static SETTINGS: IniEntryDefs<2> = IniEntryDefs::new([
    IniEntryDef {
        displayer: Some(zend_ini_boolean_displayer_cb),
        ..IniEntryDef::new(GLOBALS_SETTING, c"1", IniEntryPermission::System)
    },
    IniEntryDef::end(),
]);
static CONTENTS: OnceLock<(Registry, &Presentation)> = OnceLock::new();
static ARGUMENT_INFO: Mutex<Vec<Kept>> = Mutex::new(Vec::new());

/// The engine points into this until the process ends.
struct Kept(#[expect(dead_code, reason = "only the engine reads it")] ArgInfoTables);

// SAFETY: it is never read or changed through this handle.
unsafe impl Send for Kept {}

pub(super) fn keep_argument_info(tables: ArgInfoTables) {
    ARGUMENT_INFO.lock().unwrap_or_else(PoisonError::into_inner).push(Kept(tables));
}

impl Registry {
    /// Adds the functions, the classes and the engine hooks to the module.
    pub fn install<'a>(self, module: ModuleBuilder<'a>, presentation: &'static Presentation) -> ModuleBuilder<'a> {
        let (registry, _) = CONTENTS.get_or_init(|| (self, presentation));
        let module =
            registry.namespaced.iter().fold(module, |module, function| module.function(function.builder("Curry\\")));
        module
            .startup_function(start_up)
            .shutdown_function(shut_down)
            .request_startup_function(begin_request)
            .post_deactivate_function(end_request)
            .info_function(print_info)
    }
}

unsafe extern "C" fn start_up(module_type: c_int, module_number: c_int) -> c_int {
    // SAFETY: this is module start-up.
    match std::panic::catch_unwind(|| unsafe { register(module_type, module_number) }) {
        Ok(Ok(())) => return SUCCESS,
        Ok(Err(error)) => complain(&format!("{error:#}")),
        Err(_) => complain("internal error during start-up"),
    }
    FAILURE
}

fn complain(message: &str) {
    let message = CString::new(message).unwrap_or_default();
    // SAFETY: the format takes one C string.
    unsafe { zend_error(E_CORE_WARNING as c_int, c"curry: %s".as_ptr(), message.as_ptr()) };
}

unsafe fn register(module_type: c_int, module_number: c_int) -> Result<()> {
    let (registry, presentation) = CONTENTS.get().ok_or_else(|| anyhow!("the module has no contents"))?;
    IniEntryDef::register(SETTINGS.as_slice(), module_number);
    let methods = registry.methods.iter().copied().chain([Declaration::invoke_method()]);
    // SAFETY: this is module start-up, and the setting is registered.
    unsafe {
        handlers::install(presentation);
        placeholder::register()?;
        class::register(methods.map(|method| method.builder("")).collect())?;
        release::install();
        let setting = ZendStr::new_interned(GLOBALS_SETTING.to_bytes(), true).into_raw();
        let has_globals = zend_ini_parse_bool(zend_ini_get_value(setting));
        // Compiled scripts depend on which functions exist, so opcache's file cache must not mix them.
        let variant = format!("{VERSION} {has_globals}");
        zend_add_system_entropy(c"curry".as_ptr(), c"globals".as_ptr(), variant.as_ptr().cast(), variant.len());
        if has_globals {
            register_global_names(&registry.global, module_type)?;
            compiler_hook::install();
        }
    }
    Ok(())
}

/// A name that another extension has taken stays that extension's.
unsafe fn register_global_names(functions: &[Declaration], module_type: c_int) -> Result<()> {
    const CLASS: &str = "CurriedFunction";
    // SAFETY: this is module start-up. The engine copies each entry, and keeps pointing to its argument info.
    unsafe {
        for function in functions {
            let name = function.name;
            if !zend_hash_str_find((*compiler()).function_table, name.as_ptr().cast(), name.len()).is_null() {
                complain(&format!("another extension has the global {name}(); use Curry\\{name}()"));
                continue;
            }
            let (entry, argument_info) = function.builder("").build().map_err(|error| anyhow!("{name}(): {error}"))?;
            let _name = CString::from_raw(entry.fname.cast_mut());
            keep_argument_info(Box::new([argument_info]));
            zend_register_functions(
                ptr::null_mut(),
                [entry, FunctionEntry::end()].as_ptr(),
                ptr::null_mut(),
                module_type,
            );
        }
        if zend_register_class_alias_ex(CLASS.as_ptr().cast(), CLASS.len(), class::entry(), true) != SUCCESS {
            complain(&format!("another extension has the global class {CLASS}; use {}", class::NAME));
        }
    }
    Ok(())
}

unsafe extern "C" fn shut_down(_: c_int, module_number: c_int) -> c_int {
    // SAFETY: this is module shutdown, after which the library may be unloaded.
    unsafe {
        compiler_hook::uninstall();
        release::uninstall();
        zend_unregister_ini_entries(module_number);
    }
    SUCCESS
}

unsafe extern "C" fn begin_request(_: c_int, _: c_int) -> c_int {
    stack::begin_request();
    release::begin_request();
    pool::begin_request();
    signature_cache::begin_request();
    SUCCESS
}

unsafe extern "C" fn end_request() -> c_int {
    // SAFETY: the engine calls this after it has shut the executor down.
    unsafe { pool::end_request() };
    SUCCESS
}

unsafe extern "C" fn print_info(module: *mut ModuleEntry) {
    // SAFETY: the engine passes our entry, and each row is two C strings.
    unsafe {
        php_info_print_table_start();
        php_info_print_table_row(2, c"curry support".as_ptr(), c"enabled".as_ptr());
        php_info_print_table_row(2, c"Version".as_ptr(), (*module).version);
        php_info_print_table_end();
        display_ini_entries(module);
    }
}
