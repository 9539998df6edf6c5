//! A callable, resolved once.

use std::ffi::{CStr, c_void};
use std::ops::RangeInclusive;
use std::ptr;

use super::manner::{Manner, Route};
use super::own_object;
use crate::engine::sys::*;
use crate::engine::values::{Class, Object, Text, Value, bytes_of, text};

/// Marks the frames that we push. The engine only uses this flag on a frame that is no top one.
pub const CALLED_BY_US: u32 = ZEND_CALL_TOP_FUNCTION | ZEND_CALL_SEND_ARG_BY_REF;

/// `by_value` of a function that takes no reference at all.
const EVERY_POSITION: u16 = u16::MAX;

/// A function with its `$this` or called scope, like a `zend_fcall_info_cache` that owns them.
#[derive(Clone)]
pub struct Callee {
    /// The closure or `$this`, which keeps the rest alive.
    pub(in crate::engine) owner: Option<Object>,
    pub(in crate::engine) function: *mut zend_function,
    /// `$this` or the called scope, as `call_info` says.
    pub(in crate::engine) receiver: *mut c_void,
    pub(in crate::engine) manner: Manner,
}

impl Callee {
    /// Resolves a closure or a `CurriedFunction`, which needs no lookup and runs no code.
    #[inline(always)]
    pub fn of_closure(object: &Object) -> Option<Self> {
        let closure = object.as_ptr().cast::<Closure>();
        // SAFETY: an object of the class `Closure` has that layout, and `object` keeps it alive.
        unsafe {
            if object.class().as_ptr() != zend_ce_closure {
                return own_object::is_curried(object).then(|| Self::of_own_object(object.clone()));
            }
            if !is_user_code(&raw const (*closure).function)
                && own_object::is_invoke((*closure).handler)
                && let Some(function) = own_object::behind(object)
            {
                return Some(Self::of_own_object(function));
            }
            Some(Self::describe(&raw mut (*closure).function, Closure::this(closure), (*closure).called_scope, true))
        }
    }

    /// # Safety
    /// The object is a `CurriedFunction`.
    pub unsafe fn of_own_object(object: Object) -> Self {
        Self {
            // Its frame only holds the arguments, so any function that needs no more room will do.
            function: (&raw const zend_pass_function).cast_mut().cast(),
            receiver: object.as_ptr().cast(),
            owner: Some(object),
            manner: Manner::new(ZEND_CALL_HAS_THIS, Route::CURRIED, 0),
        }
    }

    /// # Safety
    /// The function, and the object unless it is null, are alive and belong together. It is not a trampoline.
    pub unsafe fn new(function: *mut zend_function, this: *mut zend_object, scope: *mut zend_class_entry) -> Self {
        // SAFETY: the function is alive, and its flag is read from itself.
        unsafe { Self::describe(function, this, scope, (*function).common.fn_flags & ZEND_ACC_CLOSURE != 0) }
    }

    /// # Safety
    /// As for `new`, and `is_closure` is what the function's flag says.
    #[inline(always)]
    unsafe fn describe(
        function: *mut zend_function,
        this: *mut zend_object,
        scope: *mut zend_class_entry,
        is_closure: bool,
    ) -> Self {
        // SAFETY: the function and the object are alive, and get their owner here. A function that is no closure lasts
        // for the request.
        unsafe {
            let flags = (*function).common.fn_flags;
            let has_this = !this.is_null() && flags & ZEND_ACC_STATIC == 0;
            let mut call_info = CALLED_BY_US | ZEND_CALL_DYNAMIC | if has_this { ZEND_CALL_HAS_THIS } else { 0 };
            let owner = if is_closure {
                call_info |= ZEND_CALL_CLOSURE | (flags & ZEND_ACC_FAKE_CLOSURE);
                Some(Object::share(closure_around(function).cast()))
            } else {
                has_this.then(|| Object::share(this))
            };
            let route = if flags & (ZEND_ACC_DEPRECATED | NO_DISCARD) != 0 || calls_are_observed() {
                Route::CAREFUL
            } else if is_user_code(function) {
                Route::USER
            } else {
                Route::INTERNAL
            };
            let receiver = if has_this { this.cast() } else { scope.cast() };
            Self { owner, function, receiver, manner: Manner::new(call_info, route, leading_by_value(function)) }
        }
    }

    /// Releases the value that it was resolved from. If that is its owner, the collector need not hear of it yet.
    pub fn absorb(&self, source: Value) {
        if let Some(owner) =
            self.owner.as_ref().filter(|owner| source.as_object().is_some_and(|it| it.as_ptr() == owner.as_ptr()))
        {
            // SAFETY: the source had a share, and the callee keeps its own.
            unsafe { (*owner.as_ptr()).gc.refcount -= 1 };
            std::mem::forget(source);
        }
    }

    /// A method without its object. Calling it throws.
    ///
    /// # Safety
    /// The method is one of the class's.
    pub(in crate::engine) unsafe fn declaration(method: *mut zend_function, class: Class) -> Self {
        // SAFETY: the class keeps its method alive. This route checks for the missing object.
        let plain = unsafe { Self::new(method, ptr::null_mut(), class.as_ptr()) };
        Self { manner: Manner::new(plain.manner.call_info(), Route::CAREFUL, plain.manner.by_value()), ..plain }
    }

    /// Whether it is a method that needs an object and has none.
    pub(super) fn lacks_object(&self) -> bool {
        self.scope().is_some() && self.owner.is_none() && self.flags() & ZEND_ACC_STATIC == 0
    }

