//! Registers the class `Curry\CurriedFunction`, and the engine functions through which its objects are called.

use std::mem::{self, MaybeUninit};
use std::ptr;

use anyhow::{Context, Result, ensure};
use ext_php_rs::builders::{ClassBuilder, FunctionBuilder};
use ext_php_rs::flags::MethodFlags;
use ext_php_rs::types::ZendStr;

use super::ffi::*;
use super::{Value, entry, handlers, module};

pub(super) const NAME: &str = "Curry\\CurriedFunction";

static mut ENTRY: *mut zend_class_entry = ptr::null_mut();
static mut PLAIN: MaybeUninit<zend_internal_function> = MaybeUninit::zeroed();
static mut PLAIN_ARGUMENTS: MaybeUninit<zend_internal_arg_info> = MaybeUninit::zeroed();
static mut REFLECTED_NAME: *mut zend_string = ptr::null_mut();

#[inline(always)]
pub(super) fn entry() -> *mut zend_class_entry {
    // SAFETY: only written during start-up.
    unsafe { ENTRY }
}

/// `__invoke(...$args)`, at an address that is the same in every request and every worker.
#[inline(always)]
pub(super) fn plain_entry() -> *const zend_internal_function {
    (&raw const PLAIN).cast()
}

/// The fake-closure flag makes `Closure::bind()` refuse a foreign `$this`, and lets a debug engine accept too few
/// arguments.
fn template(flags: u32) -> zend_internal_function {
    // SAFETY: only written during start-up.
    let plain = unsafe { plain_entry().read() };
    zend_internal_function { fn_flags: ZEND_ACC_PUBLIC | ZEND_ACC_FAKE_CLOSURE | flags, ..plain }
}

pub(super) fn named_template() -> zend_internal_function {
    template(ZEND_ACC_USER_ARG_INFO | ZEND_ACC_NEVER_CACHE)
}

/// It is called `{closure}` because Twig and Symfony take a closure with any other name for that method.
pub(super) fn reflected_template() -> zend_internal_function {
    // SAFETY: only written during start-up.
    let function_name = unsafe { REFLECTED_NAME };
    zend_internal_function { function_name, handler: Some(entry::invoke_as_closure), ..template(ZEND_ACC_CLOSURE) }
}

/// # Safety
/// Only during module start-up.
pub(super) unsafe fn register(methods: Vec<FunctionBuilder<'static>>) -> Result<()> {
    check_closure_layout()?;
    // SAFETY: no other thread runs yet. `Closure` is final again before anything else can extend it.
    unsafe {
        let builder =
            ClassBuilder::new(NAME).extends((|| &*zend_ce_closure, "Closure")).registration(|class, argument_info| {
                ENTRY = class;
                module::keep_argument_info(argument_info);
            });
        let builder = methods.into_iter().fold(builder, |builder, method| builder.method(method, MethodFlags::Public));
        (*zend_ce_closure).ce_flags &= !ZEND_ACC_FINAL;
        let registered = builder.register();
        (*zend_ce_closure).ce_flags |= ZEND_ACC_FINAL;
        registered.map_err(|error| anyhow::anyhow!("{error}")).context("cannot register the class CurriedFunction")?;

        (*ENTRY).ce_flags |= ZEND_ACC_FINAL | ZEND_ACC_NO_DYNAMIC_PROPERTIES | ZEND_ACC_NOT_SERIALIZABLE;
        (*ENTRY).__bindgen_anon_2.create_object = Some(handlers::create);
        REFLECTED_NAME = ZendStr::new_interned("{closure}", true).into_raw();
        derive_entries()
    }
}

/// Builds the plain entry, and lets the declared `__invoke`, which `call_user_func_array` finds, keep references.
unsafe fn derive_entries() -> Result<()> {
    const INVOKE: &str = "__invoke";
    // SAFETY: start-up. The declared method has one parameter, in argument info that is ours to change.
    unsafe {
        let found = zend_hash_str_find(&raw const (*ENTRY).function_table, INVOKE.as_ptr().cast(), INVOKE.len());
        let declared = Value::borrow(found.as_ref().context("no __invoke method")?).pointer::<zend_internal_function>();
        let arguments = (&raw mut PLAIN_ARGUMENTS).cast::<zend_internal_arg_info>();
        arguments.write((*declared).arg_info.read());
        plain_entry().cast_mut().write(zend_internal_function {
            type_: ZEND_INTERNAL_FUNCTION as u8,
            fn_flags: ZEND_ACC_PUBLIC | ZEND_ACC_VARIADIC,
            function_name: (*declared).function_name,
            scope: ENTRY,
            arg_info: arguments,
            handler: Some(entry::invoke),
            module: (*declared).module,
            ..mem::zeroed()
        });
        (*(*declared).arg_info).type_.type_mask |= ZEND_SEND_PREFER_REF << _ZEND_SEND_MODE_SHIFT;
        zend_set_function_arg_flags(declared.cast());
    }
    Ok(())
}

/// The layout is private to the engine, so a mismatch must stop the module before it can corrupt anything.
fn check_closure_layout() -> Result<()> {
    let mut probe = MaybeUninit::<Closure>::zeroed();
    let probe = probe.as_mut_ptr();
    // SAFETY: both functions only compute an address from the object's.
    let agrees = unsafe {
        let value = mem::ManuallyDrop::new(Value::adopt(probe, IS_OBJECT_EX));
        ptr::eq(zend_get_closure_method_def(probe.cast()), &raw const (*probe).function)
            && ptr::eq(zend_get_closure_this_ptr(value.as_zval()), &raw const (*probe).this)
    };
    ensure!(agrees, "this PHP lays out Closure objects in an unknown way; rebuild the extension against it");
    Ok(())
}
