//! The modes of PHP's own functions that take references, worked out once for the process.
//!
//! Much-used targets such as `str_replace` have a by-reference parameter at their end that hardly any call reaches.

use std::ptr;
use std::sync::OnceLock;

use super::modes::Modes;
use crate::engine::call::Callee;
use crate::engine::sys::*;
use crate::engine::values::entry_at;

/// A function whose place is taken, or whose extension starts later, gets its modes as any other target does.
const PLACES: usize = 1024;

/// The argument info, which a closure of the function shares, and the quick flags. `disable_functions` frees the info,
/// so its address alone could come to mean another function.
type Key = (*const zend_arg_info, u32);

struct Known {
    places: Vec<Option<Box<(Key, Modes)>>>,
    _tables: Vec<Vec<u64>>,
}

// SAFETY: it is only read after start-up, and its strings are interned, so that nothing counts them.
unsafe impl Sync for Known {}
// SAFETY: as above.
unsafe impl Send for Known {}

static KNOWN: OnceLock<Known> = OnceLock::new();

fn key_of(callee: &Callee) -> (Key, usize) {
    // SAFETY: the callee keeps its function alive.
    let (info, flags) = unsafe { ((*callee.function).common.arg_info, (*callee.function).quick_arg_flags) };
    ((info, flags), info as usize / size_of::<zend_arg_info>() % PLACES)
}

/// # Safety
/// Only during module start-up, after that of `modes`.
pub unsafe fn start_up() {
    let (mut places, mut tables) = (vec![None; PLACES], Vec::new());
    // SAFETY: the table holds the built-in functions, which last as long as the process.
    unsafe {
        let functions = (*compiler()).function_table;
        for (_, function) in (0..(*functions).nNumUsed).filter_map(|bucket| entry_at(functions, bucket)) {
            let callee = Callee::new(function.pointer(), ptr::null_mut(), ptr::null_mut());
            if callee.declares_references() {
                let (key, place) = key_of(&callee);
                places[place] = Modes::lasting(&callee, &mut tables).map(|modes| Box::new((key, modes)));
            }
        }
    }
    KNOWN.get_or_init(|| Known { places, _tables: tables });
}

#[inline(always)]
pub fn of(callee: &Callee) -> Option<Modes> {
    let (key, place) = key_of(callee);
    KNOWN.get()?.places.get(place)?.as_ref().filter(|known| known.0 == key).map(|known| known.1.clone())
}
