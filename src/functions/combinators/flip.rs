use crate::curried::arguments::{covers, require, with_names_placed};
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Kind, Listed, Outcome, Parameters, Returns, Shape, Takes, This, Value, state,
};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Flip {
        target: Callee,
    }
}

fn swapped(position: usize) -> usize {
    if position < 2 { 1 - position } else { position }
}

impl Builtin for Flip {
    const NAME: &str = "flip";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let target = inputs.callable(0)?;
        let own = target.shape();
        let both_are_optional = own.required == 0 && own.declared >= 2;
        let shape = Shape {
            required: if both_are_optional { 0 } else { own.required.max(2) },
            declared: own.declared.max(2),
            ..own
        };
        Takes::reordered(&target, shape, swapped).create(Self { target })
    }
}

impl Kind for Flip {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        let target = this.state().target.signature();
        Listed::from(
            target,
            (0..this.function().shape().declared).map(|position| target.param_at(swapped(position))),
            target.variadic(),
        )
    });

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        if let ([first, second], None) = (&mut *args.positional, &args.named)
            && this.function().shape().required <= 2
            && !first.is_absent()
            && !second.is_absent()
        {
            return this.target.call_two(second.take(), first.take(), args.purpose);
        }
        call_with_any(this, args)
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Of(&self.target)
    }
}

#[inline(never)]
fn call_with_any(this: This<Flip>, args: Args) -> Outcome {
    with_names_placed(this.function(), args, |args| swap(this, args))
}

fn swap(this: This<Flip>, args: Args) -> Outcome {
    if !covers(&args, this.function().shape().required) && !this.target.waits() {
        require(this.function(), &args)?;
    }
    // A single argument is the second, behind a skipped first.
    let count = if args.positional.len() == 1 { 2 } else { args.positional.len() };
    this.target.call_each(count, args.named, args.purpose, |position| {
        args.positional.get_mut(swapped(position)).map_or(Value::ABSENT, Value::take)
    })
}
