use crate::curried::applied::recalled;
use crate::curried::arguments::call_target;
use crate::engine::{Args, Builtin, Callee, Input, Inputs, Kind, Outcome, Returns, Store, Takes, This, Token, state};
use crate::functions::inputs::FUNCTION;

const RESULT: Token = Token::Number(0);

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
        Takes::like(&target).create(Self { target, memory: Store::new() })
    }
}

impl Kind for Once {
    const NAME: &str = <Self as Builtin>::NAME;

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        match this.memory.get(RESULT) {
            Some(result) => this.target.warn_as_if_called(args.purpose).map(|()| recalled(result, args.purpose)),
            None => call_and_remember(this, args),
        }
    }

    fn returns(&self) -> Returns<'_> {
        // An earlier call may have been short of arguments.
        Returns::OfCall(&self.target, 0)
    }
}

#[inline(never)]
fn call_and_remember(this: This<Once>, args: Args) -> Outcome {
    let args = Args { purpose: args.purpose.kept(), ..args };
    Ok(this.memory.keep_first(RESULT, call_target(this.function(), &this.target, args)?))
}
