//! Sorts by a comparison that is no total order, and can run user code.

use std::cmp::Ordering;
use std::ffi::{c_int, c_void};
use std::ptr;

use super::comparison;
use crate::engine::runtime::{Outcome, check_interrupt};
use crate::engine::sys::*;
use crate::engine::values::{List, Value, View, list};

/// Every integer up to this size is a float too.
const EXACT: u64 = 1 << 53;
const SIGN: u64 = 1 << 63;

/// The positions of the values in sorted order. Equal values keep their order.
pub fn sorted_positions(values: &[Value], is_descending: bool) -> Outcome<List<usize>> {
    let positions = sorted_numbers(values, is_descending).unwrap_or_else(|| sorted_by_engine(values, is_descending));
    check_interrupt().map(|()| positions)
}

/// Nothing unless all are numbers that have a total order, on which every stable sort agrees.
fn sorted_numbers(values: &[Value], is_descending: bool) -> Option<List<usize>> {
    let are_integers = values.iter().all(|value| matches!(value.view(), View::Int(_)));
    let mut ranked = List::with_capacity_in(values.len(), Default::default());
    for (position, value) in values.iter().enumerate() {
        let rank = match value.view() {
            View::Int(number) if are_integers => number as u64 ^ SIGN,
            View::Int(number) if number.unsigned_abs() <= EXACT => rank_of(number as f64),
            View::Float(number) if !number.is_nan() => rank_of(number),
            _ => return None,
        };
        ranked.push((if is_descending { !rank } else { rank }, position));
    }
    ranked.sort_unstable_by_key(|(rank, position)| u128::from(*rank) << 64 | *position as u128);
    Some(list(ranked.iter().map(|(_, position)| *position)))
}

/// Bits that are in the order of the numbers. Adding zero makes -0.0 equal to 0.0.
fn rank_of(number: f64) -> u64 {
    let bits = (number + 0.0).to_bits();
    if bits & SIGN == 0 { bits | SIGN } else { !bits }
}

/// The engine's sort ends, and stays inside its list, whatever the comparisons answer.
fn sorted_by_engine(values: &[Value], is_descending: bool) -> List<usize> {
    let mut places = list(values.iter().map(Value::as_zval));
    let compare = if is_descending { compare::<true> } else { compare::<false> };
    // SAFETY: the list holds that many pointers into `values`, which no user code can reach.
    unsafe {
        zend_sort(places.as_mut_ptr().cast(), places.len(), size_of::<*mut zval>(), Some(compare), Some(swap));
        list(places.iter().map(|place| place.cast::<Value>().offset_from_unsigned(values.as_ptr())))
    }
}

/// Equal values keep their order. So do all, once something has thrown.
unsafe extern "C" fn compare<const IS_DESCENDING: bool>(left: *const c_void, right: *const c_void) -> c_int {
    // SAFETY: the engine passes two places in the list, which point to live values.
    unsafe {
        let (left, right) = (*left.cast::<*mut zval>(), *right.cast::<*mut zval>());
        let (first, second) = if IS_DESCENDING { (right, left) } else { (left, right) };
        let order = check_interrupt().and_then(|()| comparison::compare(Value::borrow(first), Value::borrow(second)));
        order.unwrap_or(Ordering::Equal).then(left.cmp(&right)) as c_int
    }
}

unsafe extern "C" fn swap(left: *mut c_void, right: *mut c_void) {
    // SAFETY: the engine passes two places in the list.
    unsafe { ptr::swap(left.cast::<*mut zval>(), right.cast()) }
}
