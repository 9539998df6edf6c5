//! Reads and writes an array's entries.

use std::iter;
use std::mem::ManuallyDrop;

use super::array::Array;
use super::defined::Defined;
use super::key::Key;
use super::loan::Loan;
use super::string::Str;
use super::value::Value;
use crate::engine::sys::*;

/// The entry in one of the table's used buckets, unless it was deleted.
///
/// # Safety
/// The table has used that bucket, and does not change during `'a`.
pub unsafe fn entry_at<'a>(table: *const zend_array, bucket: u32) -> Option<(Key<'a>, &'a Value)> {
    // SAFETY: the packed flag says which kind of bucket the table has.
    let (key, value) = unsafe {
        if (*table).u.flags & HASH_FLAG_PACKED != 0 {
            (Key::Index(bucket.into()), Value::borrow((*table).__bindgen_anon_1.arPacked.add(bucket as usize)))
        } else {
            let bucket = (*table).__bindgen_anon_1.arData.add(bucket as usize);
            (key_of(bucket), Value::borrow(&raw const (*bucket).val))
        }
    };
    (!value.is_absent()).then_some((key, value))
}

/// # Safety
/// The bucket is a used one, and keeps its key during `'a`.
#[inline(always)]
unsafe fn key_of<'a>(bucket: *const Bucket) -> Key<'a> {
    // SAFETY: `Str` is a bare pointer.
    unsafe {
        match (*bucket).key.is_null() {
            true => Key::Index((*bucket).h as i64),
            false => Key::Name(&*(&raw const (*bucket).key).cast()),
        }
    }
}

impl Array {
    pub fn of_names<const COUNT: usize>(entries: [(&str, Value); COUNT]) -> Self {
        let mut array = Self::new();
        entries.into_iter().for_each(|(name, value)| array.set_field(name, value));
        array
    }

    pub fn set_field(&mut self, name: &str, value: Value) {
        self.set(Key::Name(&Str::new(name.as_bytes())), value);
    }

    /// A copy of the element.
    pub fn get(&self, key: Key) -> Option<Value> {
        // SAFETY: it is copied at once.
        unsafe { self.find(key) }.cloned()
    }

    /// # Safety
    /// No user code runs while the result is in use. [`Loan`] says why.
    #[inline(always)]
    pub unsafe fn find(&self, key: Key) -> Option<&Value> {
        // SAFETY: `self` keeps the array alive, and nothing changes it meanwhile.
        unsafe {
            let found = match key {
                Key::Index(index) => zend_hash_index_find(self.as_ptr(), index as zend_ulong),
                Key::Name(name) => zend_hash_find(self.as_ptr(), name.as_ptr()),
            };
            found.as_ref().map(|found| Value::borrow(found))
        }
    }

    #[inline(always)]
    pub fn iter(&self) -> impl Iterator<Item = (Key<'_>, Loan<'_>)> {
        // SAFETY: `self` counts in the refcount, so PHP separates the array before it adds, removes or moves a bucket.
        // A bucket starts with its value. Only used ones are visited, and no user code runs before the loan is made.
        unsafe {
            let table = self.as_ptr();
            let is_packed = (*table).u.flags & HASH_FLAG_PACKED != 0;
            let stride = if is_packed { size_of::<zval>() } else { size_of::<Bucket>() };
            let (mut next, mut positions) = ((*table).__bindgen_anon_1.arPacked, 0..i64::from((*table).nNumUsed));
            iter::from_fn(move || {
                loop {
                    let (position, place) = (positions.next()?, next);
                    next = place.byte_add(stride);
                    if !Value::borrow(place).is_absent() {
                        let key = if is_packed { Key::Index(position) } else { key_of(place.cast()) };
                        return Some((key, Loan::of(place.cast())));
                    }
                }
            })
        }
    }

    /// As `array_is_list()` tells it.
    pub fn is_list(&self) -> bool {
        // SAFETY: `self` keeps the array alive.
        let table = unsafe { &*self.as_ptr() };
        // SAFETY: every member of the union is plain bits.
        let is_packed = unsafe { table.u.flags } & HASH_FLAG_PACKED != 0;
        is_packed && table.nNumUsed == table.nNumOfElements
            || self.iter().zip(0..).all(|((key, _), position)| matches!(key, Key::Index(index) if index == position))
    }

    /// The entries that have string keys.
    #[inline(always)]
    pub fn names(&self) -> impl Iterator<Item = (&Str, Loan<'_>)> {
        // `filter_map` would not be inlined, which costs a call with a name 6% more.
        let mut entries = self.iter();
        iter::from_fn(
            #[inline(always)]
            move || loop {
                if let (Key::Name(name), value) = entries.next()? {
                    return Some((name, value));
                }
            },
        )
    }

    /// Moves the values of those entries out. Null stays behind.
    #[inline]
    pub fn take_names(&mut self) -> impl Iterator<Item = (&Str, Value)> {
        let table = self.separate();
        // SAFETY: `separate` leaves one owner, and a table with names has buckets. `take` writes only the type word.
        unsafe {
            let used = if (*table).u.flags & HASH_FLAG_PACKED == 0 { (*table).nNumUsed as usize } else { 0 };
            (0..used).filter_map(move |index| {
                let bucket = (*table).__bindgen_anon_1.arData.add(index);
                let value = &mut *(&raw mut (*bucket).val).cast::<Value>();
                let is_named = !value.is_absent() && !(*bucket).key.is_null();
                is_named.then(|| (&*(&raw const (*bucket).key).cast::<Str>(), value.take()))
            })
        }
    }

