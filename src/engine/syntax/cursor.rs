//! `foreach`, one step at a time.

use crate::engine::runtime::{ErrorClass, Outcome, check, throw};
use crate::engine::sys::*;
use crate::engine::values::{Array, Object, Value, View, entry_at, text};

pub struct Item {
    pub key: Value,
    pub value: Value,
}

/// A place in an array or a `Traversable`. It moves on only when the next item is asked for.
pub struct Cursor {
    /// An array, or the engine's iterator, which PHP code must never get.
    pub(in crate::engine) over: Value,
    /// The next bucket of the array, or how many items the iterator has given.
    position: usize,
}

impl Cursor {
    /// Nothing if the value is not iterable.
    pub fn over(items: &Value) -> Outcome<Option<Self>> {
        check()?;
        let over = match items.view() {
            View::Array(_) => items.clone(),
            View::Object(object) if items.is_iterable() => iterator_of(object.clone())?.into(),
            _ => return Ok(None),
        };
        Ok(Some(Self { over, position: 0 }))
    }

    /// Unless `wants_key`, the key is null, and an iterator is not asked for it.
    #[inline(always)]
    pub fn next(&mut self, wants_key: bool) -> Outcome<Option<Item>> {
        match self.over.as_array() {
            Some(array) => Ok(next_entry(array, &mut self.position, wants_key)),
            // SAFETY: what is no array here is an iterator, which `self` keeps alive.
            None => unsafe { next_item(self.over.pointer(), &mut self.position, wants_key) },
        }
    }
}

fn iterator_of(traversable: Object) -> Outcome<Object> {
    let (class, mut value) = (traversable.class(), Value::from(traversable));
    // SAFETY: a `Traversable` class has the handler, which gives an object that the caller owns, or null.
    let iterator = unsafe {
        let make = (*class.as_ptr()).get_iterator;
        let iterator = make.map(|make| make(class.as_ptr(), value.as_mut_zval(), 0)).filter(|made| !made.is_null());
        iterator.map(|iterator| Object::adopt(iterator.cast()))
    };
    check()?;
    iterator
        .ok_or_else(|| throw(ErrorClass::Error, &text!["Object of type ", class.name(), " did not create an Iterator"]))
}

#[inline(always)]
fn next_entry(array: &Array, bucket: &mut usize, wants_key: bool) -> Option<Item> {
    // SAFETY: others copy the array before they write, and only used buckets are visited.
    unsafe {
        while *bucket < (*array.as_ptr()).nNumUsed as usize {
            *bucket += 1;
            if let Some((key, value)) = entry_at(array.as_ptr(), *bucket as u32 - 1) {
                return Some(Item {
                    key: if wants_key { key.into() } else { Value::NULL },
                    value: value.dereferenced(),
                });
            }
        }
    }
    None
}

/// # Safety
/// The iterator stays alive, and has given `count` items.
#[inline(always)]
unsafe fn next_item(iterator: *mut zend_object_iterator, count: &mut usize, wants_key: bool) -> Outcome<Option<Item>> {
    check()?;
    // SAFETY: the functions are called in the order of `foreach`. The value is copied before anything else runs.
    unsafe {
        let functions = &*(*iterator).funcs;
        (*iterator).index = *count as zend_ulong;
        if let Some(move_on) = if *count == 0 { functions.rewind } else { functions.move_forward } {
            move_on(iterator);
            check()?;
        }
        if functions.valid.unwrap_unchecked()(iterator) != SUCCESS {
            return check().map(|()| None);
        }
        check()?;
        let current = functions.get_current_data.unwrap_unchecked()(iterator);
        check()?;
        let Some(value) = current.as_ref().map(|current| Value::borrow(current).dereferenced()) else {
            return Ok(None);
        };
        let mut key = Value::NULL;
        match functions.get_current_key {
            Some(get_key) if wants_key => get_key(iterator, key.as_mut_zval()),
            None if wants_key => key = (*count as i64).into(),
            _ => {}
        }
        *count += 1;
        let or_null = |value: Value| if value.is_absent() { Value::NULL } else { value };
        check().map(|()| Some(Item { key: or_null(key.into_dereferenced()), value: or_null(value) }))
    }
}
