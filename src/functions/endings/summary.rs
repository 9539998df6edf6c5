use super::to_array::ToArray;
use super::to_list::ToList;
use crate::curried::stage::{Entry, Inner, Need, Nesting, Operation, ending};
use crate::curried::{errors, resolve};
use crate::engine::{Array, Callee, Input, Inputs, Key, List, Outcome, Part, Type, Value, list, text};

ending! {
    pub struct Summary {
        /// Each with its key.
        functions: List<(Value, Callee)>,
    }
}

impl Summary {
    fn keys(&self) -> impl Iterator<Item = Key<'_>> {
        self.functions.iter().filter_map(|(key, _)| key.as_key())
    }
}

impl Operation for Summary {
    const NAME: &str = "summary";
    const INPUTS: &[Input] = &[Input::required("functions", Type::Array)];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        let mut functions = list([]);
        for (key, function) in inputs.array(0)?.iter() {
            let reject = |failure| inputs.unresolved(0, failure, |reason| errors::must_hold_callables(key, reason));
            functions.push((key.into(), resolve::callee(&function.dereferenced()).map_err(reject)?));
        }
        Ok(Self { functions })
    }

    fn reads_keys(&self) -> bool {
        true
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        self.keys().zip(&self.functions).zip(0..).map(|((key, (_, function)), position)| match key {
            Key::Index(index) if index == position => Part::Callee(function),
            Key::Index(index) => Part::Named(text![index], function),
            Key::Name(name) => Part::Named(text![name], function),
        })
    }

    fn has_secret_items(&self) -> bool {
        self.functions.iter().any(|(_, function)| function.signature().is_sensitive_at(0))
    }
}

pub struct Columns<'a> {
    all: List<Inner<'a>>,
    runs: usize,
}

impl<'a> Columns<'a> {
    /// Does the same to each, and says whether any needs more.
    #[inline(always)]
    fn each(&mut self, mut action: impl FnMut(&mut Inner<'a>) -> Outcome<Need>) -> Outcome<Need> {
        let mut need = Need::Enough;
        for column in &mut self.all {
            if action(column)? == Need::More {
                need = Need::More;
            }
        }
        Ok(need)
    }
}

impl Nesting for Summary {
    const RETURNS: Type = Type::Array;
    type Inner<'a> = Columns<'a>;
    /// The number of the run.
    type Progress = usize;

    #[inline(never)]
    fn inner(&self) -> Outcome<Columns<'_>> {
        let mut all = list([]);
        for (_, function) in &self.functions {
            all.push(Inner::of(function, &ToArray::IMPLIED)?.map_or_else(|| Inner::after(&ToList {}, function), Ok)?);
        }
        Ok(Columns { all, runs: 0 })
    }

    #[inline(never)]
    fn start(&self, columns: &mut Columns) -> Outcome<(usize, Need)> {
        columns.runs += 1;
        Ok((columns.runs - 1, columns.each(Inner::start)?))
    }

    #[inline(always)]
    fn accept(&self, columns: &mut Columns, run: &mut usize, entry: &mut impl Entry) -> Outcome<Need> {
        let (key, value) = (entry.key(), entry.value());
        columns.each(|column| column.add(*run, &key, value))
    }

    #[inline(always)]
    fn result(&self, columns: &mut Columns, run: usize) -> Outcome {
        let mut results = Array::with_room(columns.all.len());
        for (key, column) in self.keys().zip(&mut columns.all) {
            results.set(key, column.result(run)?);
        }
        Ok(results.into())
    }
}
