//! Static engine functions for calls that pass a few arguments by position, some of them by reference.
//!
//! The tracing JIT of PHP 8.5 and 8.6 puts no guard on a call of a built-in function that it may not remember, and goes
//! wrong when PHP code comes through the same call. These never change, and are alike in every worker, so it may.

use std::mem::MaybeUninit;

use super::modes::{EITHER, no_name};
use super::templates::plain_entry;
use crate::engine::sys::*;

const MOST_ARGUMENTS: usize = 6;

struct Entry {
    function: zend_internal_function,
    /// The last is the variadic one.
    arguments: [zend_arg_info; MOST_ARGUMENTS + 1],
}

/// The index has a bit for each position that takes a reference.
static mut ENTRIES: MaybeUninit<[Entry; 1 << MOST_ARGUMENTS]> = MaybeUninit::zeroed();

fn entry_at(pattern: usize) -> *mut Entry {
    (&raw mut ENTRIES).cast::<Entry>().wrapping_add(pattern)
}

/// # Safety
/// Only during module start-up, after that of `modes` and `templates`.
pub unsafe fn start_up() {
    for pattern in 0..1 << MOST_ARGUMENTS {
        // SAFETY: no other thread runs yet, and zero is a valid state.
        unsafe {
            let Entry { function, arguments } = &mut *entry_at(pattern);
            for (position, info) in arguments.iter_mut().enumerate() {
                (info.name, info.type_.type_mask) = (no_name(), if pattern >> position & 1 != 0 { EITHER } else { 0 });
            }
            arguments[MOST_ARGUMENTS].type_.type_mask = _ZEND_IS_VARIADIC_BIT;
            *function = (*plain_entry()).internal_function;
            (function.arg_info, function.num_args) = (arguments.as_mut_ptr().cast(), MOST_ARGUMENTS as u32);
            zend_set_function_arg_flags((&raw mut *function).cast());
        }
    }
}

/// For a call of that many arguments, on a function with these two bits of mode for each position.
#[inline(always)]
pub fn entry(modes: u32, count: usize) -> Option<*mut zend_function> {
    let bit = |position: usize| usize::from(modes >> (2 * position) & 3 != 0) << position;
    // SAFETY: only an address inside the table is computed.
    (count <= MOST_ARGUMENTS).then(|| unsafe { (&raw mut (*entry_at((0..count).map(bit).sum())).function).cast() })
}
