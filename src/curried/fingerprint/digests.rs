//! The digests of large arrays and strings, by their addresses, so that the same one is not read twice.
//!
//! A digest holds a refcount on its value. So the address stays that value's, and whoever writes to it separates it
//! first. The table counts who needs each digest, and drops it with the last of them.

use std::borrow::Cow;

use crate::engine::{Array, Key, List, Store, Str, Token, Value, fields, list};

fields! {
    /// A large value that holds no references, with its encoding.
    #[derive(Clone)]
    pub struct Digest {
        /// A PHP list, so that a [`Store`] can hold it: the value, the encoding, whether there are objects or
        /// resources in the value, and then the digests of the large values inside it.
        pub list: Value,
    }
}

impl Digest {
    pub fn new(value: &Value, encoding: &[u8], has_identities: bool, parts: impl Iterator<Item = Self>) -> Self {
        let own = [value.clone(), Str::new(encoding).into(), has_identities.into()];
        Self { list: Array::from_iter(own.into_iter().chain(parts.map(|part| part.list))).into() }
    }

    fn field(&self, index: i64) -> Cow<'_, Value> {
        self.list.as_array().and_then(|fields| fields.get(Key::Index(index))).unwrap_or_default()
    }

    fn address(&self) -> Token<'static> {
        address_of(&self.field(0))
    }

    pub fn encoding(&self) -> Str {
        self.field(1).as_string().cloned().expect("a digest has an encoding")
    }

    pub fn has_identities(&self) -> bool {
        self.field(2).is_truthy()
    }

    fn parts(&self) -> impl Iterator<Item = Self> {
        Self::all_in(&self.list, 3)
    }

    /// The digests in a PHP list, from a position on.
    pub fn all_in(list: &Value, start: usize) -> impl Iterator<Item = Self> {
        list.as_array()
            .into_iter()
            .flat_map(Array::iter)
            .skip(start)
            .map(|(_, digest)| Self { list: digest.into_owned() })
    }
}

pub fn address_of(value: &Value) -> Token<'static> {
    Token::Number(value.pointer::<u8>() as i64)
}

fields! {
    #[derive(Clone, Default)]
    pub struct Digests {
        by_address: Store,
        /// How many entries, and digests around it, need each digest.
        users: Store,
    }
}

impl Digests {
    pub fn find(&self, value: &Value) -> Option<Digest> {
        self.by_address.get(address_of(value)).map(|list| Digest { list })
    }

    /// Keeps the digests, and those inside them, until they are released as often.
    pub fn retain(&self, digests: impl Iterator<Item = Digest>) {
        let mut waiting: List<Digest> = list(digests);
        while let Some(digest) = waiting.pop() {
            if self.add_users(digest.address(), 1) == 1 {
                self.by_address.keep_first(digest.address(), digest.list.clone());
                waiting.extend(digest.parts());
            }
        }
    }

    pub fn release(&self, digests: impl Iterator<Item = Digest>) {
        let mut waiting: List<Digest> = list(digests);
        while let Some(digest) = waiting.pop() {
            if self.add_users(digest.address(), -1) <= 0
                && let Some(list) = self.by_address.remove(digest.address())
            {
                waiting.extend(Digest { list }.parts());
            }
        }
    }

    /// Gives the new count.
    fn add_users(&self, address: Token, more: i64) -> i64 {
        let count = self.users.remove(address).and_then(|count| count.as_int()).unwrap_or(0) + more;
        if count > 0 {
            self.users.keep_first(address, count.into());
        }
        count
    }
}
