//! Looks a callable up, and calls the rare one that cannot be kept.

use std::ffi::CStr;
use std::{mem, ptr};

use super::args::Args;
use super::callee::Callee;
use super::careful::not_passed;
use super::own_object;
use super::run::conclude;
use crate::engine::runtime::{Outcome, Thrown, check};
use crate::engine::sys::*;
use crate::engine::values::{Object, Str, Text, Value};

pub enum Resolved {
    Direct(Callee),
    /// `__call` or `__callStatic`, with the name that it is given.
    Magic(Callee, Str),
    /// Another extension makes up a function for each call, so there is nothing to keep.
    Dynamic,
}

pub enum Unresolved {
    /// With PHP's reason.
    NotCallable(Text),
    Thrown(Thrown),
}

impl Callee {
    /// Resolves a function's name that is written in lower case, which runs no code.
    pub fn of_function(name: &Str) -> Option<Self> {
        // SAFETY: the lookup gives null, or a function that lasts for the request.
        unsafe {
            let entry = zend_hash_find((*executor()).function_table, name.as_ptr());
            (!entry.is_null()).then(|| Self::new((*entry).value.func, ptr::null_mut(), ptr::null_mut()))
        }
    }

    /// Resolves any other callable, as the nearest PHP code sees it. This can run an autoloader or an error handler.
    pub fn resolve(callable: &Value) -> Result<Resolved, Unresolved> {
        let mut reason = ptr::null_mut();
        // SAFETY: the cache is read only after a success, and the reason is a C string that the caller frees.
        let resolved = unsafe {
            let mut cache: zend_fcall_info_cache = mem::zeroed();
            let found =
                zend_is_callable_ex(callable.as_zval(), ptr::null_mut(), 0, ptr::null_mut(), &mut cache, &mut reason);
            let mut explanation = Text::new();
            if !reason.is_null() {
                explanation.add(CStr::from_ptr(reason).to_bytes());
                efree(reason.cast());
            }
            match found {
                true => Ok(Self::classify(cache.function_handler, cache.object, cache.called_scope)),
                false => Err(Unresolved::NotCallable(explanation)),
            }
        };
        check().map_err(Unresolved::Thrown).and(resolved)
    }

    /// Takes what a method or callable lookup found, and frees it if it is a trampoline.
    ///
    /// # Safety
    /// The function, and the object unless it is null, are alive and belong together.
    #[inline]
    pub(in crate::engine) unsafe fn classify(
        function: *mut zend_function,
        this: *mut zend_object,
        scope: *mut zend_class_entry,
    ) -> Resolved {
        // SAFETY: the engine has just found the function. A trampoline is read before it is freed, and not after.
        unsafe {
            let (flags, is_user) = ((*function).common.fn_flags, is_user_code(function));
            let of_this = || {
                let closure = (!this.is_null()).then(|| Object::share(this));
                closure.as_ref().and_then(Self::of_closure).map_or(Resolved::Dynamic, Resolved::Direct)
            };
            if !is_user
                && (*function).internal_function.handler.is_some_and(|handler| own_object::is_invoke(handler as _))
            {
                return of_this();
            }
            if flags & ZEND_ACC_CALL_VIA_TRAMPOLINE == 0 {
                return Resolved::Direct(Self::new(function, this, scope));
            }
            let is_magic =
                is_user && ptr::eq((*function).op_array.opcodes, &raw const (*executor()).call_trampoline_op);
            let resolved = if is_magic {
                let class = (*function).common.scope;
                let magic = if flags & ZEND_ACC_STATIC != 0 { (*class).__callstatic } else { (*class).__call };
                Resolved::Magic(Self::new(magic, this, scope), Str::share((*function).common.function_name))
            } else {
                // A closure's only trampoline is `__invoke`.
                of_this()
            };
            zend_release_fcall_info_cache(&mut zend_fcall_info_cache { function_handler: function, ..mem::zeroed() });
            resolved
        }
    }
}

/// Calls a callable that cannot be resolved ahead.
pub fn call_dynamic(callable: &Value, args: Args) -> Outcome {
    if let Some(position) = args.positional.iter().position(Value::is_absent) {
        return Err(not_passed(position));
    }
    let mut result = Value::ABSENT;
    // SAFETY: without a cache, the engine resolves the callable itself. It only borrows that and the arguments.
    unsafe {
        let mut call = zend_fcall_info {
            size: size_of::<zend_fcall_info>(),
            retval: result.as_mut_zval(),
            params: args.positional.as_mut_ptr().cast(),
            param_count: args.positional.len() as u32,
            named_params: args.named.map_or(ptr::null_mut(), |named| named.as_ptr()),
            ..mem::zeroed()
        };
        ptr::read(callable).move_to(&raw mut call.function_name);
        zend_call_function(&raw mut call, ptr::null_mut());
    }
    conclude(result)
}
