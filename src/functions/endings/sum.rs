use crate::curried::stage::{Callback, Ending, Entry, Need, Operation, Total, ending};
use crate::engine::{Input, Inputs, Outcome};
use crate::functions::inputs::OF;

ending! {
    pub struct Sum {
        of: Option<Callback>,
    }
}

impl Operation for Sum {
    const NAME: &str = "sum";
    const INPUTS: &[Input] = &[OF];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { of: inputs.optional_callback(0)? })
    }
}

impl Ending for Sum {
    type Progress = Total;

    #[inline(always)]
    fn accept(&self, total: &mut Total, entry: &mut impl Entry) -> Outcome<Need> {
        match &self.of {
            Some(of) => total.add(self, &of.verdict_on(entry)?)?,
            None => total.add(self, entry.value())?,
        };
        Ok(Need::More)
    }

    fn result(&self, Total(sum): Total) -> Outcome {
        Ok(sum)
    }
}
