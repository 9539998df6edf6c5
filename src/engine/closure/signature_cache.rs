//! Reads the signature of an engine function, and remembers the recent ones.

use std::cell::Cell;
use std::ffi::CStr;

use super::ffi::*;
use super::per_thread::per_thread;
use super::{Class, Declared, Param, Signature, defaults, pool, string};

const INDEX_BITS: u32 = 7;

/// Addresses that, taken together, no other function has during the request.
type Identity = [usize; 3];
type Recent = Cell<Option<(Identity, &'static Signature)>>;

per_thread! {
    fn recent() -> Cell<&'static [Recent]> = Cell::new(&[]);
}

pub(super) fn begin_request() {
    recent().set(&[]);
}

/// # Safety
/// The function is alive, and is not a trampoline.
#[inline(always)]
pub(super) unsafe fn signature_of(function: *const zend_function) -> &'static Signature {
    // SAFETY: the caller's promise.
    unsafe {
        let identity = identity(function);
        match identity
            .and_then(|identity| recent().get().get(index(identity))?.get().filter(|hit| is_same(hit.0, identity)))
        {
            Some((_, signature)) => signature,
            None => read_and_remember(function),
        }
    }
}

/// Word by word: comparing the arrays would reload them as vectors, which stalls.
#[inline(always)]
fn is_same([a, b, c]: Identity, [x, y, z]: Identity) -> bool {
    (a ^ x) | (b ^ y) | (c ^ z) == 0
}

#[inline(always)]
fn index(identity: Identity) -> usize {
    (identity[0] ^ identity[1]).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (usize::BITS - INDEX_BITS)
}

/// # Safety
/// As for `signature_of`.
#[inline(always)]
unsafe fn identity(function: *const zend_function) -> Option<Identity> {
    // SAFETY: the type says which fields there are.
    unsafe {
        let (flags, scope) = ((*function).common.fn_flags, (*function).common.scope as usize);
        if u32::from((*function).type_) == ZEND_INTERNAL_FUNCTION {
            // Functions that differ only in their attributes share their argument info.
            let identity = [(*function).common.arg_info as usize, scope, (*function).common.attributes as usize];
            return (flags & ZEND_ACC_USER_ARG_INFO == 0).then_some(identity);
        }
        let code = &raw const (*function).op_array;
        if (*code).refcount.is_null() || flags & (ZEND_ACC_CLOSURE | ZEND_ACC_FAKE_CLOSURE) != ZEND_ACC_CLOSURE {
            return Some([(*code).opcodes as usize, scope, 0]);
        }
        // Outside opcache, a closure's code can be freed and its address reused. Its shared run-time cache is in an
        // arena that only grows, and that compiling the newer closure has moved on.
        (flags & ZEND_ACC_HEAP_RT_CACHE == 0).then_some([
            (*code).opcodes as usize,
            scope,
            (*code).run_time_cache__ptr as usize,
        ])
    }
}

/// # Safety
/// As for `signature_of`.
#[inline(never)]
unsafe fn read_and_remember(function: *const zend_function) -> &'static Signature {
    // SAFETY: the caller's promise. The argument info has an entry for each parameter, the variadic one last.
    unsafe {
        let declared = (*function).common.num_args as usize;
        let is_variadic =
            (*function).common.fn_flags & ZEND_ACC_VARIADIC != 0 && !(*function).common.arg_info.is_null();
        let signature = Signature::in_order(
            (0..declared).map(|position| read_param(function, position)),
            (*function).common.required_num_args as usize,
            is_variadic.then(|| read_param(function, declared)),
        );
        if let Some(identity) = identity(function) {
            if recent().get().is_empty() {
                recent().set(pool::keep_all(1 << INDEX_BITS, std::iter::repeat_with(|| Cell::new(None))));
            }
            recent().get()[index(identity)].set(Some((identity, signature)));
        }
        signature
    }
}

/// # Safety
/// As for `signature_of`, and the argument info has this position.
unsafe fn read_param(function: *const zend_function, position: usize) -> Param {
    const SENSITIVE: &str = "sensitiveparameter";
    // SAFETY: the type and flags say which of the two forms the argument info has.
    unsafe {
        let common = (*function).common;
        let (info, scope) = (common.arg_info.add(position), Class::from_ptr(common.scope));
        let declared = if u32::from(common.type_) != ZEND_INTERNAL_FUNCTION {
            let default = defaults::default_source(&raw const (*function).op_array, position);
            Declared::of(
                string::bytes_of((*info).name),
                (*info).type_,
                scope,
                default.as_ref().map(|text| text.bytes()),
            )
        } else if common.fn_flags & ZEND_ACC_USER_ARG_INFO != 0 {
            Declared::of(string::bytes_of((*info).name), (*info).type_, scope, None)
        } else {
            let info = info.cast::<zend_internal_arg_info>().read();
            let default = (!info.default_value.is_null()).then(|| CStr::from_ptr(info.default_value).to_bytes());
            Declared::of(CStr::from_ptr(info.name).to_bytes(), info.type_, scope, default)
        };
        let attribute = zend_get_parameter_attribute_str(
            common.attributes,
            SENSITIVE.as_ptr().cast(),
            SENSITIVE.len(),
            position as u32,
        );
        Param {
            by_reference: ((*info).type_.type_mask >> _ZEND_SEND_MODE_SHIFT) & 3 != ZEND_SEND_BY_VAL,
            sensitive: !attribute.is_null(),
            ..Param::new(declared)
        }
    }
}
