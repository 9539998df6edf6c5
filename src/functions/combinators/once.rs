use crate::curried::arguments::call_target;
use crate::engine::{Args, Builtin, Callee, Input, Inputs, Key, Kind, Outcome, Returns, Store, Takes, This, state};
use crate::functions::inputs::FUNCTION;

const RESULT: Key = Key::Index(0);

state! {
    pub struct Once {
        target: Callee,
        memory: Store,
    }
}

impl Builtin for Once {
    const NAME: &str = "once";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let target = inputs.callable(0)?;
        Ok(Takes::like(&target).draft().build(Self { target, memory: Store::new() }).into())
    }
}

impl Kind for Once {
    const NAME: &str = <Self as Builtin>::NAME;

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        match this.memory.get(RESULT) {
            Some(result) => this.target.warn_as_if_called(args.purpose).map(|()| result),
            None => call_and_remember(this, args),
        }
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Of(&self.target)
    }
}

#[inline(never)]
fn call_and_remember(this: This<Once>, args: Args) -> Outcome {
    Ok(this.memory.keep_first(RESULT, call_target(this.function(), &this.target, args)?))
}
