//! A short token that is equal exactly when the values are strictly identical.
//!
//! One integer or short string is its own token. Anything else is encoded in a string that starts with a NUL.

mod encoder;
mod known;

use encoder::{Encoder, LONGEST, Subject};

use super::arguments::OwnedArgs;
use super::describe;
use crate::engine::*;

#[inline(always)]
pub fn own_token(value: &Value) -> Option<Token<'_>> {
    match value.view() {
        View::Int(number) => Some(Token::Number(number)),
        View::String(string) if string.bytes().len() <= LONGEST && !string.bytes().starts_with(b"\0") => {
            Some(Token::Bytes(string.bytes()))
        }
        _ => None,
    }
}

/// Lets go of some of the large values in `known` that nothing else uses any more.
pub fn tidy(known: &Store) {
    known::sweep(known);
}

pub struct Fingerprint {
    /// The only value, if that is its own token, or else the encoding.
    key: Value,
    /// What keeps the objects and resources alive. An entry holds it, so that their identities are not used again.
    pub held: Option<Array>,
}

impl Fingerprint {
    /// `known` keeps the digests of large values from one call to the next.
    #[inline(never)]
    pub fn of_call(function: Function, known: &Store, args: &Args) -> Outcome<Self> {
        if args.named.is_none() {
            return Self::of(Some(&|| describe::for_message(function)), known, args.positional, None);
        }
        // A name and its position are the same argument.
        let placed = OwnedArgs::placed(function.signature(), OwnedArgs::copy_of(args).as_args(Purpose::Intermediate))?;
        Self::of(Some(&|| describe::for_message(function)), known, &placed.positional, placed.named)
    }

    pub fn of(subject: Subject, known: &Store, values: &[Value], named: Option<Array>) -> Outcome<Self> {
        if let ([only], None) = (values, &named) {
            let only = only.dereferenced();
            if own_token(&only).is_some() {
                return Ok(Self { key: only, held: None });
            }
        }
        let mut encoder = Encoder::new(subject, known);
        values.iter().try_for_each(|value| encoder.argument("", value.dereferenced()))?;
        named.map_or(Ok(()), |named| encoder.argument(":", named.into()))?;
        let (encoding, held) = encoder.finish();
        Ok(Self { key: encoding.to_str().into(), held })
    }

    pub fn token(&self) -> Token<'_> {
        match self.key.view() {
            View::Int(number) => Token::Number(number),
            _ => Token::Bytes(self.key.as_string().map_or(b"", Str::bytes)),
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
