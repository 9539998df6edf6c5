//! What `memoize` and `unique` remember. Each holds only what its live entries need.

use super::fingerprint::{Digest, Digests, Fingerprint, Subject};
use crate::engine::{Array, Defined, Key, List, Outcome, Store, Token, Value, fields, list};

fields! {
    /// Results by their arguments.
    #[derive(Clone, Default)]
    pub struct Cache {
        /// It comes first, so that `forget()` has emptied it before an entry's destructor can fill the cache again.
        pub digests: Digests,
        /// An entry is the result. If it must keep more, it is a reference, which no result is, to a list: the result,
        /// the fingerprint's anchor, and its digests.
        entries: Store,
        capacity: Option<usize>,
    }
}

impl Cache {
    pub fn new(capacity: Option<usize>) -> Self {
        Self { capacity, ..Self::default() }
    }

    #[inline(always)]
    pub fn get(&self, token: Token) -> Option<Value> {
        self.get_bare(token).map(result_in)
    }

    /// The same for a value that is its own token. Its entry is always the bare result.
    #[inline(always)]
    pub fn get_bare(&self, token: Token) -> Option<Value> {
        if self.capacity.is_none() { self.entries.get(token) } else { self.entries.refresh(token) }
    }

    /// Keeps a call's digests until [`Self::end_call`], so that the calls which it makes in turn find them.
    pub fn begin_call(&self, fingerprint: &Fingerprint) {
        self.digests.retain(&fingerprint.digests);
    }

    pub fn end_call(&self, fingerprint: &Fingerprint) {
        self.digests.release(&fingerprint.digests);
    }

    /// Gives the result that stands: a call that re-entered, or ran in another Fiber, may have finished first.
    pub fn insert(&self, fingerprint: &Fingerprint, result: Value) -> Value {
        let entry = entry_for(fingerprint, result);
        self.digests.retain(&fingerprint.digests);
        let before = self.entries.len();
        let standing = self.entries.keep_first(fingerprint.token(), entry.clone());
        if self.entries.len() == before {
            self.release(entry);
        }
        while self.capacity.is_some_and(|capacity| self.entries.len() > capacity) {
            self.entries.remove_oldest().into_iter().for_each(|oldest| self.release(oldest));
        }
        result_in(standing)
    }

    fn release(&self, entry: Value) {
        if entry.is_reference() {
            self.digests.release(&list(Digest::all_in(&entry.dereferenced(), 2)));
        }
    }
}

fn entry_for(fingerprint: &Fingerprint, result: Value) -> Value {
    if fingerprint.identities.is_none() && fingerprint.digests.is_empty() {
        return result;
    }
    let digests = fingerprint.digests.iter().map(|digest| digest.list.clone());
    let list = Array::from_iter([result, fingerprint.anchor()].into_iter().chain(digests));
    Defined::from(Value::from(list)).into_reference()
}

#[inline(always)]
fn result_in(entry: Value) -> Value {
    #[inline(never)]
    fn first_of(list: Value) -> Value {
        list.as_array().and_then(|list| list.get(Key::Index(0))).unwrap_or_default()
    }
    if entry.is_reference() { first_of(entry.into_dereferenced()) } else { entry }
}

/// For how many items `unique` keeps the digests. Rows often carry one of a few shared parts.
const RECENT: usize = 16;

fields! {
    /// A set of values. Of a large one, it soon keeps only the token.
    pub struct Seen {
        tokens: Store,
        digests: Digests,
        /// A ring with the digests of the latest items. It is empty until one has any.
        recent: List<List<Digest>>,
        turn: usize,
    }
}

impl Default for Seen {
    fn default() -> Self {
        Self { tokens: Store::new(), digests: Digests::default(), recent: list([]), turn: 0 }
    }
}

impl Seen {
    /// Says whether the value is new.
    #[inline(never)]
    pub fn insert(&mut self, subject: Subject, value: Value) -> Outcome<bool> {
        let fingerprint = Fingerprint::of(subject, &self.digests, &[value], None)?;
        let before = self.tokens.len();
        self.tokens.keep_first(fingerprint.token(), fingerprint.anchor());
        if !fingerprint.digests.is_empty() || !self.recent.is_empty() {
            self.recent.resize_with(RECENT, || list([]));
            self.turn = (self.turn + 1) % RECENT;
            self.digests.retain(&fingerprint.digests);
            self.digests.release(&std::mem::replace(&mut self.recent[self.turn], fingerprint.digests));
        }
        Ok(self.tokens.len() > before)
    }
}
