use crate::curried::arguments::call_target;
use crate::curried::verdict;
use crate::engine::*;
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
        Ok(Takes::like(&target).draft().build(Self { target, memory: Store::new() }).into())
    }
}

impl Kind for Once {
    const NAME: &str = <Self as Builtin>::NAME;

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        match this.memory.get(RESULT) {
            Some(result) if verdict::is_remembered_step(&this.target, &args, &result) => {
                call_target(this.function(), &this.target, args)
            }
            Some(result) => this.target.warn_as_if_called(args.purpose).map(|()| result),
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
    let (purpose, result) = (args.purpose, call_target(this.function(), &this.target, args)?);
    Ok(if verdict::is_pending_step(&result, purpose) { result } else { this.memory.keep_first(RESULT, result) })
}
