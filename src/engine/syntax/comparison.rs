//! The order of `sorted`: that of `<=>`, made definite for null among numbers and for the cases of an enum.

use std::cmp::Ordering;

use crate::engine::runtime::{Outcome, check};
use crate::engine::sys::*;
use crate::engine::values::{Array, Key, Object, Value, View};

/// It is no total order, and can run user code. Two lists of one length go item by item.
#[inline(always)]
pub fn compare(left: &Value, right: &Value) -> Outcome<Ordering> {
    if let Some((left, right)) = left.as_int().zip(right.as_int()) {
        return Ok(left.cmp(&right));
    }
    match left.as_array().zip(right.as_array()) {
        Some((left, right)) if are_lists_of_one_length(left, right) => compare_lists(left, right),
        _ => compare_items(left, right),
    }
}

fn are_lists_of_one_length(left: &Array, right: &Array) -> bool {
    left.len() == right.len() && left.identity() != right.identity() && left.is_list() && right.is_list()
}

fn compare_lists(left: &Array, right: &Array) -> Outcome<Ordering> {
    for index in 0..left.len() as i64 {
        let [left, right] =
            [left, right].map(|list| list.get(Key::Index(index)).unwrap_or_default().into_dereferenced());
        let order = compare_items(&left, &right)?;
        if order.is_ne() {
            return Ok(order);
        }
    }
    Ok(Ordering::Equal)
}

#[inline(always)]
fn compare_items(left: &Value, right: &Value) -> Outcome<Ordering> {
    match (left.view(), right.view()) {
        (View::Int(left), View::Int(right)) => Ok(left.cmp(&right)),
        (View::String(left), View::String(right)) => {
            // SAFETY: both strings are only read.
            Ok(unsafe { zendi_smart_strcmp(left.as_ptr(), right.as_ptr()) }.cmp(&0))
        }
        (View::Null, View::Int(_) | View::Float(_)) => Ok(Ordering::Less),
        (View::Int(_) | View::Float(_), View::Null) => Ok(Ordering::Greater),
        (View::Object(left), View::Object(right)) if left.class() == right.class() && left.class().is_enum() => {
            Ok(rank_of_case(left).cmp(&rank_of_case(right)))
        }
        _ => {
            // SAFETY: both values are only read, and no user code can reach them.
            let order = unsafe { zend_compare(left.as_zval(), right.as_zval()) };
            check().map(|()| order.cmp(&0))
        }
    }
}

/// Its value if that is an integer, and otherwise a number that rises in the order of declaration.
fn rank_of_case(case: &Object) -> i64 {
    // SAFETY: a case has its name in its first property and any value in its second. The class's table of constants has
    // that name, and keeps its buckets in the order of declaration.
    unsafe {
        let (class, name) = (case.class().as_ptr(), (&raw const (*case.as_ptr()).properties_table).cast::<zval>());
        match (*class).enum_backing_type {
            IS_LONG => (*name.add(1)).value.lval,
            _ => zend_hash_find(&raw const (*class).constants_table, (*name).value.str_) as i64,
        }
    }
}
