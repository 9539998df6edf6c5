//! A callable, resolved once.

use std::ffi::CStr;
use std::ptr;

use super::ffi::*;
use super::{
    Class, Function, Object, Signature, Str, Text, Thrown, Value, class, entry, error, heap, signature_cache, string,
    text,
};

/// How a callee is entered.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Route {
    User,
    Internal,
    /// It is deprecated or observed, which the engine's own call deals with.
    Engine,
    Curried,
}

#[derive(Clone)]
pub struct Callee {
    /// The closure or `$this`, which keeps the rest alive.
    pub(super) owner: Option<Object>,
    pub(super) function: *mut zend_function,
    /// `$this` or the called scope, as `call_info` says.
    pub(super) receiver: *mut std::ffi::c_void,
    pub(super) call_info: u32,
    pub(super) route: Route,
    /// At least this many leading positions take no reference.
    pub(super) by_value: u16,
}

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
    /// Resolves a closure or a `CurriedFunction`, which needs no lookup and runs no code.
    #[inline(always)]
    pub fn of_closure(object: &Object) -> Option<Self> {
        // SAFETY: an object of the class `Closure` has that layout, and `object` keeps it alive.
        unsafe {
            if object.class().as_ptr() != zend_ce_closure {
                return Function::of(object).map(Self::from);
            }
            let closure = object.as_ptr().cast::<Closure>();
            let this = Value::borrow(&raw const (*closure).this).as_object();
            if entry::is_ours((*closure).original_handler) {
                // `$f->__invoke(...)` made a plain closure of ours.
                if let Some(function) = this.and_then(Function::of) {
                    return Some(function.into());
                }
            }
            let this = this.map_or(ptr::null_mut(), Object::as_ptr);
            Some(Self::new(&raw mut (*closure).function, this, (*closure).called_scope))
        }
    }

    /// Resolves what `of_closure` does not, as the nearest PHP code sees it. This can run an autoloader or an error
    /// handler.
    pub fn resolve(callable: &Value) -> Result<Resolved, Unresolved> {
        let mut reason = ptr::null_mut();
        // SAFETY: the cache is read only after a success, and the reason is a C string that the caller frees.
        let resolved = unsafe {
            let mut cache: zend_fcall_info_cache = std::mem::zeroed();
            let found =
                zend_is_callable_ex(callable.as_zval(), ptr::null_mut(), 0, ptr::null_mut(), &mut cache, &mut reason);
            let mut explanation = Text::new();
            if !reason.is_null() {
                explanation.add(CStr::from_ptr(reason).to_bytes());
                heap::free(reason.cast());
            }
            match found {
                true => Ok(Self::classify(cache.function_handler, cache.object, cache.called_scope)),
                false => Err(Unresolved::NotCallable(explanation)),
            }
        };
        error::check().map_err(Unresolved::Thrown).and(resolved)
    }

    /// Takes what a method or callable lookup found, and frees it if it is a trampoline.
    ///
    /// # Safety
    /// The function, and the object unless it is null, are alive and belong together.
    #[inline]
    pub(super) unsafe fn classify(
        function: *mut zend_function,
        this: *mut zend_object,
        scope: *mut zend_class_entry,
    ) -> Resolved {
        // SAFETY: the caller's promise. A trampoline is read before it is freed, and not after.
        unsafe {
            let flags = (*function).common.fn_flags;
            let is_internal = u32::from((*function).type_) == ZEND_INTERNAL_FUNCTION;
            if is_internal && !this.is_null() && entry::is_ours((*function).internal_function.handler) {
                return Resolved::Direct(Function::from_ptr(this).into());
            }
            if flags & ZEND_ACC_CALL_VIA_TRAMPOLINE == 0 {
                return Resolved::Direct(Self::new(function, this, scope));
            }
            let resolved =
                if !is_internal && ptr::eq((*function).op_array.opcodes, &raw const (*executor()).call_trampoline_op) {
                    let class = (*function).common.scope;
                    let magic = if flags & ZEND_ACC_STATIC != 0 { (*class).__callstatic } else { (*class).__call };
                    Resolved::Magic(Self::new(magic, this, scope), Str::share((*function).common.function_name))
                } else {
                    // A closure's only trampoline is `__invoke`.
                    let closure = (!this.is_null()).then(|| Object::share(this));
                    closure.as_ref().and_then(Self::of_closure).map_or(Resolved::Dynamic, Resolved::Direct)
                };
            zend_release_fcall_info_cache(&mut zend_fcall_info_cache {
                function_handler: function,
                ..std::mem::zeroed()
            });
            resolved
        }
    }

    /// # Safety
    /// As for `classify`, and the function is not a trampoline.
    #[inline(always)]
    pub(super) unsafe fn new(
        function: *mut zend_function,
        this: *mut zend_object,
        scope: *mut zend_class_entry,
    ) -> Self {
        // SAFETY: the caller's promise. A function that is no closure lasts for the request.
        unsafe {
            let flags = (*function).common.fn_flags;
            let has_this = !this.is_null() && flags & ZEND_ACC_STATIC == 0;
            let mut call_info =
                ZEND_CALL_TOP_FUNCTION | ZEND_CALL_DYNAMIC | if has_this { ZEND_CALL_HAS_THIS } else { 0 };
            let owner = if flags & ZEND_ACC_CLOSURE != 0 {
                call_info |= ZEND_CALL_CLOSURE | (flags & ZEND_ACC_FAKE_CLOSURE);
                Some(Object::share(closure_around(function).cast()))
            } else {
                has_this.then(|| Object::share(this))
            };
            let route = if flags & ZEND_ACC_DEPRECATED != 0 || zend_observer_fcall_op_array_extension != -1 {
                Route::Engine
            } else if u32::from((*function).type_) == ZEND_INTERNAL_FUNCTION {
                Route::Internal
            } else {
                Route::User
            };
            Self {
                owner,
                function,
                receiver: if has_this { this.cast() } else { scope.cast() },
                call_info,
                route,
                by_value: leading_by_value(function),
            }
        }
    }

    #[inline(always)]
    pub fn as_curried(&self) -> Option<Function<'_>> {
        // SAFETY: on this route the receiver is our object, which the owner keeps alive.
        (self.route == Route::Curried).then(|| unsafe { Function::from_ptr(self.receiver.cast()) })
    }

    /// What it takes, each parameter filling its own position.
    #[inline(always)]
    pub fn signature(&self) -> &'static Signature {
        match self.as_curried() {
            Some(function) => function.signature().as_target(),
            // SAFETY: the callee keeps its function alive, and never holds a trampoline.
            None => unsafe { signature_cache::signature_of(self.function) },
        }
    }

    /// The class that it is called on, for a method.
    pub fn class(&self) -> Option<Class> {
        // SAFETY: `call_info` says what the receiver is, and the callee keeps it alive.
        unsafe {
            match self.call_info & ZEND_CALL_HAS_THIS {
                0 => Class::from_ptr(self.receiver.cast()),
                _ => Class::from_ptr((*self.receiver.cast::<zend_object>()).ce),
            }
        }
    }

    /// `strpos`, `Class::method` or `{closure}`.
    pub fn name(&self) -> Text {
        // SAFETY: the callee keeps its function alive, and every callable function has a name.
        unsafe {
            let common = (*self.function).common;
            let name = string::bytes_of(common.function_name);
            match Class::from_ptr(common.scope) {
                _ if common.fn_flags & (ZEND_ACC_CLOSURE | ZEND_ACC_FAKE_CLOSURE) == ZEND_ACC_CLOSURE => {
                    text!["{closure}"]
                }
                Some(scope) if scope.as_ptr() != zend_ce_closure => text![scope.name(), "::", name],
                _ => text![name],
            }
        }
    }

    /// Tells the collector what it would otherwise walk everything behind this callee to find out: it is alive.
    pub fn mark_alive(&self) {
        // SAFETY: the owner is in use, so it is no garbage. A later release makes it a candidate again.
        unsafe {
            if let Some(owner) =
                self.owner.as_ref().filter(|owner| (*owner.as_ptr()).gc.u.type_info & GC_INFO_MASK != 0)
            {
                gc_remove_from_buffer(owner.as_ptr().cast());
            }
        }
    }
}

impl From<Function<'_>> for Callee {
    #[inline(always)]
    fn from(function: Function) -> Self {
        let owner = function.to_object();
        Self {
            function: class::plain_entry().cast_mut().cast(),
            receiver: owner.as_ptr().cast(),
            owner: Some(owner),
            call_info: ZEND_CALL_HAS_THIS,
            route: Route::Curried,
            by_value: 0,
        }
    }
}

/// # Safety
/// The function is alive.
#[inline(always)]
unsafe fn leading_by_value(function: *const zend_function) -> u16 {
    /// Two bits of send mode for each of this many positions follow the function's type byte.
    const QUICK_POSITIONS: u32 = 12;
    // SAFETY: the caller's promise.
    match unsafe { ((*function).quick_arg_flags >> 8, (*function).common.num_args) } {
        (0, ..QUICK_POSITIONS) => u16::MAX,
        (modes, _) => (modes.trailing_zeros() / 2).min(QUICK_POSITIONS) as u16,
    }
}
