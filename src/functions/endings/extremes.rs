//! `minimum` and `maximum`, which give the value that they compare, and their `_by` forms, which give its item.

use std::cmp::Ordering;

use crate::curried::stage::{Callback, Ending, Entry, Extreme, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Type, Value};
use crate::functions::inputs::OF;

macro_rules! extreme_value {
    ($type:ident, $name:literal, $wanted:expr) => {
        ending! {
            pub struct $type {
                of: Option<Callback>,
            }
        }

        impl Operation for $type {
            const NAME: &str = $name;
            const INPUTS: &[Input] = &[OF];

            fn new(inputs: &Inputs) -> Outcome<Self> {
                Ok(Self { of: inputs.optional_callback(0)? })
            }
        }

        impl Ending for $type {
            type Progress = Extreme;

            #[inline(always)]
            fn accept(&self, extreme: &mut Extreme, entry: &mut impl Entry) -> Outcome<Need> {
                match &self.of {
                    Some(of) => extreme.offer(self, &of.verdict_on(entry)?, $wanted)?,
                    None => extreme.offer(self, entry.value(), $wanted)?,
                };
                Ok(Need::More)
            }

            fn result(&self, extreme: Extreme) -> Outcome {
                Ok(extreme.best)
            }
        }
    };
}

macro_rules! extreme_item {
    ($type:ident, $name:literal, $wanted:expr) => {
        ending! {
            pub struct $type {
                by: Callback,
            }
        }

        impl Operation for $type {
            const NAME: &str = $name;
            const INPUTS: &[Input] = &[Input::required("by", Type::Callable)];

            fn new(inputs: &Inputs) -> Outcome<Self> {
                Ok(Self { by: inputs.callback(0)? })
            }
        }

        impl Ending for $type {
            type Progress = (Extreme, Value);

            #[inline(always)]
            fn accept(&self, (extreme, item): &mut (Extreme, Value), entry: &mut impl Entry) -> Outcome<Need> {
                if extreme.offer(self, &self.by.verdict_on(entry)?, $wanted)? {
                    *item = entry.take_value();
                }
                Ok(Need::More)
            }

            fn result(&self, (_, item): (Extreme, Value)) -> Outcome {
                Ok(item)
            }
        }
    };
}

extreme_value!(Minimum, "minimum", Ordering::Less);
extreme_value!(Maximum, "maximum", Ordering::Greater);
extreme_item!(MinimumBy, "minimum_by", Ordering::Less);
extreme_item!(MaximumBy, "maximum_by", Ordering::Greater);
