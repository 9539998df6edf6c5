use std::cmp::Ordering;
use std::slice;

use crate::curried::ranked::Ranked;
use crate::curried::sorting::{self, Position};
use crate::curried::stage::{Callback, EntryMut, Flow, Operation, Stage, stage};
use crate::curried::{errors, resolve, verdict};
use crate::engine::{
    Array, Boxed, ErrorClass, Input, Inputs, Item, List, Outcome, Part, Repeated, Text, Thrown, Type, Value, View,
    check_interrupt, compare, list, text, throw,
};
use crate::functions::inputs::holds_a_function;

stage! {
    pub struct Sorted {
        /// Each gives one *rank* of an item. Without any, the value is its only rank.
        by: List<Callback>,
        /// One for each rank.
        descending: List<bool>,
        compare: Option<Repeated>,
        limit: Option<usize>,
    }
}

impl Operation for Sorted {
    const NAME: &str = "sorted";
    const INPUTS: &[Input] = &[
        Input::optional("by", Type::OptionalCallables, "null"),
        Input::optional("descending", Type::Flags, "false"),
        Input::optional("compare", Type::OptionalCallable, "null"),
        Input::optional("limit", Type::OptionalInt, "null"),
    ];
    const ALSO_ADVISED: &str = ", and to compare two values, pass it as compare:";

    fn new(inputs: &Inputs) -> Outcome<Self> {
        let (by, descending) = match invokable_objects(inputs.value(0)) {
            Some(by) => directions(inputs, by.len()).map(|descending| (by, descending))?,
            None => (list(one_function(inputs)?), list([inputs.flag(1)?])),
        };
        let compare = inputs.optional_callable(2)?.map(Repeated::new);
        Ok(Self { by, descending, compare, limit: inputs.optional_count(3, 0, usize::MAX)? })
    }

    fn reads_keys(&self) -> bool {
        true
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        let descending = self.descending.contains(&true).then(|| match self.descending.contains(&false) {
            true => text![format_args!("descending: {:?}", &self.descending[..])],
            false => text!["descending: true"],
        });
        let compare = self.compare.iter().map(|compare| Part::Named(text!["compare"], compare.callee()));
        let by = self.by.iter().map(|by| Part::Callee(by.callee()));
        by.chain(descending.map(Part::Word))
            .chain(compare)
            .chain(self.limit.map(|most| Part::Word(text!["limit: ", most])))
    }
}

/// `None` unless it is a list of them, and not empty.
fn invokable_objects(value: &Value) -> Option<List<Callback>> {
    let mut callbacks = list([]);
    for (_, element) in value.as_array().filter(|array| !array.is_empty() && array.is_list())?.iter() {
        let object = Some(element.dereferenced()).filter(|element| element.as_object().is_some())?;
        callbacks.push(Callback::new(resolve::callee(&object).ok()?));
    }
    Some(callbacks)
}

fn one_function(inputs: &Inputs) -> Outcome<Option<Callback>> {
    let Some(array) = inputs.value(0).as_array() else { return inputs.optional_callback(0) };
    let complaint = |reason: &Text| {
        let may_name_fields = array.iter().any(|(_, element)| element.dereferenced().as_string().is_some());
        let advice = match (holds_a_function(inputs.value(0)), may_name_fields) {
            (true, _) => "; several functions must be a list of closures, such as strlen(...) or Curry\\index('name')",
            (false, true) => "; to sort by several fields, pass a list with Curry\\index() for each name",
            (false, false) => "",
        };
        text![&errors::must_be_callable(reason), advice]
    };
    let callee = resolve::callee(inputs.value(0)).map_err(|failure| inputs.unresolved(0, failure, complaint))?;
    Ok(Some(Callback::new(callee)))
}

fn directions(inputs: &Inputs, count: usize) -> Outcome<List<bool>> {
    let Some(array) = inputs.value(1).as_array() else { return Ok(list(std::iter::repeat_n(inputs.flag(1)?, count))) };
    let as_flag =
        |element: &Value| if let View::Bool(flag) = element.dereferenced().view() { Some(flag) } else { None };
    let flags = list(array.iter().map_while(|(_, element)| as_flag(&element)));
    // `Inputs::reject` would take the array for the items.
    let reject = |class, why| errors::bad_argument(class, &inputs.function_name(), 1, Some(b"descending"), &why);
    if flags.len() < array.len() || !array.is_list() {
        return Err(reject(ErrorClass::Type, text!["must be a bool or a list of them"]));
    }
    if flags.len() != count {
        let complaint = text!["must have one bool for each function, so ", count, " and not ", flags.len()];
        return Err(reject(ErrorClass::Value, complaint));
    }
    Ok(flags)
}

impl Stage for Sorted {
    const REORDERS: bool = true;
    /// Boxed, because a recursion has it on the native stack at each level.
    type Progress = Option<Boxed<Ranked>>;

