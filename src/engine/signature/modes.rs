//! Tells the VM which arguments to pass by reference, for the few functions that can still take one.
//!
//! The VM reads that from a function's argument info, and finds a named argument's entry by its name. An entry has a
//! name only if its mode is not that of the variadic entry at the end, so the VM hands over every other name as it was
//! written. The table and its names are one string, which points into nothing else, so any step can share it.

use std::mem::{self, offset_of};

use super::listing::{Shape, Signature};
use crate::engine::call::Callee;
use crate::engine::sys::*;
use crate::engine::values::{Str, list, permanent};

/// It takes a variable by reference, and anything else by value.
pub const EITHER: u32 = ZEND_SEND_PREFER_REF << _ZEND_SEND_MODE_SHIFT;

/// Times a mode, it is that mode in all the quick flags.
const EVERY_QUICK_POSITION: u32 = 0x55_5555;

/// No argument can have this name.
static mut NO_NAME: *mut zend_string = std::ptr::null_mut();

/// # Safety
/// Only during module start-up.
pub unsafe fn start_up() {
    // SAFETY: no other thread runs yet.
    unsafe { NO_NAME = permanent(b"\0no name") };
}

#[derive(Clone)]
pub struct Modes {
    pub table: Str,
    /// Inside the table. The variadic entry follows `count` others.
    pub first: *mut zend_arg_info,
    pub count: u32,
    /// Two bits of mode for each of the first positions, as the VM keeps them.
    pub quick: u32,
}

impl Modes {
    /// For a function of this shape that gives each argument to the engine function's position that `slot` says.
    pub fn of_engine(callee: &Callee, shape: Shape, slot: impl Fn(usize) -> usize) -> Option<Self> {
        // SAFETY: `build` writes all of it.
        Self::of_engine_in(callee, shape, slot, |size| unsafe { Str::allocate(size) })
    }

    /// The callee's own modes, in a table that is not on the request heap.
    ///
    /// # Safety
    /// The tables outlive the modes.
    pub unsafe fn lasting(callee: &Callee, tables: &mut Vec<Vec<u64>>) -> Option<Self> {
        Self::of_engine_in(
            callee,
            Shape::of_engine(callee),
            |position| position,
            |size| {
                let mut table = vec![0; size.div_ceil(8)];
                let start = table.as_mut_ptr().cast();
                tables.push(table);
                // SAFETY: the name is permanent, and only takes the place of an owner.
                (unsafe { Str::share(NO_NAME) }, start)
            },
        )
    }

    fn of_engine_in(
        callee: &Callee,
        shape: Shape,
        slot: impl Fn(usize) -> usize,
        allocate: impl FnOnce(usize) -> (Str, *mut u8),
    ) -> Option<Self> {
        let by_reference = |position| callee.send_mode(position) != ZEND_SEND_BY_VAL;
        let declared = Shape::of_engine(callee).declared;
        // SAFETY: the callee keeps its function alive, whose info this is.
        let name = |position| callee.info_at(position).map(|info| unsafe { parameter_name(callee.function, info) });
        let own_name = |turn| Some(slot(turn)).filter(|position| *position < declared).and_then(name);
        Self::build(
            shape.declared,
            shape.variadic && by_reference(declared),
            |turn| by_reference(slot(turn)),
            own_name,
            allocate,
        )
    }

    pub fn of(signature: Signature) -> Option<Self> {
        let params = list(signature.params());
        let name = |position: usize| params[position].name.filter(|_| !params[position].disputed);
        // SAFETY: `build` writes all of it.
        let allocate = |size| unsafe { Str::allocate(size) };
        Self::build(
            params.len(),
            signature.rest().by_reference,
            |position| params[position].by_reference,
            name,
            allocate,
        )
    }

    /// Nothing if every argument goes by value.
    fn build<'a>(
        declared: usize,
        rest_by_reference: bool,
        by_reference: impl Fn(usize) -> bool,
        name: impl Fn(usize) -> Option<&'a [u8]>,
        allocate: impl FnOnce(usize) -> (Str, *mut u8),
    ) -> Option<Self> {
        let differs = |position: &usize| by_reference(*position) != rest_by_reference;
        let count = (0..declared).rfind(differs).map_or(0, |last| last + 1);
        if count == 0 && !rest_by_reference {
            return None;
        }
        let room = |name: &[u8]| (offset_of!(zend_string, val) + name.len() + 1).next_multiple_of(8);
        let names = (0..count).filter(differs).filter_map(&name).map(room).sum::<usize>();
        // SAFETY: the string has room for the entries and then their names, and all of it is written. A name is flagged
        // as interned, so nothing counts or frees it.
        unsafe {
            let (table, start) = allocate((count + 1) * size_of::<zend_arg_info>() + names);
            let first = start.cast::<zend_arg_info>();
            let mut free = first.add(count + 1).cast::<zend_string>();
            for position in 0..=count {
                let mut info = zend_arg_info { name: NO_NAME, ..mem::zeroed() };
                let is_reference = if position < count { by_reference(position) } else { rest_by_reference };
                info.type_.type_mask = if is_reference { EITHER } else { 0 };
                if let Some(name) = (is_reference != rest_by_reference).then(|| name(position)).flatten() {
                    let content = (&raw mut (*free).val).cast::<u8>();
                    ((*free).gc.refcount, (*free).gc.u.type_info) = (1, GC_STRING | IS_STR_INTERNED);
                    ((*free).h, (*free).len) = (0, name.len());
                    content.copy_from_nonoverlapping(name.as_ptr(), name.len());
                    content.add(name.len()).write(0);
                    info.name = free;
                    free = free.byte_add(room(name));
                }
                first.add(position).write(info);
            }
            (*first.add(count)).type_.type_mask |= _ZEND_IS_VARIADIC_BIT;
            Self::starting_at(table, first, count as u32)
        }
    }

    /// What is left once the first `taken` parameters are given.
    #[inline(never)]
    pub fn after(self, taken: usize) -> Option<Self> {
        let skipped = taken.min(self.count as usize);
        // SAFETY: the table has that many entries, and the variadic one after them.
        unsafe {
            let (first, count) = (self.first.add(skipped), self.count - skipped as u32);
            if self.count >= MAX_ARG_FLAG_NUM {
                return Self::starting_at(self.table, first, count);
            }
            // The last quick mode is the variadic entry's, which moves up behind the others.
            let rest = (self.quick >> (2 * MAX_ARG_FLAG_NUM - 2)) * EVERY_QUICK_POSITION;
            let quick = ((u64::from(rest) << (2 * MAX_ARG_FLAG_NUM) | u64::from(self.quick)) >> (2 * skipped)) as u32;
            let quick = quick & (3 * EVERY_QUICK_POSITION);
            (count > 0 || quick != 0).then_some(Self { table: self.table, first, count, quick })
        }
    }

    /// # Safety
    /// The table has `count` entries from `first` on, and then the variadic one.
    unsafe fn starting_at(table: Str, first: *mut zend_arg_info, count: u32) -> Option<Self> {
        // SAFETY: no position past the variadic entry's is read.
        let mode =
            |position: u32| unsafe { ((*first.add(position as usize)).type_.type_mask >> _ZEND_SEND_MODE_SHIFT) & 3 };
        let listed = count.min(MAX_ARG_FLAG_NUM);
        let rest = (mode(count) * EVERY_QUICK_POSITION) >> (2 * listed) << (2 * listed);
        let quick = (0..listed).fold(rest, |quick, position| quick | mode(position) << (2 * position));
        (count > 0 || quick != 0).then_some(Self { table, first, count, quick })
    }
}
