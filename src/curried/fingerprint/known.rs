//! The encodings of large arrays and strings, by their addresses.
//!
//! An entry shares its value. So the address stays that value's, and whoever writes to it makes a copy first. Only what
//! is behind a reference can still change, and that is watched.

use crate::engine::*;

pub struct Known {
    pub encoding: Str,
    /// Whether there are objects or resources in it.
    pub has_identities: bool,
    pub watches: Option<Array>,
}

/// Three values for each reference: an array, its key there, and what was behind it. Holding the reference itself would
/// make PHP treat it as shared. After two nulls comes another such list.
pub struct Watches(List<Value>);

impl Watches {
    pub fn new() -> Self {
        Self(list([]))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn add(&mut self, array: &Array, key: Key, behind: Value) {
        self.0.extend([array.clone().into(), key.into(), behind]);
    }

    pub fn include(&mut self, others: Option<Array>) {
        self.0.extend(others.into_iter().flat_map(|others| [Value::NULL, Value::NULL, others.into()]));
    }

    pub fn take_from(&mut self, start: usize) -> Option<Array> {
        (self.0.len() > start).then(|| self.0.drain(start..).collect())
    }
}

fn triples(watches: &Array) -> impl Iterator<Item = [&Value; 3]> {
    let mut values = watches.iter().map(|(_, value)| value);
    std::iter::from_fn(move || Some([values.next()?, values.next()?, values.next()?]))
}

fn are_unchanged(watches: &Array) -> Outcome<bool> {
    ensure_stack()?;
    check_interrupt()?;
    for [array, key, before] in triples(watches) {
        let now = array.as_array().and_then(|array| array.get(key.as_key()?));
        let is_unchanged = match (now, before.as_array()) {
            (None, Some(others)) => are_unchanged(others)?,
            _ => now.is_some_and(|now| now.dereferenced().is_copy_of(before)),
        };
        if !is_unchanged {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The places in an entry, which is a list.
#[derive(Clone, Copy)]
enum Field {
    Value,
    Encoding,
    HasIdentities,
    Watches,
    /// How many of the value's owners the entry itself accounts for.
    Holds,
}

fn field(entry: &Value, field: Field) -> &Value {
    entry.as_array().and_then(|entry| entry.get(Key::Index(field as i64))).unwrap_or(const { &Value::NULL })
}

fn token_of(value: &Value) -> Token<'static> {
    Token::Number(value.pointer::<u8>() as i64)
}

pub fn look_up(store: &Store, value: &Value) -> Outcome<Option<Known>> {
    let Some(entry) = store.get(token_of(value)) else { return Ok(None) };
    let watches = field(&entry, Field::Watches).as_array().cloned();
    if !watches.as_ref().map_or(Ok(true), are_unchanged)? {
        store.remove(token_of(value));
        return Ok(None);
    }
    let has_identities = field(&entry, Field::HasIdentities).is_truthy();
    Ok(field(&entry, Field::Encoding).as_string().cloned().map(|encoding| Known { encoding, has_identities, watches }))
}

pub fn keep(store: &Store, value: &Value, Known { encoding, has_identities, watches }: Known) {
    let holds = 1 + watches.iter().flat_map(triples).filter(|[array, ..]| array.is_copy_of(value)).count() as i64;
    let entry =
        [value.clone(), encoding.into(), has_identities.into(), watches.map_or(Value::NULL, Value::from), holds.into()];
    sweep(store);
    store.keep_first(token_of(value), Array::from_iter(entry).into());
}

/// Looks at more entries than one call adds, so the unused ones never pile up.
pub fn sweep(store: &Store) {
    for _ in 0..store.len().min(4) {
        let Some(entry) = store.remove_oldest() else { return };
        let (value, holds) = (field(&entry, Field::Value), field(&entry, Field::Holds));
        if value.owners().is_none_or(|owners| !holds.is_copy_of(&(owners as i64).into())) {
            store.keep_first(token_of(value), entry.clone());
        }
    }
}
