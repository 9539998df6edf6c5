//! What differs between PHP 8.2 and 8.6.

#![allow(clippy::unnecessary_cast, clippy::useless_conversion, reason = "the types differ between versions")]

use std::ffi::{CStr, c_char};
use std::ptr;

use super::bindings::*;
use super::platform::Bounds;

/// The first expression from the given version on, and the second before it.
macro_rules! since {
    ($version:ident, $newer:expr, $older:expr) => {{
        #[cfg($version)]
        let chosen = $newer;
        #[cfg(not($version))]
        let chosen = $older;
        chosen
    }};
}

/// No opcode has this number.
#[cfg(not(php86))]
const NO_OPCODE: u32 = 255;

pub const INTERNAL_FUNCTION: u8 = ZEND_INTERNAL_FUNCTION as u8;
pub const USER_FUNCTION: u8 = ZEND_USER_FUNCTION as u8;
pub const NO_DISCARD: u32 = since!(php85, ZEND_ACC_NODISCARD, 0);
pub const PARENT_HOOK_CALL: u32 = since!(php84, ZEND_INIT_PARENT_PROPERTY_HOOK_CALL, NO_OPCODE - 1);

/// Whether the language has `f(?)`.
pub const HAS_PARTIAL_APPLICATION: bool = cfg!(php86);
/// The opcode that ends `f(?)`.
pub const PARTIAL_APPLICATION: u32 = since!(php86, ZEND_CALLABLE_CONVERT_PARTIAL, NO_OPCODE);
/// Its flag for `f(1, ...)`.
pub const PARTIAL_WITH_REST: u32 = since!(php86, ZEND_PARTIAL_USES_VARIADIC_PLACEHOLDER, 0);

/// See `runtime/jit.rs`.
pub const JIT_MAY_MISTAKE_SUBCLASS_CALLS: bool = cfg!(all(php85, not(php86)));

/// It asks the running PHP, because one module serves every patch release.
pub fn jit_mistakes_subclass_calls() -> bool {
    // SAFETY: it returns a constant.
    since!(php85, unsafe { php_version_id() } < 80509, false)
}

/// Messages say `false` where older ones say `bool`.
pub const NAMES_TRUTH_VALUES: bool = cfg!(php83);

/// Older engines remember where a name goes by the address of a closure, even after it is freed.
pub const REMEMBERS_NAMES_BY_ADDRESS: bool = !cfg!(php85);

/// The size of an object that needs this much. In such an engine, it is never given the memory of a plain closure.
pub fn closure_size(needed: usize) -> usize {
    if REMEMBERS_NAMES_BY_ADDRESS { needed.max(385) } else { needed }
}

/// # Safety
/// The function is alive.
pub unsafe fn is_user_code(function: *const zend_function) -> bool {
    // SAFETY: every function starts with its type.
    unsafe { function.cast::<u8>().read() != INTERNAL_FUNCTION }
}

/// # Safety
/// The class is alive.
pub unsafe fn is_internal_class(class: *const zend_class_entry) -> bool {
    // SAFETY: only a field of the live class is read.
    unsafe { (*class).type_ as u32 == ZEND_INTERNAL_CLASS as u32 }
}

/// # Safety
/// The function is alive during `'a`, and the info is one of its parameters'.
pub unsafe fn parameter_name<'a>(function: *const zend_function, info: *const zend_arg_info) -> &'a [u8] {
    // SAFETY: the type and flags say which of the two forms the name has.
    unsafe {
        let name = (*info).name;
        if cfg!(php86) || is_user_code(function) || (*function).common.fn_flags & ZEND_ACC_USER_ARG_INFO != 0 {
            std::slice::from_raw_parts((&raw const (*name).val).cast(), (*name).len)
        } else {
            CStr::from_ptr(name.cast()).to_bytes()
        }
    }
}

/// The default of a built-in function's parameter, as PHP source.
///
/// # Safety
/// The info is that of such a function, is not flagged as user info, and is alive during `'a`.
pub unsafe fn builtin_default<'a>(info: *const zend_arg_info) -> Option<&'a CStr> {
    // SAFETY: the info owns its default, and a PHP string ends in a NUL.
    unsafe {
        let default = (*info).default_value;
        let source: *const c_char =
            since!(php86, default.wrapping_byte_add(std::mem::offset_of!(zend_string, val)), default).cast();
        (!default.is_null()).then(|| CStr::from_ptr(source))
    }
}

