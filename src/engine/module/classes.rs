//! Registers the classes `Curry\CurriedFunction` and `Curry\LazyIterable`.

use anyhow::{Context, Result, anyhow};
use ext_php_rs::builders::ClassBuilder;
use ext_php_rs::flags::MethodFlags;

use super::builtin::Input;
use super::call_lookup::{get_closure, get_method};
use super::declaration::{Declaration, FUNCTION_CLASS, keep_argument_info};
use crate::engine::call::own_object;
use crate::engine::closure::Services;
use crate::engine::entry;
use crate::engine::iterable::{self, Lazy};
use crate::engine::reflection::find_method;
use crate::engine::signature::Type;
use crate::engine::sys::*;

/// A final class whose objects only the extension makes. Gives its last method.
///
/// # Safety
/// Only during module start-up.
unsafe fn register(name: &str, builder: ClassBuilder, methods: &[Declaration]) -> Result<*mut zend_internal_function> {
    let builder = builder.registration(|_, argument_info| keep_argument_info(argument_info));
    let builder =
        methods.iter().fold(builder, |builder, method| builder.method(method.builder(""), MethodFlags::Public));
    builder.register().map_err(|error| anyhow!("cannot register the class {name}: {error}"))?;
    let method = methods.last().and_then(|last| find_method(name, last.name)).context("a class lacks its method")?;
    // SAFETY: no other thread runs yet.
    unsafe {
        (*(*method).scope).ce_flags |= ZEND_ACC_FINAL | ZEND_ACC_NO_DYNAMIC_PROPERTIES | ZEND_ACC_NOT_SERIALIZABLE
    };
    Ok(method)
}

/// # Safety
/// Only during module start-up, and after the hooks are installed, so that it inherits the hooked methods.
pub unsafe fn register_function(methods: &[Declaration], services: &'static Services) -> Result<()> {
    const INPUTS: &[Input] = &[Input::variadic("args", Type::Mixed)];
    let invoke = Declaration {
        name: "__invoke",
        inputs: INPUTS,
        returns: Type::Mixed,
        handler: entry::invoke,
        ignores_surplus: false,
    };
    // SAFETY: no other thread runs yet. `Closure` is final again before anything else can extend it.
    unsafe {
        let builder = ClassBuilder::new(FUNCTION_CLASS).extends((|| &*zend_ce_closure.cast(), "Closure"));
        (*zend_ce_closure).ce_flags &= !ZEND_ACC_FINAL;
        let registered = register(FUNCTION_CLASS, builder, &[methods, &[invoke]].concat());
        (*zend_ce_closure).ce_flags |= ZEND_ACC_FINAL;

        let declared = registered?;
        let class = (*declared).scope;
        own_object::CLASS = class;
        (*class).__bindgen_anon_2.create_object = Some(entry::create);
        (*class).get_iterator = Some(entry::get_iterator);
        entry::install_handlers(declared, Some(get_closure), Some(get_method), services);
        // `call_user_func_array` finds the declared method, and must be able to pass references through it.
        (*(*declared).arg_info).type_.type_mask |= ZEND_SEND_PREFER_REF << _ZEND_SEND_MODE_SHIFT;
        zend_set_function_arg_flags(declared.cast());
        // The tracing JIT ends its trace at such a function, as it does at the one inside the object.
        (*declared).fn_flags |= ZEND_ACC_FAKE_CLOSURE;
    }
    Ok(())
}

/// # Safety
/// Only during module start-up.
pub unsafe fn register_iterable<T: Lazy>() -> Result<()> {
    const NAME: &str = "Curry\\LazyIterable";
    let method = Declaration {
        name: "getIterator",
        inputs: &[],
        returns: Type::Iterator,
        handler: iterable::get_iterator_method,
        ignores_surplus: false,
    };
    let handler = iterable::debug_info_method::<T>;
    let debug_info = Declaration { name: "__debugInfo", returns: Type::Array, handler, ..method };
    // SAFETY: no other thread runs yet. The interface keeps an iterator that the class has already.
    unsafe {
        let class = (*register(NAME, ClassBuilder::new(NAME), &[method, debug_info])?).scope;
        (*class).__bindgen_anon_2.create_object = Some(iterable::create::<T>);
        (*class).get_iterator = Some(iterable::get_iterator::<T>);
        zend_class_implements(class, 1, zend_ce_aggregate);
        iterable::install::<T>(class);
    }
    Ok(())
}
