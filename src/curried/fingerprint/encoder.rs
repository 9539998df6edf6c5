//! Writes values so that only identical ones read alike. Whatever is long is replaced by a keyed digest of 128 bits.

use std::hash::{BuildHasher, Hasher, RandomState};
use std::sync::LazyLock;

use siphasher::sip128::{Hasher128, SipHasher13};

use super::known::{self, Known, Watches};
use crate::curried::errors;
use crate::engine::*;

/// The most bytes that stand for one value as they are.
pub const LONGEST: usize = 256;
/// From this many bytes of work on, a digest is worth keeping.
const HEAVY: usize = 1024;

/// Random for each process, so that nobody can look for two values with one digest.
static FRESH_HASHER: LazyLock<SipHasher13> =
    LazyLock::new(|| SipHasher13::new_with_keys(RandomState::new().hash_one(0), RandomState::new().hash_one(1)));

/// Who is named in the error for an array that contains itself. Without one, such an array ends there.
pub type Subject<'a> = Option<&'a dyn Fn() -> Text>;

pub struct Encoder<'a> {
    subject: Subject<'a>,
    known: &'a Store,
    text: Text,
    /// How many bytes were digested.
    work: usize,
    /// The objects and resources that were met, or what holds them.
    identities: List<Value>,
    /// How many arrays were met that may change in place. Nothing that has one in it is kept.
    unsteady: usize,
    watches: Watches,
    held: Option<Array>,
}

/// The arrays that enclose the value being encoded.
struct Path<'a> {
    array: &'a Array,
    outer: Option<&'a Path<'a>>,
}

impl<'a> Encoder<'a> {
    pub fn new(subject: Subject<'a>, known: &'a Store) -> Self {
        Self {
            subject,
            known,
            text: text!["\0"],
            work: 0,
            identities: list([]),
            unsteady: 0,
            watches: Watches::new(),
            held: None,
        }
    }

    pub fn argument(&mut self, tag: &str, value: Value) -> Outcome<()> {
        self.text.add(tag);
        self.value(&value, None)?;
        let watches = self.watches.take_from(0);
        if !self.identities.is_empty() {
            let (held, identities) = (self.held.get_or_insert_with(Array::new), self.identities.drain(..));
            if self.unsteady > 0 {
                identities.for_each(|holder| held.push(holder));
            } else {
                // What is behind a reference may be replaced, so it is held as it is now.
                [value].into_iter().chain(watches.map(Value::from)).for_each(|holder| held.push(holder));
            }
        }
        Ok(())
    }

    pub fn finish(self) -> (Text, Option<Array>) {
        (self.text, self.held)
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
            View::String(_) | View::Array(_) => return self.perhaps_known(value, path),
            View::Object(object) => self.identity("o", object.identity() as u64, value),
            View::Resource(handle) => self.identity("r", handle as u64, value),
        };
        Ok(())
    }

    fn perhaps_known(&mut self, value: &Value, path: Option<&Path>) -> Outcome<()> {
        if let Some(known) = known::look_up(self.known, value)? {
            self.text.add(&known.encoding);
            if known.has_identities {
                self.identities.extend([value.clone()].into_iter().chain(known.watches.clone().map(Value::from)));
            }
            self.watches.include(known.watches);
            return Ok(());
        }
        let (start, work, identities, watches) =
            (self.text.bytes().len(), self.work, self.identities.len(), self.watches.len());
        let unsteady = self.unsteady;
        match value.view() {
            View::Array(array) => self.array(array, path)?,
            _ => self.string(value.as_string().map_or(b"", |string| string.bytes())),
        }
        // One element among very many is not worth it: they would have to be walked all the same.
        if self.unsteady == unsteady && self.work - work >= HEAVY.max(path.map_or(0, |path| 16 * path.array.len())) {
            let known = Known {
                encoding: Str::new(&self.text.bytes()[start..]),
                has_identities: self.identities.len() > identities,
                watches: self.watches.take_from(watches),
            };
            self.watches.include(known.watches.clone());
            known::keep(self.known, value, known);
        }
        Ok(())
    }

    fn array(&mut self, array: &Array, outer: Option<&Path>) -> Outcome<()> {
        ensure_stack()?;
        check_interrupt()?;
        let (start, path, mut hasher) = (self.text.bytes().len(), Path { array, outer }, None);
        self.unsteady += usize::from(array.is_being_walked());
        self.word("a", array.len() as u64);
        for (key, element) in array.iter() {
            match key {
                Key::Index(index) => self.word("i", index as u64),
                Key::Name(name) => self.string(name.bytes()),
            };
            if element.is_reference() {
                self.reference(key, element, &path)?
            } else {
                self.value(element, Some(&path))?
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

    /// Through a reference, an array can contain itself, and can change. `array_map` writes even to one with no other owner.
    #[inline(never)]
    fn reference(&mut self, key: Key, reference: &Value, path: &Path) -> Outcome<()> {
        let behind = reference.dereferenced();
        let mut enclosing = std::iter::successors(Some(path), |path| path.outer);
        if behind.as_array().is_some_and(|array| enclosing.any(|path| path.array.identity() == array.identity())) {
            return self.subject.map_or(Ok(()), |subject| Err(errors::recursive_key(&subject())));
        }
        self.watches.add(path.array, key, behind.clone());
        self.value(&behind, Some(path))
    }
}