    #[inline(always)]
    fn accept(&self, items: &mut Self::Progress, entry: &mut impl EntryMut) -> Outcome<Flow> {
        let items = &mut **items.get_or_insert_with(Ranked::new);
        let is_out = match &self.by[..] {
            [] => self.is_too_late(items, slice::from_ref(entry.value()))?,
            // Most items of a long source are too late, and this spares their ranks the list.
            [by] => {
                let rank = by.verdict_on(entry)?;
                let is_out = self.is_too_late(items, slice::from_ref(&rank))?;
                if !is_out {
                    items.ranks.push(rank);
                }
                is_out
            }
            _ => self.add_ranks(items, entry)?,
        };
        if is_out {
            return Ok(Flow::Skip);
        }
        self.keep(items, entry.key(), entry.take_value()).and(Ok(Flow::Skip))
    }

    fn finish(&self, items: &mut Self::Progress) -> Outcome<bool> {
        let Some(items) = items.as_deref_mut() else { return Ok(false) };
        items.give_in_order(self.best_of(items)?);
        Ok(true)
    }

    fn more(&self, items: &mut Self::Progress) -> Outcome<Option<Item>> {
        Ok(items.as_mut().and_then(|items| items.next()))
    }

    fn wants_nothing(&self) -> bool {
        self.limit == Some(0)
    }

    fn room_for_results(&self, items: usize) -> Array {
        Array::with_room(items.min(self.limit.unwrap_or(items)))
    }
}

impl Sorted {
    /// With a limit, it sorts and cuts the items whenever it has twice that many. A later item must then beat the last
    /// one that stayed.
    #[inline(never)]
    fn keep(&self, items: &mut Ranked, key: Value, value: Value) -> Outcome<()> {
        items.push(key, value);
        if self.limit.is_some_and(|limit| items.len() / 2 >= limit) {
            items.keep_only(&self.best_of(items)?, self.by.len());
        }
        Ok(())
    }

    /// Whether an item with these ranks would come after the limit.
    #[inline(never)]
    fn is_too_late(&self, items: &Ranked, ranks: &[Value]) -> Outcome<bool> {
        let Some(last) = items.last_kept else { return Ok(false) };
        Ok(self.order_of(items.ranks_of(last, self.by.len()), ranks)?.is_le())
    }

    /// Adds the item's ranks, unless it is too late. Returns true if it is.
    #[inline(always)]
    fn add_ranks(&self, items: &mut Ranked, entry: &mut impl EntryMut) -> Outcome<bool> {
        let start = items.ranks.len();
        for by in &self.by {
            items.ranks.push(by.verdict_on(entry)?);
        }
        let is_out = self.is_too_late(items, &items.ranks[start..])?;
        if is_out {
            items.ranks.truncate(start);
        }
        Ok(is_out)
    }

    /// The positions in sorted order, up to the limit.
    #[inline(never)]
    fn best_of(&self, items: &Ranked) -> Outcome<List<Position>> {
        let width = self.by.len();
        let numbers = (width <= 1 && self.compare.is_none())
            .then(|| sorting::numbers(items.all_ranks(width), self.descending[0]))
            .flatten();
        let order = |left, right| self.order_of(items.ranks_of(left, width), items.ranks_of(right, width));
        let mut positions = numbers.map_or_else(|| sorting::by(items.len(), order), Ok)?;
        positions.truncate(self.limit.unwrap_or(usize::MAX));
        check_interrupt().map(|()| positions)
    }

    #[inline(always)]
    fn order_of(&self, left: &[Value], right: &[Value]) -> Outcome<Ordering> {
        for ((left, right), is_descending) in left.iter().zip(right).zip(&self.descending) {
            let order = match &self.compare {
                Some(function) => self.ask(function, left, right)?,
                None => compare(left, right)?,
            };
            if order.is_ne() {
                return Ok(if *is_descending { order.reverse() } else { order });
            }
        }
        Ok(Ordering::Equal)
    }

    #[inline(never)]
    fn ask(&self, function: &Repeated, left: &Value, right: &Value) -> Outcome<Ordering> {
        let answer = match function.as_curried() {
            Some(_) => verdict::of(|purpose| function.callee().call_two(left.clone(), right.clone(), purpose))?,
            None => function.call([left.clone(), right.clone()])?,
        };
        match answer.view() {
            View::Int(number) => Ok(number.cmp(&0)),
            View::Float(number) => Ok(number.partial_cmp(&0.0).unwrap_or(Ordering::Equal)),
            _ => Err(self.refuse(&answer)),
        }
    }

    #[cold]
    #[inline(never)]
    fn refuse(&self, answer: &Value) -> Thrown {
        let rule = " needs an int or a float from compare, as <=> gives, ";
        throw(ErrorClass::Type, &text![&self.description(), rule, answer.type_name(), " returned"])
    }
}
