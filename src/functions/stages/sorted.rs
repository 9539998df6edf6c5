use crate::curried::stage::{Callback, Entry, Flow, Operation, Stage, stage};
use crate::engine::{
    Array, Input, Inputs, Item, List, Outcome, Part, Type, Value, fields, list, sorted_positions, text,
};

stage! {
    pub struct Sorted {
        by: Option<Callback>,
        is_descending: bool,
    }
}

fields! {
    pub struct Progress {
        /// The keys and the values, as they came.
        items: List<(Value, Value)>,
        /// What each is compared by.
        ranks: List<Value>,
        /// The positions of those that it has still to give, the next one last.
        waiting: List<usize>,
    }
}

impl Default for Progress {
    fn default() -> Self {
        Self { items: list([]), ranks: list([]), waiting: list([]) }
    }
}

impl Operation for Sorted {
    const NAME: &str = "sorted";
    const INPUTS: &[Input] =
        &[Input::optional("by", Type::OptionalCallable, "null"), Input::optional("descending", Type::Bool, "false")];
    const ALSO_ADVISED: &str = ", and to compare two values, pass it as compare:";

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { by: inputs.optional_callback(0)?, is_descending: inputs.flag(1)? })
    }

    fn reads_keys(&self) -> bool {
        true
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        let order = self.is_descending.then(|| Part::Word(text!["descending: true"]));
        self.by.iter().map(|by| Part::Callee(by.callee())).chain(order)
    }
}

impl Stage for Sorted {
    type Progress = Progress;

    #[inline(always)]
    fn accept(&self, progress: &mut Progress, entry: &mut impl Entry) -> Outcome<Flow> {
        let rank = if let Some(by) = &self.by { by.verdict_on(entry)? } else { entry.value().clone() };
        progress.ranks.push(rank);
        progress.items.push((entry.key(), entry.take_value()));
        Ok(Flow::Skip)
    }

    fn finish(&self, progress: &mut Progress) -> Outcome<bool> {
        progress.waiting = sorted_positions(&progress.ranks, self.is_descending)?;
        progress.waiting.reverse();
        progress.ranks = list([]);
        Ok(true)
    }

    fn more(&self, Progress { items, waiting, .. }: &mut Progress) -> Outcome<Option<Item>> {
        Ok(waiting.pop().map(|position| Item { key: items[position].0.take(), value: items[position].1.take() }))
    }

    fn room_for_results(&self, items: usize) -> Array {
        Array::with_room(items)
    }
}
