//! Turns values into a short cache key, which is equal exactly when the values are identical by `===`.
//!
//! A single integer or short string is its own key. Anything else is encoded in a string that starts with a NUL.

mod digests;
mod encoder;

use digests::token_of;
pub use digests::{Digest, Digests};
pub use encoder::Subject;
use encoder::{Encoder, LONGEST};

use super::arguments::OwnedArgs;
use super::describe;
use crate::engine::{Args, Array, Function, List, Outcome, Purpose, Token, Value, View, list};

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

pub struct Fingerprint {
    /// The only value, if that is its own token, or else the encoding.
    key: Value,
    /// What keeps its objects and resources alive, so that their identities are not used again.
    pub(super) identities: Option<Array>,
    /// Those of the large arrays and strings among the values.
    pub(super) digests: List<Digest>,
}

impl Fingerprint {
    #[inline(never)]
    pub fn of_call(function: Function, kept: &Digests, args: &Args) -> Outcome<Self> {
        if args.named.is_none() {
            return Self::of(Some(&|| describe::for_message(function)), kept, args.positional, None);
        }
        // A name and its position are the same argument.
        let placed = OwnedArgs::placed(function.signature(), OwnedArgs::copy_of(args).as_args(Purpose::Intermediate))?;
        Self::of(Some(&|| describe::for_message(function)), kept, &placed.positional, placed.named)
    }

    pub fn of(subject: Subject, kept: &Digests, values: &[Value], named: Option<Array>) -> Outcome<Self> {
        if let ([only], None) = (values, &named) {
            let only = only.dereferenced();
            if own_token(&only).is_some() {
                return Ok(Self { key: only, identities: None, digests: list([]) });
            }
        }
        let mut encoder = Encoder::new(subject, kept);
        values.iter().try_for_each(|value| encoder.argument("", value.dereferenced()))?;
        named.map_or(Ok(()), |named| encoder.argument(":", named.into()))?;
        let Encoder { text, identities, digests, .. } = encoder;
        let identities = (!identities.is_empty()).then(|| identities.into_iter().collect());
        Ok(Self { key: text.to_str().into(), identities, digests })
    }

    pub fn token(&self) -> Token<'_> {
        token_of(&self.key)
    }

    /// What must live for as long as the token is in use, or null.
    pub(super) fn anchor(&self) -> Value {
        self.identities.clone().map_or(Value::NULL, Value::from)
    }
}
