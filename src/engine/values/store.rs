//! A table that changes in place, for the functions that remember results.
//!
//! It is an array behind a PHP reference, so the cycle collector sees its contents, and clones of a function share it.
//! It hands out only copies, and drops a value only after the table is consistent, so a destructor may use it again.
//!
//! PHP's own hashes are easy to make collide, so the entries are filed under keyed ones.

use std::hash::{BuildHasher, Hasher, RandomState};
use std::sync::LazyLock;

use foldhash::SharedSeed;
use foldhash::fast::FoldHasher;

use super::array::Array;
use super::defined::Defined;
use super::entries::entry_at;
use super::string::{Str, bytes_of};
use super::value::Value;
use crate::engine::sys::*;

/// The key of an entry.
#[derive(Clone, Copy)]
pub enum Token<'a> {
    Number(i64),
    Bytes(&'a [u8]),
}

static SECRET: LazyLock<([u64; 2], SharedSeed)> = LazyLock::new(|| {
    let random = |salt: u8| RandomState::new().hash_one(salt);
    ([random(0), random(1) | 1], SharedSeed::from_u64(random(2)))
});

impl Token<'_> {
    #[inline(always)]
    fn hash(self) -> u64 {
        let ([offset, factor], seed) = &*SECRET;
        match self {
            // Each step can be undone, so two numbers never get the same hash.
            Self::Number(number) => {
                let mix = |word: u64, factor: u64| (word ^ word >> 32).wrapping_mul(factor);
                mix(mix(number as u64 ^ offset, *factor), 0x9e37_79b9_7f4a_7c15).swap_bytes()
            }
            Self::Bytes(bytes) => {
                let mut hasher = FoldHasher::with_seed(*offset, seed);
                hasher.write(bytes);
                // To PHP, zero is a string that has no hash yet.
                hasher.finish() | 1 << 63
            }
        }
    }
}

#[derive(Clone)]
pub struct Store(Value);

impl Default for Store {
    fn default() -> Self {
        Self::new()
    }
}

impl Store {
    pub fn new() -> Self {
        Self(Defined::from(Value::NULL).into_reference())
    }

    /// For the collector, which only looks.
    pub(in crate::engine) fn as_value(&self) -> &Value {
        &self.0
    }

    /// Null until the first entry comes.
    fn content(&self) -> *mut Value {
        // SAFETY: only an address inside the reference is computed.
        unsafe { (&raw mut (*self.0.pointer::<zend_reference>()).val).cast() }
    }

    pub fn clear(&self) {
        // SAFETY: the reference is alive, and is empty before the old table is released.
        drop(unsafe { (*self.content()).take() });
    }

    #[inline(always)]
    fn table(&self) -> Option<*mut zend_array> {
        // SAFETY: the reference is alive, and what is behind it is read at once.
        unsafe { (*self.content()).as_array().map(Array::as_ptr) }
    }

    pub fn len(&self) -> usize {
        // SAFETY: the table is alive.
        self.table().map_or(0, |table| unsafe { (*table).nNumOfElements as usize })
    }

    #[inline(always)]
    fn find(&self, token: Token) -> Option<*mut Bucket> {
        let (table, hash) = (self.table()?, token.hash());
        // SAFETY: the table is not packed. The heads of its chains lie before its buckets, at the masked hash.
        unsafe {
            let buckets = (*table).__bindgen_anon_1.arData;
            let mut next = *buckets.cast::<u32>().offset((hash as u32 | (*table).nTableMask) as i32 as isize);
            while next != u32::MAX {
                let bucket = buckets.add(next as usize);
                let is_match = match token {
                    _ if (*bucket).h != hash => false,
                    Token::Number(_) => (*bucket).key.is_null(),
                    Token::Bytes(bytes) => !(*bucket).key.is_null() && bytes_of((*bucket).key) == bytes,
                };
                if is_match {
                    return Some(bucket);
                }
                next = (*bucket).val.u2.next;
            }
        }
        None
    }

    #[inline(always)]
    pub fn get(&self, token: Token) -> Option<Value> {
        // SAFETY: the entry is copied before anything can change the table.
        self.find(token).map(|bucket| unsafe { Value::borrow(&raw const (*bucket).val).clone() })
    }

    /// Like `get`, and makes the entry the newest.
    pub fn refresh(&self, token: Token) -> Option<Value> {
        Some(self.keep_first(token, self.remove(token)?))
    }

    /// Stores the value unless the token has one, and returns the one that stands. A call that re-entered, or ran in
    /// another Fiber, may have finished first.
    pub fn keep_first(&self, token: Token, value: Value) -> Value {
        if let Some(first) = self.get(token) {
            return first;
        }
        let stored = Defined::from(value.clone()).given_up();
        // SAFETY: the table has one owner and no such entry. The key is a copy that nothing else sees, whatever its
        // hash.
        unsafe {
            let table = self.table().unwrap_or_else(|| self.create_table());
            debug_assert_eq!((*table).gc.refcount, 1);
            match token {
                Token::Number(_) => zend_hash_index_add_new(table, token.hash(), stored.as_zval()),
                Token::Bytes(bytes) => {
                    let key = Str::new(bytes);
                    (*key.as_ptr()).h = token.hash();
                    zend_hash_add_new(table, key.as_ptr(), stored.as_zval())
                }
            };
        }
        value
    }

    fn create_table(&self) -> *mut zend_array {
        // A packed array would not keep its entries in the order of their use.
        let mut array = Array::new();
        array.skip_packed_form();
        let table = array.as_ptr();
        // SAFETY: the array replaces null.
        unsafe { (*self.content()).init(array.into()) };
        table
    }

    pub fn remove(&self, token: Token) -> Option<Value> {
        // SAFETY: the bucket was just found in the table.
        Some(unsafe { take_out(self.table()?, self.find(token)?) })
    }

    pub fn remove_oldest(&self) -> Option<Value> {
        let table = self.table().filter(|_| self.len() > 0)?;
        // SAFETY: the table has an entry, and its internal pointer is on the oldest.
        Some(unsafe { take_out(table, (*table).__bindgen_anon_1.arData.add((*table).nInternalPointer as usize)) })
    }
}

/// # Safety
/// The bucket is one of the table's entries.
unsafe fn take_out(table: *mut zend_array, bucket: *mut Bucket) -> Value {
    // SAFETY: the table has one owner. The value is taken first, so deleting the entry releases only its key.
    unsafe {
        let value = (*(&raw mut (*bucket).val).cast::<Value>()).take();
        zend_hash_del_bucket(table, bucket);
        // The internal pointer stays on the oldest entry, where a rehash keeps it too, so nothing need search for that.
        while (*table).nInternalPointer < (*table).nNumUsed && entry_at(table, (*table).nInternalPointer).is_none() {
            (*table).nInternalPointer += 1;
        }
        value
    }
}
