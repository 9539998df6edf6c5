//! Fills a new array, with no call into the engine while it is a list that has room.

use super::array::Array;
use super::entries::{Key, update};
use super::value::Value;
use crate::engine::sys::*;

pub struct ArrayBuilder(Array);

impl ArrayBuilder {
    pub fn with_room(count: usize) -> Self {
        // SAFETY: the array is fresh. No array has more than 32 bits of entries.
        Self(unsafe { Array::adopt(_zend_new_array(count.try_into().unwrap_or(0))) })
    }

    #[inline(always)]
    pub fn set(&mut self, key: Key, value: Value) {
        let table = self.0.as_ptr();
        // SAFETY: nothing else has the table. The index is inside a packed one, and those before it are deleted.
        unsafe {
            match key {
                Key::Index(index)
                    if (*table).u.flags & HASH_FLAG_PACKED != 0
                        && (u64::from((*table).nNumUsed)..(*table).nTableSize.into()).contains(&(index as u64))
                        && !value.is_absent() =>
                {
                    let elements = (*table).__bindgen_anon_1.arPacked;
                    for skipped in (*table).nNumUsed as usize..index as usize {
                        (&raw mut (*elements.add(skipped)).u1.type_info).write_volatile(IS_UNDEF);
                    }
                    value.move_to(elements.add(index as usize));
                    (*table).nNumUsed = index as u32 + 1;
                    (*table).nNextFreeElement = index + 1;
                    (*table).nNumOfElements += 1;
                }
                _ => update(table, key, value),
            }
        }
    }

    pub fn finish(self) -> Array {
        self.0
    }
}
