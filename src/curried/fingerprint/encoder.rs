//! Writes values so that only identical ones read alike. Whatever is long is replaced by a keyed digest of 128 bits.

use std::hash::{BuildHasher, Hasher, RandomState};
use std::sync::LazyLock;

use siphasher::sip128::{Hasher128, SipHasher13};

use super::digests::{Digest, Digests, address_of};
use crate::curried::errors;
use crate::engine::{
    Array, Key, List, Outcome, Store, Str, Text, Token, Value, View, check_interrupt, ensure_stack, list, text,
};

/// The most bytes that stand for one value as they are.
pub const LONGEST: usize = 256;
/// From this many bytes of work on, a digest is worth keeping.
const HEAVY: usize = 1024;
const LONG_LIST: usize = 32;

/// Random for each process, so that nobody can look for two values with one digest.
static FRESH_HASHER: LazyLock<SipHasher13> =
    LazyLock::new(|| SipHasher13::new_with_keys(RandomState::new().hash_one(0), RandomState::new().hash_one(1)));

/// Who is named in the error for an array that contains itself. Without one, such an array ends there.
pub type Subject<'a> = Option<&'a dyn Fn() -> Text>;

pub struct Encoder<'a> {
    subject: Subject<'a>,
    kept: &'a Digests,
    /// The digests that it has made itself, by address. An array can hold the same large value many times.
    made: Option<Store>,
    /// How many bytes were digested.
    work: usize,
    /// How many references were met, and arrays that a `foreach` by reference is in. Whatever has one in it can change
    /// while it is shared.
    changeable: usize,
    pub text: Text,
    /// The objects and resources that were met, or arrays that hold them and cannot change.
    pub identities: List<Value>,
    /// Those of the outermost large values that were met.
    pub digests: List<Digest>,
}

/// The arrays that enclose the value being encoded.
struct Path<'a> {
    array: &'a Array,
    outer: Option<&'a Path<'a>>,
}

impl<'a> Encoder<'a> {
    pub fn new(subject: Subject<'a>, kept: &'a Digests) -> Self {
        let (identities, digests) = (list([]), list([]));
        Self { subject, kept, made: None, work: 0, changeable: 0, text: text!["\0"], identities, digests }
    }

    pub fn argument(&mut self, tag: &str, value: Value) -> Outcome<()> {
        self.text.add(tag);
        self.value(&value, None)
    }

    fn word(&mut self, tag: &str, word: u64) {
        self.text.add(tag).add(&word.to_le_bytes()[..]);
    }

    fn identity(&mut self, tag: &str, identity: u64, value: &Value) {
        self.identities.push(value.clone());
        self.word(tag, identity);
    }

    fn string(&mut self, bytes: &[u8]) {
        self.word("s", bytes.len() as u64);
        if bytes.len() <= LONGEST {
            self.text.add(bytes);
        } else {
            self.work += bytes.len();
            self.text.add(&FRESH_HASHER.hash(bytes).as_bytes()[..]);
        }
    }

    fn value(&mut self, value: &Value, path: Option<&Path>) -> Outcome<()> {
        match value.view() {
            View::Absent | View::Reference => _ = self.text.add("_"),
            View::Null => _ = self.text.add("n"),
            View::Bool(truth) => _ = self.text.add(if truth { "t" } else { "f" }),
            View::Int(number) => self.word("i", number as u64),
            // By its bits: a function can tell 0.0 from -0.0, though `===` cannot.
            View::Float(number) => self.word("d", number.to_bits()),
            View::String(string) if string.bytes().len() < HEAVY => self.string(string.bytes()),
            View::String(_) | View::Array(_) => return self.perhaps_large(value, path),
            View::Object(object) => self.identity("o", object.identity() as u64, value),
            View::Resource(handle) => self.identity("r", handle as u64, value),
        };
        Ok(())
    }

