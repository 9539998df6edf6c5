//! Every hook into the engine, with its reason. Each chains to what was there, and `php --ri curry` shows the list.

use std::ffi::{CStr, c_int};
use std::slice;

use anyhow::{Context, Result};

use super::syntax_tree::Node;
use super::{compiler_hook, partial_sites, setting, taken_names};
use crate::engine::call::Handler;
use crate::engine::closure;
use crate::engine::reflection::{attributes, binding, find_method, functions, intercept, methods};
use crate::engine::runtime::contain_panic;
use crate::engine::sys::*;

pub struct Hook {
    pub place: &'static CStr,
    pub reason: &'static CStr,
    how: How,
}

enum How {
    /// Installs it if given true, and takes it out otherwise.
    Pointer(unsafe fn(bool)),
    /// The same, but only where it is needed.
    PointerIf(fn() -> bool, unsafe fn(bool)),
    Methods(&'static [&'static [Method]]),
}

struct Method {
    class: &'static str,
    name: &'static str,
    handler: Handler,
    original: fn() -> *mut zif_handler,
}

/// A built-in subclass has its own copy of each method that it inherits, so each class is named.
macro_rules! methods {
    ($($($class:ident)|+ :: $name:ident => $hook:path,)*) => {
        How::Methods(&[$(&[$({
            static mut ORIGINAL: zif_handler = None;
            unsafe extern "C" fn handler(frame: *mut zend_execute_data, result: *mut zval) {
                // SAFETY: the engine's call of the hooked method, whose original was kept when it was hooked.
                unsafe { intercept(frame, result, ORIGINAL.unwrap_unchecked(), $hook) }
            }
            Method { class: stringify!($class), name: stringify!($name), handler, original: || &raw mut ORIGINAL }
        }),+]),*])
    };
}

static HOOKS: [Hook; 7] = [
    Hook {
        place: c"Compiler",
        reason:
            c"gives a bare __() its meaning, lets $f(?) see a CurriedFunction, and logs a global name that is declared again",
        how: How::PointerIf(|| setting::has_globals() || HAS_PARTIAL_APPLICATION, hook_compiler),
    },
    Hook {
        place: c"Cycle collector",
        reason: c"keeps the freeing of a deep nest apart from a collection",
        how: How::Pointer(hook_collector),
    },
    Hook {
        place: c"Closure",
        reason: c"lets bind(), bindTo(), call() and fromCallable() take a CurriedFunction",
        how: methods! {
            Closure::bind => binding::bind,
            Closure::bindTo => binding::bind_to,
            Closure::call => binding::call,
            Closure::fromCallable => binding::from_callable,
        },
    },
    Hook {
        place: c"ReflectionFunction",
        reason: c"shows what a CurriedFunction declares, and its attributes, object, class and variables",
        how: methods! {
            ReflectionFunction::__construct => functions::construct,
            ReflectionFunction | ReflectionMethod::getAttributes => attributes::of_function,
            ReflectionFunction | ReflectionMethod::getClosureThis => functions::closure_this,
            ReflectionFunction | ReflectionMethod::getClosureScopeClass => functions::scope_class,
            ReflectionFunction | ReflectionMethod::getClosureCalledClass => functions::called_class,
            ReflectionFunction | ReflectionMethod::getClosureUsedVariables => functions::used_variables,
            ReflectionFunction | ReflectionMethod::getStaticVariables => functions::static_variables,
        },
    },
    Hook {
        place: c"ReflectionParameter",
        reason: c"finds a CurriedFunction's parameter, and its attributes",
        how: methods! {
            ReflectionParameter::__construct => functions::construct_parameter,
            ReflectionParameter::getAttributes => attributes::of_parameter,
        },
    },
    Hook {
        place: c"ReflectionMethod",
        reason: c"shows the same parameters on __invoke(), and calls the function through it",
        how: methods! {
            ReflectionMethod::__construct => methods::construct,
            ReflectionMethod::getDeclaringClass => methods::declaring_class,
            ReflectionMethod::getClosure => methods::get_closure,
            ReflectionMethod::invoke => methods::invoke,
            ReflectionMethod::invokeArgs => methods::invoke,
        },
    },
    Hook {
        place: c"ReflectionClass",
        reason: c"lists that __invoke() once, and does not call a CurriedFunction iterable",
        how: methods! {
            ReflectionObject::getMethod => methods::get_method,
            ReflectionClass | ReflectionObject::getMethods => methods::get_methods,
            ReflectionClass | ReflectionObject::isIterable => methods::is_iterable,
            ReflectionClass | ReflectionObject::isIterateable => methods::is_iterable,
        },
    },
];

pub fn active() -> impl Iterator<Item = &'static Hook> {
    HOOKS.iter().filter(|hook| !matches!(hook.how, How::PointerIf(is_needed, _) if !is_needed()))
}

/// Installs the hooks, or takes them out again.
///
/// # Safety
/// Only during module start-up and shutdown, once each.
pub unsafe fn set(is_on: bool) -> Result<()> {
    for hook in active() {
        match hook.how {
            // SAFETY: no other thread runs, and each hook is set once.
            How::Pointer(set) | How::PointerIf(_, set) => unsafe { set(is_on) },
            How::Methods(methods) => {
                for method in methods.iter().copied().flatten() {
                    let Method { class, name, handler, original } = method;
                    let function =
                        find_method(class, name).with_context(|| format!("this PHP has no {class}::{name}()"))?;
                    // SAFETY: no other thread runs.
                    unsafe { swap(is_on, &raw mut (*function).handler, Some(*handler), original()) };
                }
            }
        }
    }
    Ok(())
}

/// # Safety
/// Both places are writable.
unsafe fn swap<T: Copy>(is_on: bool, place: *mut T, ours: T, original: *mut T) {
    // SAFETY: both places are writable, and nothing else uses them now.
    unsafe { if is_on { *original = place.replace(ours) } else { *place = *original } }
}

unsafe fn hook_compiler(is_on: bool) {
    static mut ORIGINAL: zend_ast_process_t = None;
    unsafe extern "C" fn process(root: *mut zend_ast) {
        // SAFETY: the compiler's call, while the lexer still has the source. The original is only written during
        // start-up.
        unsafe {
            if !root.is_null() {
                let (start, end) = ((*scanner()).yy_start, (*scanner()).yy_limit);
                // Without its source, a tree could hold anything.
                let source = if start.is_null() {
                    b"function # __()(?)"
                } else {
                    slice::from_raw_parts(start, end.offset_from_unsigned(start))
                };
                contain_panic(|| {
                    if setting::has_globals() {
                        taken_names::log(Node::new(root), source);
                        compiler_hook::process(Node::new(root), source);
                    }
                    partial_sites::rewrite(Node::new(root), source);
                });
            }
            if let Some(original) = ORIGINAL {
                original(root);
            }
        }
    }
    // SAFETY: this is start-up or shutdown.
    unsafe { swap(is_on, &raw mut zend_ast_process, Some(process), &raw mut ORIGINAL) };
}

unsafe fn hook_collector(is_on: bool) {
    static mut ORIGINAL: Option<unsafe extern "C" fn() -> c_int> = None;
    unsafe extern "C" fn collect() -> c_int {
        // SAFETY: the original is only written during start-up.
        closure::collect_cycles(|| unsafe { ORIGINAL.map_or(0, |collect| collect()) })
    }
    // SAFETY: this is start-up or shutdown.
    unsafe { swap(is_on, &raw mut gc_collect_cycles, Some(collect), &raw mut ORIGINAL) };
}
