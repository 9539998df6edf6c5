//! The keys of arrays.

use super::string::Str;
use super::value::{Value, View};
use crate::engine::sys::*;

/// A key, taken literally: the name `"1"` is not the index 1.
#[derive(Clone, Copy)]
pub enum Key<'a> {
    Index(i64),
    Name(&'a Str),
}

impl PartialEq for Key<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Index(one), Self::Index(other)) => one == other,
            (Self::Name(one), Self::Name(other)) => one.bytes() == other.bytes(),
            _ => false,
        }
    }
}

impl From<Key<'_>> for Value {
    fn from(key: Key) -> Self {
        match key {
            Key::Index(index) => index.into(),
            Key::Name(name) => name.clone().into(),
        }
    }
}

impl Value {
    /// An integer or a string, taken literally.
    pub fn as_key(&self) -> Option<Key<'_>> {
        if let View::Int(index) = self.view() { Some(Key::Index(index)) } else { self.as_string().map(Key::Name) }
    }

    /// The key that it stands for, where no information is lost: `"7"` is 7, `true` is 1, and a backed enum its value.
    #[inline(always)]
    pub fn to_key(&self) -> Option<Key<'_>> {
        match self.backing_value().unwrap_or(self).view() {
            View::Int(index) => Some(Key::Index(index)),
            View::String(name) => Some(as_index(name).map_or(Key::Name(name), Key::Index)),
            View::Bool(truth) => Some(Key::Index(truth.into())),
            _ => None,
        }
    }

    #[inline(always)]
    fn backing_value(&self) -> Option<&Self> {
        let object = self.as_object()?.as_ptr();
        // SAFETY: a backed case has its value in its second property, which never changes.
        unsafe {
            let is_backed =
                (*(*object).ce).ce_flags & ZEND_ACC_ENUM != 0 && (*(*object).ce).enum_backing_type != IS_UNDEF;
            is_backed.then(|| Self::borrow((&raw const (*object).properties_table).cast::<zval>().add(1)))
        }
    }
}

#[inline(always)]
fn as_index(name: &Str) -> Option<i64> {
    let bytes @ ([b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..]) = name.bytes() else { return None };
    let mut index = 0;
    // SAFETY: the string is only read, and starts as the engine requires.
    unsafe { _zend_handle_numeric_str_ex(bytes.as_ptr().cast(), bytes.len(), &raw mut index) }.then_some(index as i64)
}