/// Compiles such a default into a literal, which may be a constant expression.
///
/// # Safety
/// `result` is writable, and `source` is alive.
pub unsafe fn compile_default(result: *mut zval, source: *mut zend_string) -> bool {
    // SAFETY: the result is writable. The engine reads only the default.
    unsafe {
        let mut info = since!(
            php86,
            zend_arg_info { default_value: source, ..std::mem::zeroed() },
            zend_internal_arg_info { default_value: (*source).val.as_ptr(), ..std::mem::zeroed() }
        );
        zend_get_default_from_internal_arg_info(result, &raw mut info) == SUCCESS
    }
}

/// Makes a built-in function's argument info count as user info, which has PHP strings for names.
///
/// # Safety
/// Only during start-up, for the extension's own function. `intern` gives a permanent string.
pub unsafe fn use_user_arg_info(function: *mut zend_function, intern: impl Fn(&[u8]) -> *mut zend_string) {
    // SAFETY: no script has seen the function yet. A variadic parameter's info follows the others'.
    unsafe {
        let common = (*function).common;
        for position in 0..common.num_args as usize + usize::from(common.fn_flags & ZEND_ACC_VARIADIC != 0) {
            let info = common.arg_info.add(position);
            if !cfg!(php86) {
                (*info).name = intern(parameter_name(function, info));
            }
        }
        (*function).common.fn_flags |= ZEND_ACC_USER_ARG_INFO;
    }
}

/// # Safety
/// The function is alive.
pub unsafe fn doc_comment(function: *const zend_function) -> *mut zend_string {
    // SAFETY: before 8.4, only user code has the field.
    unsafe { if cfg!(php84) || is_user_code(function) { (*function).op_array.doc_comment } else { ptr::null_mut() } }
}

/// A debug engine ends the process if a built-in function accepts more arguments than it declares, unless it is
/// flagged as a closure's.
///
/// # Safety
/// Only during start-up, for the extension's own function.
pub unsafe fn allow_surplus_arguments(function: *mut zend_function) {
    // SAFETY: no script has seen the function yet.
    unsafe { (*function).common.fn_flags |= if cfg!(php_debug) { ZEND_ACC_FAKE_CLOSURE } else { 0 } };
}

/// Makes `f(?)` throw for this function.
pub fn refuse_partial_application(function: &mut zend_internal_function) {
    since!(php86, function.fn_flags2 |= ZEND_ACC2_FORBID_DYN_CALLS, _ = function)
}

/// For flags that an older engine lacks, and that are zero there.
pub fn has_any(flags: u32, wanted: u32) -> bool {
    flags & wanted != 0
}

/// What made a closure.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Partial {
    No,
    OfFunction,
    /// The closure that it calls is its first variable.
    OfClosure,
}

/// # Safety
/// The object is a live, plain closure.
pub unsafe fn partial_application_in(closure: *const zend_object) -> Partial {
    // SAFETY: a plain closure has this field. The flags are private, and a test pins their meaning.
    let flags = since!(php86, unsafe { (*closure).extra_flags }, closure as u32);
    let [is_partial, is_of_closure] =
        since!(php86, [OBJ_EXTRA_FLAG_PRIV_1, OBJ_EXTRA_FLAG_PRIV_2], [0, 0]).map(|bit: u32| flags & bit != 0);
    match (is_partial, is_of_closure) {
        (_, true) => Partial::OfClosure,
        (true, _) => Partial::OfFunction,
        _ => Partial::No,
    }
}

