//! The module's life: start-up, requests, shutdown.
//!
//! A server can restart PHP while this library stays loaded. So a static that depends on a setting, or points to what
//! PHP has allocated, is written again at each start-up, and is never a `OnceLock`.

use std::ffi::{CString, c_int};
use std::sync::OnceLock;

use anyhow::{Result, anyhow, ensure};
use ext_php_rs::builders::ModuleBuilder;
use ext_php_rs::zend::ModuleEntry;

use super::builtin::Builtin;
use super::declaration::{Declaration, FUNCTION_CLASS, free_argument_info};
use super::taken_names::GLOBAL_CLASS;
use super::{classes, hooks, partial_sites, placeholder_lookup, setting};
use crate::engine::call::own_object;
use crate::engine::closure::{self, Services};
use crate::engine::iterable::Lazy;
use crate::engine::signature::built_in_modes;
use crate::engine::sys::*;
use crate::engine::{reflection, runtime, values};

const VERSION: &str = env!("CARGO_PKG_VERSION");

static CONTENTS: OnceLock<Registry> = OnceLock::new();

/// The extension's functions and methods, and what the engine layer needs of the layers above.
pub struct Registry {
    namespaced: Vec<Declaration>,
    global: Vec<Declaration>,
    methods: Vec<Declaration>,
    services: &'static Services,
    register_iterable: unsafe fn() -> Result<()>,
}

impl Registry {
    pub fn new<T: Lazy>(services: &'static Services) -> Self {
        let (namespaced, global, methods) = Default::default();
        Self { namespaced, global, methods, services, register_iterable: classes::register_iterable::<T> }
    }

    /// A function in `Curry\` only.
    pub fn namespaced<B: Builtin>(mut self) -> Self {
        self.namespaced.push(Declaration::of::<B>());
        self
    }

    /// A function in `Curry\` that has a global name too.
    pub fn global<B: Builtin>(mut self) -> Self {
        self.global.push(Declaration::of::<B>());
        self.namespaced::<B>()
    }

    pub fn method<B: Builtin>(mut self) -> Self {
        self.methods.push(Declaration::of::<B>());
        self
    }

    /// Has the module register all of it when PHP starts it.
    pub fn install(self, module: ModuleBuilder<'_>) -> ModuleBuilder<'_> {
        CONTENTS.get_or_init(|| self);
        module
            .startup_function(start_up)
            .shutdown_function(shut_down)
            .request_startup_function(begin_request)
            .post_deactivate_function(after_request)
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
    let registry = CONTENTS.get().ok_or_else(|| anyhow!("the module has no contents"))?;
    // SAFETY: this is module start-up, so an earlier PHP is gone.
    unsafe {
        free_argument_info();
        runtime::start_up();
        reflection::start_up(module_type == MODULE_TEMPORARY as c_int)?;
        setting::register(module_number);
        hooks::set(true)?;
        values::register_placeholder()?;
        classes::register_function(&registry.methods, registry.services)?;
        (registry.register_iterable)()?;
        for function in &registry.namespaced {
            ensure!(
                function.register("Curry\\", module_type)?.is_some(),
                "another extension has Curry\\{}()",
                function.name
            );
        }
        // Compiled scripts depend on which functions exist, so opcache's file cache must not mix them.
        let variant = format!("{VERSION} {}", setting::has_globals());
        zend_add_system_entropy(c"curry".as_ptr(), c"globals".as_ptr(), variant.as_ptr().cast(), variant.len());
        if HAS_PARTIAL_APPLICATION {
            Declaration::register_unlisted(partial_sites::HELPER, partial_sites::unwrap, module_type)?;
        }
        if setting::has_globals() {
            register_global_names(&registry.global, module_type)?;
            placeholder_lookup::register(module_type)?;
        }
    }
    Ok(())
}

/// A name that another extension has taken stays that extension's.
unsafe fn register_global_names(functions: &[Declaration], module_type: c_int) -> Result<()> {
    // SAFETY: this is module start-up.
    unsafe {
        for function in functions {
            if function.register("", module_type)?.is_none() {
                complain(&format!("another extension has the global {0}(); use Curry\\{0}()", function.name));
            }
        }
        if zend_register_class_alias_ex(GLOBAL_CLASS.as_ptr().cast(), GLOBAL_CLASS.len(), own_object::class(), true)
            != SUCCESS
        {
            complain(&format!("another extension has the global class {GLOBAL_CLASS}; use {FUNCTION_CLASS}"));
        }
    }
    Ok(())
}

unsafe extern "C" fn shut_down(module_type: c_int, module_number: c_int) -> c_int {
    // SAFETY: this is module shutdown, after which the library may be unloaded.
    unsafe {
        // A start-up that failed before the setting has installed no hook.
        let unhooked = if setting::is_registered() { hooks::set(false) } else { Ok(()) };
        // After `dl()`, PHP removes only the functions that name their module. Otherwise it frees them all itself.
        if module_type == MODULE_TEMPORARY as c_int {
            for helper in [placeholder_lookup::NAME, partial_sites::HELPER] {
                zend_hash_str_del((*compiler()).function_table, helper.as_ptr().cast(), helper.len());
            }
        }
        built_in_modes::shut_down();
        setting::unregister(module_number);
        if unhooked.is_ok() { SUCCESS } else { FAILURE }
    }
}

unsafe extern "C" fn begin_request(_: c_int, _: c_int) -> c_int {
    values::begin_request();
    runtime::begin_request();
    runtime::jit::begin_request();
    closure::begin_request();
    placeholder_lookup::begin_request();
    SUCCESS
}

unsafe extern "C" fn after_request() -> c_int {
    values::after_request();
    SUCCESS
}

unsafe extern "C" fn print_info(module: *mut ModuleEntry) {
    // SAFETY: the engine passes our entry, and each row is two C strings.
    unsafe {
        php_info_print_table_start();
        php_info_print_table_row(2, c"curry support".as_ptr(), c"enabled".as_ptr());
        php_info_print_table_row(2, c"Version".as_ptr(), (*module).version);
        php_info_print_table_end();
        php_info_print_table_start();
        php_info_print_table_header(2, c"Hook".as_ptr(), c"Reason".as_ptr());
        for hook in hooks::active() {
            php_info_print_table_row(2, hook.place.as_ptr(), hook.reason.as_ptr());
        }
        php_info_print_table_end();
        display_ini_entries(module.cast());
    }
}
