use crate::curried::fingerprint::{self, Fingerprint};
use crate::curried::stage::{Callback, Entry, Flow, Stage};
use crate::engine::*;

state! {
    pub struct Unique {
        by: Option<Callback>,
    }
}

fields! {
    #[derive(Default)]
    pub struct Progress {
        seen: Store,
        /// The digests of the large values that it has met.
        known: Store,
    }
}

impl Unique {
    #[inline(never)]
    fn is_new(&self, Progress { seen, known }: &Progress, identity: Value) -> Outcome<bool> {
        let fingerprint = Fingerprint::of(Some(&|| self.description()), known, &[identity], None)?;
        let before = seen.len();
        seen.keep_first(fingerprint.token(), fingerprint.entry_for(Value::NULL));
        fingerprint::tidy(known);
        Ok(seen.len() > before)
    }
}

impl Stage for Unique {
    const NAME: &str = "unique";
    const INPUTS: &[Input] = &[Input::optional("by", Type::OptionalCallable, "null")];
    type Progress = Progress;

    fn new(inputs: &Inputs) -> Outcome<Self> {
        Ok(Self { by: inputs.optional_callback(0)? })
    }

    #[inline(always)]
    fn accept(&self, progress: &mut Progress, entry: &mut impl Entry) -> Outcome<Flow> {
        let identity = if let Some(by) = &self.by { by.verdict_on(entry)? } else { entry.value().clone() };
        Ok(if self.is_new(progress, identity)? { Flow::Pass } else { Flow::Skip })
    }

    fn callback(&self) -> Option<&Callback> {
        self.by.as_ref()
    }
}
