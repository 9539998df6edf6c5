//! A table that changes in place, for the functions that remember results.
//!
//! It is an array behind a PHP reference, so the collector sees its contents and clones of a function share it. No
//! borrow of it is ever handed out, and it is whole again before anything is released.

use super::array::Array;
use super::entries::{Key, entry_at, find, update};
use super::value::Value;
use crate::engine::sys::*;

#[derive(Clone)]
pub struct Store(Value);

impl Store {
    pub fn new() -> Self {
        Self(Self::empty_table().into_reference())
    }

    fn empty_table() -> Value {
        let table = Array::new();
        // SAFETY: the array is fresh. A packed one would not keep its entries in the order of their use.
        unsafe { zend_hash_real_init_mixed(table.as_ptr()) };
        table.into()
    }

    /// For the collector, which only looks.
    pub(in crate::engine) fn as_value(&self) -> &Value {
        &self.0
    }

    pub fn clear(&self) {
        // SAFETY: the reference is alive, and holds the new table before the old one is released.
        drop(unsafe {
            (&raw mut (*self.0.pointer::<zend_reference>()).val).cast::<Value>().replace(Self::empty_table())
        });
    }

    #[inline(always)]
    fn table(&self) -> Option<*mut zend_array> {
        // SAFETY: the reference is alive, and what is behind it is read at once.
        unsafe {
            let behind =
                self.0.is_reference().then(|| Value::borrow(&raw const (*self.0.pointer::<zend_reference>()).val))?;
            behind.as_array().map(Array::as_ptr).filter(|table| (**table).gc.refcount == 1)
        }
    }

    #[inline(always)]
    pub fn get(&self, key: Key) -> Option<Value> {
        // SAFETY: the entry is copied before anything can change the table.
        unsafe { find(self.table()?, key).as_ref().map(|found| Value::borrow(found).clone()) }
    }

    /// Like `get`, and makes the entry the newest.
    pub fn refresh(&self, key: Key) -> Option<Value> {
        Some(self.keep_first(key, self.remove(key)?))
    }

    /// Stores the value unless the key has one, and returns the one that stands. A call that re-entered, or ran in
    /// another Fiber, may have finished first.
    pub fn keep_first(&self, key: Key, value: Value) -> Value {
        if let Some(first) = self.get(key) {
            return first;
        }
        if let Some(table) = self.table() {
            // SAFETY: the table has one owner, and has no such entry to release.
            unsafe { update(table, key, value.clone()) }
        }
        value
    }

    /// Drops the oldest entries until `capacity` are left.
    pub fn trim(&self, capacity: usize) {
        // SAFETY: the table is looked up afresh after each release, and the key is copied before its bucket goes.
        unsafe {
            while let Some(table) = self.table().filter(|table| (**table).nNumOfElements as usize > capacity) {
                let mut oldest = (*table).nInternalPointer..(*table).nNumUsed;
                match oldest.find_map(|bucket| entry_at(table, bucket)) {
                    Some((Key::Index(index), _)) => self.remove(Key::Index(index)),
                    Some((Key::Name(name), _)) => self.remove(Key::Name(&name.clone())),
                    None => return,
                };
            }
        }
    }

    fn remove(&self, key: Key) -> Option<Value> {
        let table = self.table()?;
        // SAFETY: the table has one owner. The value is taken first, so deleting the entry releases only its key.
        unsafe {
            let value = find(table, key).cast::<Value>().as_mut()?.take();
            match key {
                Key::Index(index) => zend_hash_index_del(table, index as zend_ulong),
                Key::Name(name) => zend_hash_del(table, name.as_ptr()),
            };
            // The internal pointer stays on the oldest entry, where a rehash keeps it too, so `trim` need not search.
            while (*table).nInternalPointer < (*table).nNumUsed && entry_at(table, (*table).nInternalPointer).is_none()
            {
                (*table).nInternalPointer += 1;
            }
            Some(value)
        }
    }
}
