use crate::curried::stage::{Ending, Entry, Need, Operation, ending, keys};
use crate::engine::{Array, Input, Inputs, Outcome, Type};

ending! {
    pub struct ToArray {
        is_implied: bool,
    }
}

impl ToArray {
    /// It follows the stages inside `group_by` or `summary` that have no ending.
    pub const IMPLIED: Self = Self { is_implied: true };

    fn advice(&self) -> &'static str {
        match self.is_implied {
            true => "to_list() to keep every value; to_array() is implied after the stages in group_by() or summary()",
            false => "to_list() to keep every value",
        }
    }
}

impl Operation for ToArray {
    const NAME: &str = "to_array";
    const INPUTS: &[Input] = &[];

    fn new(_: &Inputs) -> Outcome<Self> {
        Ok(Self { is_implied: false })
    }

    fn reads_keys(&self) -> bool {
        true
    }
}

impl Ending for ToArray {
    const RETURNS: Type = Type::Array;
    type Progress = Array;

    #[inline(always)]
    fn accept(&self, array: &mut Array, entry: &mut impl Entry) -> Outcome<Need> {
        let given = entry.key();
        let key = keys::of(self, &given)?;
        if array.append(key, entry.take_value()) {
            Ok(Need::More)
        } else {
            Err(keys::repeated(self, key, self.advice()))
        }
    }

    fn result(&self, array: Array) -> Outcome {
        Ok(array.into())
    }
}
