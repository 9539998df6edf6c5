use crate::curried::stage::{Ending, Entry, Need, Operation, ending};
use crate::engine::{Input, Inputs, Outcome, Part, Secrecy, Shown, Str, Text, Type, text};

ending! {
    pub struct Joined {
        separator: Str,
    }
}

impl Operation for Joined {
    const NAME: &str = "joined";
    const INPUTS: &[Input] = &[Input::optional("separator", Type::String, "''")];

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { separator: if inputs.args.positional.is_empty() { Str::new(b"") } else { inputs.string(0)? } })
    }

    fn parts(&self) -> impl IntoIterator<Item = Part<'_>> {
        let separator = Some(&self.separator).filter(|separator| !separator.bytes().is_empty());
        separator.map(|separator| Part::Value(Shown::new(&separator.clone().into(), Secrecy::Public)))
    }
}

impl Ending for Joined {
    const RETURNS: Type = Type::String;
    /// `None` until the first item.
    type Progress = Option<Text>;

    fn accept(&self, joined: &mut Option<Text>, entry: &mut impl Entry) -> Outcome<Need> {
        let piece = entry.value().cast_to_string()?;
        match joined {
            Some(joined) => _ = joined.add(&self.separator).add(&piece),
            None => *joined = Some(text![&piece]),
        }
        Ok(Need::More)
    }

    fn result(&self, joined: Option<Text>) -> Outcome {
        Ok(joined.unwrap_or_default().to_str().into())
    }
}
