//! The variables that Reflection shows for a function.
//!
//! Caches such as Laravel's `once()` tell closures apart by these, and look no deeper than one level for objects. So
//! they are flat: every value that the function holds or that a closure in it captured, and one digest of the rest.

use std::hash::{BuildHasher, DefaultHasher, Hash, Hasher, RandomState};
use std::sync::LazyLock;

use super::fingerprint::{Digests, Fingerprint};
use crate::engine::{
    Array, Callee, Captures, Function, Key, List, Outcome, Outline, Part, Secrecy, Shown, Text, Token, Value, View,
    check_interrupt, list, text,
};

/// Random for each process, so that a digest cannot be checked against a guess elsewhere.
static DIGEST_KEY: LazyLock<RandomState> = LazyLock::new(RandomState::new);

pub fn of(function: Function, which: Captures) -> Outcome<Array> {
    let mut collector = Collector {
        which,
        variables: Array::new(),
        structure: DIGEST_KEY.build_hasher(),
        seen: Array::new(),
        waiting: list([function]),
    };
    while let Some(function) = collector.waiting.pop() {
        check_interrupt()?;
        collector.function(function)?;
    }
    let digest = text![format_args!("{:016x}", collector.structure.finish())];
    collector.add(text!["{function}"], digest.to_str().into());
    Ok(collector.variables)
}

struct Collector<'a> {
    which: Captures,
    variables: Array,
    /// Everything but the values.
    structure: DefaultHasher,
    /// A number for each inner function, so that one used twice is visited once.
    seen: Array,
    waiting: List<Function<'a>>,
}

impl<'a> Collector<'a> {
    fn function(&mut self, function: Function<'a>) -> Outcome<()> {
        function.name().hash(&mut self.structure);
        match function.outline() {
            Outline::Callable(name, callable) => {
                name.bytes().hash(&mut self.structure);
                self.add(text!["{this}"], callable);
            }
            Outline::Applied(target, arguments) => {
                self.callee(target);
                for argument in arguments {
                    let name = match argument.key.view() {
                        View::Int(position) => target.signature().param_at(position as usize).label(),
                        _ => text![argument.key.as_string().map_or(&b""[..], |name| name.bytes())],
                    };
                    self.value(name, argument)?;
                }
            }
            Outline::Wrapper(parts) => {
                for part in parts {
                    match part {
                        Part::Callee(callee) => self.callee(callee),
                        Part::Callees(callees) | Part::Reversed(callees) => {
                            callees.iter().for_each(|callee| self.callee(callee))
                        }
                        Part::Named(name, callee) => {
                            name.bytes().hash(&mut self.structure);
                            self.callee(callee);
                        }
                        Part::Word(word) => word.bytes().hash(&mut self.structure),
                        Part::Value(mut shown) => {
                            self.value(shown.label.take().unwrap_or_else(|| text!["value"]), shown)?
                        }
                    }
                }
            }
        }
        Ok(())
    }

    fn callee(&mut self, callee: &'a Callee) {
        if let Some(inner) = callee.as_curried() {
            let key = Key::Index((inner.identity() / 8) as i64);
            if self.seen.get(key).is_none() {
                self.seen.set(key, (self.seen.len() as i64).into());
                self.waiting.push(inner);
            }
            if let Some(number) = self.seen.get(key).and_then(|number| number.as_int()) {
                number.hash(&mut self.structure);
            }
            return;
        }
        callee.code_identity().bytes().hash(&mut self.structure);
        callee.this().into_iter().for_each(|this| self.add(text!["{this}"], this.into()));
        callee.captures(self.which).names().for_each(|(name, value)| self.add(text![name], value.clone()));
    }

    fn value(&mut self, name: Text, shown: Shown) -> Outcome<()> {
        name.bytes().hash(&mut self.structure);
        match shown.secrecy {
            _ if shown.value.is_absent() => {}
            Secrecy::Public if !shown.value.is_concealed() => self.add(name, shown.value),
            _ => {
                let digest = match Fingerprint::of(None, &Digests::default(), &[shown.value], None)?.token() {
                    Token::Number(number) => DIGEST_KEY.hash_one(number),
                    Token::Bytes(bytes) => DIGEST_KEY.hash_one((bytes.len(), bytes)),
                };
                self.add(name, text![format_args!("<sensitive {digest:016x}>")].to_str().into());
            }
        }
        Ok(())
    }

    fn add(&mut self, mut name: Text, value: Value) {
        while self.variables.get(Key::Name(&name.to_str())).is_some() {
            name.add("#").add(self.variables.len());
        }
        self.variables.set(Key::Name(&name.to_str()), value);
    }
}