/// # Safety
/// As for `zend_create_closure`, or for `zend_create_fake_closure`. `this` may be null.
pub unsafe fn create_closure<const IS_FAKE: bool>(
    result: *mut zval,
    function: *mut zend_function,
    scope: *mut zend_class_entry,
    called_scope: *mut zend_class_entry,
    this: *mut zend_object,
) {
    // SAFETY: the function and the classes are alive. The engine only borrows the object.
    unsafe {
        #[cfg(not(php86))]
        let mut boxed: zval = std::mem::zeroed();
        #[cfg(not(php86))]
        let this = {
            (boxed.value.obj, boxed.u1.type_info) = (this, IS_OBJECT_EX);
            if this.is_null() { ptr::null_mut() } else { &raw mut boxed }
        };
        let create = if IS_FAKE { zend_create_fake_closure } else { zend_create_closure };
        create(result, function, scope, called_scope, this);
    }
}

/// Converts a value in place as a `string` parameter would, if it can.
///
/// # Safety
/// The value is initialised, and is not null.
pub unsafe fn parse_string_weakly(value: *mut zval) {
    // SAFETY: the engine replaces the value only if it can convert it.
    unsafe {
        since!(php86, zend_parse_arg_str_weak(value, 0), zend_parse_arg_str_weak(value, &mut ptr::null_mut(), 0))
    };
}

/// # Safety
/// The value is initialised.
pub unsafe fn is_true(value: *mut zval) -> bool {
    // SAFETY: the value is only read.
    i64::from(unsafe { zend_is_true(value) }) != 0
}

/// # Safety
/// `owner` is a linked class, and `scope` is one or null.
pub unsafe fn may_use_protected(owner: *mut zend_class_entry, scope: *mut zend_class_entry) -> bool {
    // SAFETY: both classes are only read.
    i64::from(unsafe { zend_check_protected(owner, scope) }) != 0
}

/// # Safety
/// The class is linked.
pub unsafe fn has_property_hooks(class: *const zend_class_entry) -> bool {
    // SAFETY: only a field of the linked class is read.
    since!(php84, unsafe { (*class).num_hooked_props != 0 }, class.is_null())
}

/// # Safety
/// The function is alive and has `NO_DISCARD`.
pub unsafe fn warn_of_discarded_result(function: *const zend_function) {
    // SAFETY: the function is only read.
    since!(php85, unsafe { zend_nodiscard_function(function) }, _ = function)
}

/// Whether a debugger or profiler has asked to see calls.
pub fn calls_are_observed() -> bool {
    // SAFETY: only written during start-up.
    unsafe { zend_observer_fcall_op_array_extension != -1 }
}

/// # Safety
/// Calls are observed, and the frame is that of a built-in function that has just returned.
pub unsafe fn end_observed_call(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: an observer saw this frame begin.
    unsafe {
        since!(
            php84,
            if frame == (*super::globals::executor()).current_observed_frame {
                zend_observer_fcall_end_prechecked(frame, result);
            },
            zend_observer_fcall_end(frame, result)
        )
    }
}

/// The part of the current stack that the engine allows itself, where it watches the stack.
pub fn engine_stack_bounds() -> Option<Bounds> {
    let (low, high) = since!(
        php83,
        // SAFETY: reads this thread's globals.
        unsafe {
            ((*super::globals::executor()).stack_limit as usize, (*super::globals::executor()).stack_base as usize)
        },
        (0, 0)
    );
    (low != 0 && high > low).then(|| Bounds { low, size: high - low })
}

/// The place of the arguments in a node for `f(?)`, which claims to have no children.
///
/// # Safety
/// The node is alive.
pub unsafe fn partial_arguments(node: *mut zend_ast) -> Option<*mut *mut zend_ast> {
    since!(
        php86,
        // SAFETY: the kind says which struct the node is.
        unsafe {
            (u32::from((*node).kind) == ZEND_AST_CALLABLE_CONVERT).then(|| &raw mut (*node.cast::<zend_ast_fcc>()).args)
        },
        node.is_null().then(ptr::null_mut)
    )
}

/// Whether a node among those arguments is the `...`.
///
/// # Safety
/// The node is alive.
pub unsafe fn is_rest_placeholder(node: *const zend_ast) -> bool {
    // SAFETY: every node starts with its kind and attribute.
    let (kind, attribute) = unsafe { (u32::from((*node).kind), u32::from((*node).attr)) };
    since!(
        php86,
        kind == ZEND_AST_PLACEHOLDER_ARG && attribute == ZEND_PLACEHOLDER_VARIADIC,
        has_any(kind | attribute, 0)
    )
}
