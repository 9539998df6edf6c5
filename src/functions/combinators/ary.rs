use crate::curried::arguments::{OwnedArgs, call_target};
use crate::engine::{
    Args, Array, Builtin, Callee, Input, Inputs, Kind, Listed, Outcome, Outline, Parameters, Part, Rest, Returns,
    Shape, Takes, This, Type, Value, list, state, text,
};
use crate::functions::inputs::{FUNCTION, LIMIT};

state! {
    pub struct Ary {
        target: Callee,
        /// How many arguments get through.
        most: usize,
    }
}

impl Builtin for Ary {
    const NAME: &str = "ary";
    const INPUTS: &[Input] = &[FUNCTION, Input::required("n", Type::Int)];

    fn run(inputs: Inputs) -> Outcome {
        let (target, most) = (inputs.callable(0)?, inputs.count(1, 0, LIMIT)?);
        let own = target.shape();
        let declared = if own.variadic { most } else { most.min(own.declared) };
        let shape = Shape { required: own.required.min(declared), declared, variadic: false };
        Takes::picked(shape, target.takes_references()).create(Self { target, most })
    }
}

impl Kind for Ary {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(parameters);

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        let count = args.positional.len().min(this.most);
        let args = Args { positional: &mut args.positional[..count], ..args };
        if args.named.is_none() {
            call_target(this.function(), &this.target, args)
        } else {
            call_with_names(this, args)
        }
    }

    fn returns(&self) -> Returns<'_> {
        if self.most < self.target.shape().required {
            Returns::OfCall(&self.target, 0)
        } else {
            Returns::Of(&self.target)
        }
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list([Part::Callee(&this.state().target), Part::Word(text![this.most])]))
    }
}

fn parameters(this: This<'_, Ary>) -> Listed<'_> {
    let (target, declared) = (this.state().target.signature(), this.function().shape().declared);
    // A name gets through to a parameter that is not shown.
    let sensitive = target.rest().sensitive || target.params().skip(declared).any(|param| param.sensitive);
    let params = (0..declared).map(|position| target.param_at(position));
    Listed { rest: Rest { sensitive, by_reference: false }, ..Listed::from(target, params, None) }
}

#[inline(never)]
fn call_with_names(this: This<Ary>, args: Args) -> Outcome {
    let room = this.most - args.positional.iter().filter(|value| !value.is_absent()).count();
    let mut kept = OwnedArgs { positional: list(args.positional.iter_mut().map(Value::take)), named: None };
    args.named.into_iter().flat_map(Array::take_names).take(room).for_each(|(name, value)| kept.add_named(name, value));
    call_target(this.function(), &this.target, kept.as_args(args.purpose))
}