    /// The object, if it is a `CurriedFunction`.
    pub fn as_own_object(&self) -> Option<&Object> {
        // SAFETY: on this route there is always an owner.
        (self.manner.route() == Route::CURRIED).then(|| unsafe { self.owner.as_ref().unwrap_unchecked() })
    }

    pub(in crate::engine) fn flags(&self) -> u32 {
        // SAFETY: the callee keeps its function alive.
        unsafe { (*self.function).common.fn_flags }
    }

    /// Whether the engine's function has a by-reference parameter.
    pub(in crate::engine) fn declares_references(&self) -> bool {
        self.manner.by_value() != EVERY_POSITION
    }

    /// The info of the parameter that takes a position, which may be the variadic one.
    pub(in crate::engine) fn info_at(&self, position: usize) -> Option<*const zend_arg_info> {
        // SAFETY: the callee keeps its function alive.
        unsafe { info_at(self.function, position) }
    }

    /// By value, by reference, or either.
    pub(in crate::engine) fn send_mode(&self, position: usize) -> u32 {
        // SAFETY: the callee keeps its function alive.
        unsafe { send_mode(self.function, position) }
    }

    /// Whether it would warn if PHP code did not use its result.
    pub fn minds_discarding(&self) -> bool {
        self.manner.route() == Route::CAREFUL && has_any(self.flags(), NO_DISCARD)
    }

    pub fn this(&self) -> Option<Object> {
        // SAFETY: `call_info` says what the receiver is, and the callee keeps it alive.
        (self.manner.call_info() & ZEND_CALL_HAS_THIS != 0).then(|| unsafe { Object::share(self.receiver.cast()) })
    }

    /// The class that it is called on, for a method.
    pub fn class(&self) -> Option<Class> {
        // SAFETY: as in `this`.
        unsafe {
            match self.manner.call_info() & ZEND_CALL_HAS_THIS {
                0 => Class::from_ptr(self.receiver.cast()),
                _ => Class::from_ptr((*self.receiver.cast::<zend_object>()).ce),
            }
        }
    }

    /// The class whose members its code sees.
    pub fn scope(&self) -> Option<Class> {
        // SAFETY: the callee keeps its function alive, whose scope is a linked class or null.
        unsafe { Class::from_ptr((*self.function).common.scope) }
    }

    /// As a trace has it, without the class.
    pub fn function_name(&self) -> &[u8] {
        // SAFETY: the callee keeps its function alive, and every callable function has a name.
        unsafe { bytes_of((*self.function).common.function_name) }
    }

    /// `strpos`, `Class::method` or `{closure}`.
    pub fn name(&self) -> Text {
        let name = self.function_name();
        match self.scope() {
            _ if name.ends_with(b"}") && self.flags() & ZEND_ACC_CLOSURE != 0 => text!["{closure}"],
            // SAFETY: only written during the engine's start-up.
            Some(scope) if !ptr::eq(scope.as_ptr(), unsafe { zend_ce_closure }) => text![scope.name(), "::", name],
            _ => text![name],
        }
    }

    /// Whether it is a function or method of this extension, which keeps its frame out of traces.
    pub fn is_own_built_in(&self) -> bool {
        // SAFETY: the callee keeps its function alive. A built-in one has no module or a registered one.
        unsafe {
            let module = (!is_user_code(self.function)).then(|| (*self.function).internal_function.module.as_ref());
            module.flatten().is_some_and(|module| CStr::from_ptr(module.name) == c"curry")
        }
    }

    /// The file and the lines of its code, unless it is built in.
    pub fn lines(&self) -> Option<(&[u8], RangeInclusive<i64>)> {
        // SAFETY: the callee keeps its function alive, and user code has a file.
        unsafe {
            let code = is_user_code(self.function).then(|| &(*self.function).op_array)?;
            Some((bytes_of(code.filename), code.line_start.into()..=code.line_end.into()))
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

/// # Safety
/// The function is alive. So it is for the two below.
unsafe fn info_at(function: *const zend_function, position: usize) -> Option<*const zend_arg_info> {
    // SAFETY: the argument info has an entry for each parameter, the variadic one last.
    unsafe {
        let (declared, all) = ((*function).common.num_args as usize, (*function).common.arg_info);
        let is_covered = position < declared || (*function).common.fn_flags & ZEND_ACC_VARIADIC != 0;
        (is_covered && !all.is_null()).then(|| all.add(position.min(declared)).cast_const())
    }
}

unsafe fn send_mode(function: *const zend_function, position: usize) -> u32 {
    // SAFETY: the info is the live function's.
    unsafe {
        info_at(function, position)
            .map_or(ZEND_SEND_BY_VAL, |info| ((*info).type_.type_mask >> _ZEND_SEND_MODE_SHIFT) & 3)
    }
}

unsafe fn leading_by_value(function: *const zend_function) -> u16 {
    #[cold]
    unsafe fn look_further(function: *const zend_function, declared: u32) -> u16 {
        // SAFETY: the function is alive, and `send_mode` checks the position.
        let takes_any = (MAX_ARG_FLAG_NUM..=declared).any(|late| unsafe { send_mode(function, late as usize) } != 0);
        if takes_any { MAX_ARG_FLAG_NUM as u16 } else { EVERY_POSITION }
    }
    // SAFETY: the function is alive. Two bits of send mode for each of the first positions follow the type byte.
    unsafe {
        match ((*function).quick_arg_flags >> 8, (*function).common.num_args) {
            (0, ..MAX_ARG_FLAG_NUM) => EVERY_POSITION,
            (0, declared) => look_further(function, declared),
            (modes, _) => (modes.trailing_zeros() / 2) as u16,
        }
    }
}
