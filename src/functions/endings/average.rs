use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, Total, ending};
use crate::engine::{Input, Inputs, Outcome, Value};
use crate::functions::inputs::OF;

ending! {
    pub struct Average {
        of: Option<Callback>,
    }
}

impl Operation for Average {
    const NAME: &str = "average";
    const INPUTS: &[Input] = &[OF];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { of: inputs.optional_callback(0)? })
    }
}

impl Ending for Average {
    type Progress = (Total, i64);

    #[inline(always)]
    fn accept(&self, (total, count): &mut (Total, i64), entry: &mut impl Entry) -> Outcome<Need> {
        *count += i64::from(match &self.of {
            Some(of) => total.add(self, &of.verdict_on(entry)?)?,
            None => total.add(self, entry.value())?,
        });
        Ok(Need::More)
    }

    fn result(&self, (Total(sum), count): (Total, i64)) -> Outcome {
        if count == 0 { Ok(Value::NULL) } else { sum.divided_by(&count.into()) }
    }
}
