//! The modes of PHP's own functions that take references, worked out when PHP starts.
//!
//! Much-used targets such as `str_replace` have a by-reference parameter at their end that hardly any call reaches.

use std::ptr;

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

static mut KNOWN: Option<Known> = None;

fn key_of(callee: &Callee) -> (Key, usize) {
    // SAFETY: the callee keeps its function alive.
    let (info, flags) = unsafe { ((*callee.function).common.arg_info, (*callee.function).quick_arg_flags) };
    ((info, flags), info as usize / size_of::<zend_arg_info>() % PLACES)
}

/// # Safety
/// Only during module start-up, after that of `modes`.
pub unsafe fn start_up() {
    let (mut places, mut tables) = (vec![None; PLACES], Vec::new());
    // SAFETY: no other thread runs yet. The table holds the built-in functions, which last until PHP shuts down.
    unsafe {
        let functions = (*compiler()).function_table;
        for (_, function) in (0..(*functions).nNumUsed).filter_map(|bucket| entry_at(functions, bucket)) {
            let callee = Callee::new(function.pointer(), ptr::null_mut(), ptr::null_mut());
            if callee.declares_references() {
                let (key, place) = key_of(&callee);
                places[place] = Modes::lasting(&callee, &mut tables).map(|modes| Box::new((key, modes)));
            }
        }
        KNOWN = Some(Known { places, _tables: tables });
    }
}

/// # Safety
/// Only during module shutdown.
pub unsafe fn shut_down() {
    // SAFETY: no other thread runs any more, and the interned strings are still there.
    unsafe { KNOWN = None };
}

#[inline(always)]
pub fn of(callee: &Callee) -> Option<Modes> {
    let (key, place) = key_of(callee);
    // SAFETY: only written during start-up and shutdown. Its strings are interned, so no thread changes a refcount.
    let known = unsafe { (&raw const KNOWN).as_ref()?.as_ref()? };
    known.places.get(place)?.as_ref().filter(|known| known.0 == key).map(|known| known.1.clone())
}
