use std::mem::ManuallyDrop;

use super::to_array::ToArray;
use crate::curried::stage::{Callback, Entry, Inner, Need, Nesting, Operation, ending, keys};
use crate::engine::{Array, Boxed, Input, Inputs, Item, Key, List, Outcome, Type, Value, boxed, list};
use crate::functions::inputs::FUNCTION;

ending! {
    pub struct GroupBy {
        function: Callback,
        then: Option<Callback>,
    }
}

impl Operation for GroupBy {
    const NAME: &str = "group_by";
    const INPUTS: &[Input] = &[FUNCTION, Input::optional("then", Type::OptionalCallable, "null")];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { function: inputs.callback(0)?, then: inputs.optional_callback(1)? })
    }

    fn reads_keys(&self) -> bool {
        self.function.takes_key()
    }
}

/// A `$then` that takes the items as they arrive, with a run for each group.
pub struct Streams<'a> {
    then: Inner<'a>,
    /// How many items each group has had, which is the key of its next one.
    sizes: List<i64>,
}

impl Streams<'_> {
    #[inline(always)]
    fn add(&mut self, groups: &mut Array, key: Key, value: &Value) -> Outcome<()> {
        let run = groups.number_at(key, self.sizes.len());
        if run == self.sizes.len() {
            self.start()?;
        }
        let position = ManuallyDrop::new(Value::from(self.sizes[run]));
        self.sizes[run] += 1;
        self.then.add(run, &position, value).map(drop)
    }

    #[inline(never)]
    fn start(&mut self) -> Outcome<()> {
        self.then.start()?;
        self.sizes.push(0);
        Ok(())
    }
}

impl Nesting for GroupBy {
    const RETURNS: Type = Type::Array;
    type Inner<'a> = Option<Boxed<Streams<'a>>>;
    /// For each group, the number of its run if there are streams, and otherwise its list.
    type Progress = Array;

    #[inline(never)]
    fn inner(&self) -> Outcome<Self::Inner<'_>> {
        let Some(then) = &self.then else { return Ok(None) };
        Ok(Inner::of(then.callee(), &ToArray::IMPLIED)?.map(|then| boxed(Streams { then, sizes: list([]) })))
    }

    fn start(&self, _: &mut Self::Inner<'_>) -> Outcome<(Array, Need)> {
        Ok((Array::new(), Need::More))
    }

    #[inline(always)]
    fn accept(&self, streams: &mut Self::Inner<'_>, groups: &mut Array, entry: &mut impl Entry) -> Outcome<Need> {
        let group = self.function.verdict_on(entry)?;
        let key = keys::of(self, &group)?;
        match streams {
            Some(streams) => streams.add(groups, key, entry.value())?,
            None => groups.extend_list_at(key, entry.take_value()),
        }
        Ok(Need::More)
    }

    #[inline(never)]
    fn result(&self, streams: &mut Self::Inner<'_>, groups: Array) -> Outcome {
        let Some(then) = &self.then else { return Ok(groups.into()) };
        let results = groups.try_map(|key, value| match streams {
            Some(streams) => streams.then.result(value.as_int().expect("a group has a number") as usize),
            None => then.result_for(&mut Item { key: key.into(), value }),
        });
        Ok(results?.into())
    }
}
