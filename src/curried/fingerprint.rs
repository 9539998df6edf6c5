//! A key that is equal exactly when the values are strictly identical.
//!
//! One integer or string is its own key. Anything else is encoded in a string that starts with a NUL.

use super::arguments::OwnedArgs;
use super::errors;
use crate::engine::{
    Args, Array, Function, Key, Outcome, Purpose, Text, Value, View, check_interrupt, ensure_stack, text,
};

#[inline(always)]
pub fn simple<'a>(args: &'a Args) -> Option<Key<'a>> {
    match &*args.positional {
        [only] if args.named.is_none() => own_key(only),
        _ => None,
    }
}

#[inline(always)]
fn own_key(value: &Value) -> Option<Key<'_>> {
    match value.view() {
        View::Int(number) => Some(Key::Index(number)),
        View::String(string) if !string.bytes().starts_with(b"\0") => Some(Key::Name(string)),
        _ => None,
    }
}

pub struct Fingerprint {
    key: Value,
    /// The objects and resources in the key. The cache entry holds them, so their identities are not reused.
    held: Option<Array>,
}

/// The arrays that enclose the one being encoded.
struct Path<'a> {
    array: usize,
    outer: Option<&'a Path<'a>>,
}

impl Fingerprint {
    #[inline(never)]
    pub fn of(function: Function, args: &Args) -> Outcome<Self> {
        match args.named {
            None => Self::of_placed(function, args),
            // A name and its position are the same argument.
            Some(_) => {
                let mut placed =
                    OwnedArgs::placed(function.signature(), OwnedArgs::copy_of(args).as_args(Purpose::Step))?;
                Self::of_placed(function, &placed.as_args(Purpose::Step))
            }
        }
    }

    fn of_placed(function: Function, args: &Args) -> Outcome<Self> {
        if let ([only], None) = (&*args.positional, &args.named) {
            let key = only.dereferenced();
            if own_key(&key).is_some() {
                return Ok(Self { key, held: None });
            }
        }
        let mut encoder = Encoder { function: Some(function), text: text!["\0"], held: None };
        args.positional.iter().try_for_each(|argument| encoder.value(argument, None))?;
        if let Some(named) = &args.named {
            encoder.text.add(":");
            encoder.array(named, None)?;
        }
        Ok(Self { key: encoder.text.to_str().into(), held: encoder.held })
    }

    /// The encoding of one value, in which an array that contains itself ends there.
    pub fn lenient(value: &Value) -> Outcome<Text> {
        let mut encoder = Encoder { function: None, text: Text::new(), held: None };
        encoder.value(value, None).map(|()| encoder.text)
    }

    pub fn key(&self) -> Key<'_> {
        match self.key.view() {
            View::String(string) => Key::Name(string),
            View::Int(number) => Key::Index(number),
            _ => unreachable!("a key is a string or an integer"),
        }
    }

    pub fn entry_for(&self, result: Value) -> Value {
        match &self.held {
            Some(held) => Array::from_iter([result, held.clone().into()]).into(),
            None => result,
        }
    }

    pub fn result_in(&self, entry: Value) -> Value {
        let wrapped = entry.as_array().filter(|_| self.held.is_some()).and_then(|pair| pair.get(Key::Index(0)));
        wrapped.cloned().unwrap_or(entry)
    }
}

struct Encoder<'a> {
    /// The function that refuses a recursive array, if any does.
    function: Option<Function<'a>>,
    text: Text,
    held: Option<Array>,
}

impl Encoder<'_> {
    fn word(&mut self, tag: &str, word: u64) -> &mut Text {
        self.text.add(tag).add(&word.to_le_bytes()[..])
    }

    fn string(&mut self, bytes: &[u8]) -> &mut Text {
        self.word("s", bytes.len() as u64).add(bytes)
    }

    fn identity(&mut self, tag: &str, identity: u64, value: &Value) -> &mut Text {
        self.held.get_or_insert_with(Array::new).push(value.clone());
        self.word(tag, identity)
    }

    fn value(&mut self, value: &Value, path: Option<&Path>) -> Outcome<()> {
        match value.view() {
            View::Absent => self.text.add("_"),
            View::Null => self.text.add("n"),
            View::Bool(truth) => self.text.add(if truth { "t" } else { "f" }),
            View::Int(number) => self.word("i", number as u64),
            // By its bits: a function can tell 0.0 from -0.0, though `===` cannot.
            View::Float(number) => self.word("d", number.to_bits()),
            View::String(string) => self.string(string.bytes()),
            View::Object(object) => self.identity("o", object.identity() as u64, value),
            View::Resource(handle) => self.identity("r", handle as u64, value),
            View::Array(array) => return self.array(array, path),
            View::Reference => {
                // Only through a reference can an array contain itself.
                let behind = value.dereferenced();
                let mut enclosing = std::iter::successors(path, |path| path.outer);
                if behind.as_array().is_some_and(|array| enclosing.any(|path| path.array == array.identity())) {
                    return self.function.map_or(Ok(()), |function| Err(errors::recursive_key(function)));
                }
                return self.value(&behind, path);
            }
        };
        Ok(())
    }

    fn array(&mut self, array: &Array, outer: Option<&Path>) -> Outcome<()> {
        ensure_stack()?;
        check_interrupt()?;
        self.word("a", array.len() as u64);
        let path = Path { array: array.identity(), outer };
        array.iter().try_for_each(|(key, element)| {
            match key {
                Key::Index(index) => self.word("i", index as u64),
                Key::Name(name) => self.string(name.bytes()),
            };
            self.value(element, Some(&path))
        })
    }
}