    fn perhaps_large(&mut self, value: &Value, path: Option<&Path>) -> Outcome<()> {
        let address = Token::Number(address_of(value));
        let made = || self.made.as_ref()?.get(address).map(|list| Digest { list });
        let Some(digest) = self.kept.find(address).or_else(made) else { return self.read(value, path) };
        self.text.add(&digest.encoding());
        self.identities.extend(digest.has_identities().then(|| value.clone()));
        self.digests.push(digest);
        Ok(())
    }

    /// Encodes an array or a string from its contents, and makes a digest if that was much work.
    fn read(&mut self, value: &Value, path: Option<&Path>) -> Outcome<()> {
        let (start, work, changeable) = (self.text.bytes().len(), self.work, self.changeable);
        let (identities, digests) = (self.identities.len(), self.digests.len());
        match value.view() {
            View::Array(array) => self.array(array, path)?,
            _ => self.string(value.as_string().map_or(b"", Str::bytes)),
        }
        if self.changeable > changeable {
            self.share_contents(start, identities, digests);
            return Ok(());
        }
        let has_identities = self.identities.len() > identities;
        self.identities.truncate(identities);
        self.identities.extend(has_identities.then(|| value.clone()));
        if self.work - work >= HEAVY {
            let digest = Digest::of(value, &self.text.bytes()[start..], has_identities, self.digests.drain(digests..));
            self.made.get_or_insert_default().keep_first(Token::Number(address_of(value)), digest.list.clone());
            self.digests.push(digest);
        }
        Ok(())
    }

    /// An array that can change cannot stand for its objects and its large values, so those are listed one by one.
    /// Entries share a long list.
    fn share_contents(&mut self, start: usize, identities: usize, digests: usize) {
        if self.identities.len() - identities + self.digests.len() - digests >= LONG_LIST {
            let (objects, parts) = (self.identities.drain(identities..), self.digests.drain(digests..));
            let encoding = &self.text.bytes()[start..];
            let digest = self.kept.find(Token::Bytes(encoding));
            let digest = digest.unwrap_or_else(|| Digest::of_changeable(objects.collect(), encoding, parts));
            self.identities.extend(digest.has_identities().then(|| digest.value()));
            self.digests.push(digest);
        }
    }

    fn array(&mut self, array: &Array, outer: Option<&Path>) -> Outcome<()> {
        ensure_stack()?;
        check_interrupt()?;
        let (start, path, mut hasher) = (self.text.bytes().len(), Path { array, outer }, None);
        self.changeable += usize::from(array.is_being_walked());
        self.word("a", array.len() as u64);
        for (key, element) in array.iter() {
            match key {
                Key::Index(index) => self.word("i", index as u64),
                Key::Name(name) => self.string(name.bytes()),
            };
            if element.is_reference() {
                self.reference(&element, &path)?
            } else {
                self.value(&element, Some(&path))?
            }
            if self.text.bytes().len() - start > LONGEST {
                self.digest_from(start, hasher.get_or_insert_with(|| *FRESH_HASHER));
            }
        }
        if let Some(hasher) = &mut hasher {
            self.digest_from(start, hasher);
            self.text.add("A").add(&hasher.finish128().as_bytes()[..]);
        }
        Ok(())
    }

    fn digest_from(&mut self, start: usize, hasher: &mut SipHasher13) {
        self.work += self.text.bytes().len() - start;
        hasher.write(&self.text.bytes()[start..]);
        self.text.truncate(start);
    }

    /// Through a reference, an array can contain itself, and can change. `array_map` writes even to one with no other
    /// owner.
    #[inline(never)]
    fn reference(&mut self, reference: &Value, path: &Path) -> Outcome<()> {
        let behind = reference.dereferenced();
        let mut enclosing = std::iter::successors(Some(path), |path| path.outer);
        if behind.as_array().is_some_and(|array| enclosing.any(|path| path.array.identity() == array.identity())) {
            return self.subject.map_or(Ok(()), |subject| Err(errors::recursive_key(&subject())));
        }
        self.changeable += 1;
        self.value(&behind, Some(path))
    }
}
