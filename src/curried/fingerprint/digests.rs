//! The digests of large arrays and strings, by their addresses, so that the same one is not read twice.
//!
//! A digest holds a refcount on its value. So the address stays that value's, and whoever writes to it separates it
//! first. The table counts who needs each digest, and drops it with the last of them.

use crate::engine::{Array, Key, Store, Str, Token, Value, fields, list};

fields! {
    /// What is known of a large value.
    #[derive(Clone)]
    pub struct Digest {
        /// A PHP list, so that a [`Store`] can hold it: the key, the value, its encoding, whether there are objects or
        /// resources in it, and then the digests of the large values inside it.
        pub list: Value,
    }
}

impl Digest {
    /// Of a value that cannot change, which is filed under its address.
    pub fn of(value: &Value, encoding: &[u8], has_identities: bool, parts: impl Iterator<Item = Self>) -> Self {
        Self::new([address_of(value).into(), value.clone(), Str::new(encoding).into(), has_identities.into()], parts)
    }

    /// Of an array that can change. It is filed under its encoding, and its value is a list of the array's objects.
    pub fn of_changeable(objects: Array, encoding: &[u8], parts: impl Iterator<Item = Self>) -> Self {
        let (encoding, has_objects) = (Value::from(Str::new(encoding)), !objects.is_empty());
        Self::new([encoding.clone(), objects.into(), encoding, has_objects.into()], parts)
    }

    fn new(own: [Value; 4], parts: impl Iterator<Item = Self>) -> Self {
        Self { list: Array::from_iter(own.into_iter().chain(parts.map(|part| part.list))).into() }
    }

    fn field(&self, index: i64) -> Value {
        self.list.as_array().and_then(|fields| fields.get(Key::Index(index))).unwrap_or_default()
    }

    pub fn value(&self) -> Value {
        self.field(1)
    }

    pub fn encoding(&self) -> Str {
        self.field(2).as_string().cloned().expect("a digest has an encoding")
    }

    pub fn has_identities(&self) -> bool {
        self.field(3).is_truthy()
    }

    fn parts(&self) -> impl Iterator<Item = Self> {
        Self::all_in(&self.list, 4)
    }

    /// The digests in a PHP list, from a position on.
    pub fn all_in(list: &Value, start: usize) -> impl Iterator<Item = Self> {
        list.as_array().into_iter().flat_map(Array::iter).skip(start).map(|(_, list)| Self { list: list.clone() })
    }
}

pub fn address_of(value: &Value) -> i64 {
    value.pointer::<u8>() as i64
}

/// The token for an integer or a string.
pub fn token_of(key: &Value) -> Token<'_> {
    key.as_int().map_or_else(|| Token::Bytes(key.as_string().map_or(b"", Str::bytes)), Token::Number)
}

fields! {
    #[derive(Clone, Default)]
    pub struct Digests {
        by_key: Store,
        /// How many entries, and digests around it, need each digest.
        users: Store,
    }
}

impl Digests {
    pub fn find(&self, key: Token) -> Option<Digest> {
        self.by_key.get(key).map(|list| Digest { list })
    }

    /// Keeps the digests, and those inside them, until they are released as often.
    pub fn retain(&self, digests: &[Digest]) {
        digests.iter().for_each(|digest| self.retain_one(digest));
    }

    pub fn release(&self, digests: &[Digest]) {
        digests.iter().for_each(|digest| self.release_one(digest));
    }

    #[inline(never)]
    fn retain_one(&self, outermost: &Digest) {
        let mut waiting = list([outermost.clone()]);
        while let Some(digest) = waiting.pop() {
            let key = digest.field(0);
            if self.add_users(token_of(&key), 1) == 1 {
                self.by_key.keep_first(token_of(&key), digest.list.clone());
                waiting.extend(digest.parts());
            }
        }
    }

    #[inline(never)]
    fn release_one(&self, outermost: &Digest) {
        let mut waiting = list([outermost.clone()]);
        while let Some(digest) = waiting.pop() {
            let key = digest.field(0);
            if self.add_users(token_of(&key), -1) <= 0
                && let Some(list) = self.by_key.remove(token_of(&key))
            {
                waiting.extend(Digest { list }.parts());
            }
        }
    }

    /// Gives the new count.
    fn add_users(&self, key: Token, more: i64) -> i64 {
        let count = self.users.remove(key).and_then(|count| count.as_int()).unwrap_or(0) + more;
        if count > 0 {
            self.users.keep_first(key, count.into());
        }
        count
    }
}