    pub fn set(&mut self, key: Key, value: Value) {
        let (table, value) = (self.separate(), Defined::from(value).given_up());
        // SAFETY: `separate` leaves one owner, and the table takes over the value's share.
        unsafe {
            match key {
                Key::Index(index) => zend_hash_index_update(table, index as zend_ulong, value.as_zval()),
                Key::Name(name) => zend_hash_update(table, name.as_ptr(), value.as_zval()),
            }
        };
    }

    /// Adds an entry, and says whether its key was new. That needs no call into the engine in a list that has room.
    #[inline(always)]
    #[must_use]
    pub fn append(&mut self, key: Key, value: Value) -> bool {
        let (table, value) = (self.as_ptr(), Defined::from(value));
        // SAFETY: nothing else has the table. The index is inside a packed one, and those before it are deleted.
        unsafe {
            match key {
                Key::Index(index)
                    if (*table).gc.refcount == 1
                        && (*table).u.flags & HASH_FLAG_PACKED != 0
                        && (u64::from((*table).nNumUsed)..(*table).nTableSize.into()).contains(&(index as u64)) =>
                {
                    let elements = (*table).__bindgen_anon_1.arPacked;
                    for skipped in (*table).nNumUsed as usize..index as usize {
                        (&raw mut (*elements.add(skipped)).u1.type_info).write_volatile(IS_UNDEF);
                    }
                    value.move_to(elements.add(index as usize));
                    ((*table).nNumUsed, (*table).nNextFreeElement) = (index as u32 + 1, index + 1);
                    (*table).nNumOfElements += 1;
                    true
                }
                _ => self.add(key, value),
            }
        }
    }

    fn add(&mut self, key: Key, value: Defined) -> bool {
        let (table, value) = (self.separate(), value.given_up());
        // SAFETY: `separate` leaves one owner. The table takes over the value's share, unless it has the key.
        let added = unsafe {
            match key {
                Key::Index(index) => zend_hash_index_add(table, index as zend_ulong, value.as_zval()),
                Key::Name(name) => zend_hash_add(table, name.as_ptr(), value.as_zval()),
            }
        };
        if added.is_null() {
            drop(ManuallyDrop::into_inner(value));
        }
        !added.is_null()
    }

    /// `push` for an array that is a list.
    #[inline(always)]
    pub fn extend_list(&mut self, value: Value) {
        let is_new = self.append(Key::Index(self.len() as i64), value);
        debug_assert!(is_new);
    }

    /// `$array[$key][] = $value`, for an array that holds only lists.
    #[inline(always)]
    pub fn extend_list_at(&mut self, key: Key, value: Value) {
        let place = self.place_of(key);
        // SAFETY: no user code runs. Neither write touches the bucket's last word.
        unsafe {
            let mut list = (*place.cast::<Value>()).take_array().unwrap_or_default();
            list.extend_list(value);
            Value::from(list).move_to(place);
        }
    }

    /// `$array[$key] ??= $next`, for an array that holds only such numbers.
    #[inline(always)]
    pub fn number_at(&mut self, key: Key, next: usize) -> usize {
        // SAFETY: no user code runs, and what is overwritten has no refcount. The bucket's last word stays as it is.
        unsafe {
            let place = self.place_of(key);
            if !Value::borrow(place).is_null() {
                return Value::borrow(place).as_int().expect("the array holds numbers") as usize;
            }
            Value::from(next as i64).move_to(place);
        }
        next
    }

    /// The element, which is null if the key is new. It is valid until the array changes.
    #[inline(always)]
    fn place_of(&mut self, key: Key) -> *mut zval {
        let table = self.separate();
        // SAFETY: `separate` leaves one owner.
        unsafe {
            match key {
                Key::Index(index) => zend_hash_index_lookup(table, index as zend_ulong),
                Key::Name(name) => zend_hash_lookup(table, name.as_ptr()),
            }
        }
    }

    /// Replaces each element in place with what `change` makes of it.
    pub fn try_map<E>(mut self, mut change: impl FnMut(Key, Value) -> Result<Value, E>) -> Result<Self, E> {
        let table = self.separate();
        // SAFETY: `separate` leaves one owner, so no user code can reach the table. Only used buckets are visited.
        // Null waits in the place meanwhile, and neither write touches the bucket's last word.
        unsafe {
            for bucket in 0..(*table).nNumUsed {
                let place = match (*table).u.flags & HASH_FLAG_PACKED {
                    0 => &raw mut (*(*table).__bindgen_anon_1.arData.add(bucket as usize)).val,
                    _ => (*table).__bindgen_anon_1.arPacked.add(bucket as usize),
                };
                if let Some((key, _)) = entry_at(table, bucket) {
                    Defined::from(change(key, (*place.cast::<Value>()).take())?).move_to(place);
                }
            }
        }
        Ok(self)
    }

    pub fn push(&mut self, value: Value) {
        // SAFETY: `separate` leaves one owner, and the table takes over the value's share.
        unsafe { zend_hash_next_index_insert(self.separate(), Defined::from(value).given_up().as_zval()) };
    }
}

impl FromIterator<Value> for Array {
    fn from_iter<I: IntoIterator<Item = Value>>(values: I) -> Self {
        let mut array = Self::new();
        values.into_iter().for_each(|value| array.push(value));
        array
    }
}
