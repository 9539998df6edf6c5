use crate::curried::arguments::OwnedArgs;
use crate::curried::{errors, fan_out, resolve};
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Key, Kind, List, Outcome, Outline, Parameters, Part, Returns, Str, This,
    Type, list, state, text,
};

state! {
    pub struct Converge {
        after: Callee,
        branches: List<Callee>,
        /// Those of the last branches, if they have any.
        names: List<Str>,
    }
}

impl Builtin for Converge {
    const NAME: &str = "converge";
    const INPUTS: &[Input] = &[Input::required("after", Type::Callable), Input::required("branches", Type::Array)];

    fn run(inputs: Inputs) -> Outcome {
        let mut state = Self { after: inputs.callable(0)?, branches: list([]), names: list([]) };
        for (key, branch) in inputs.array(1)?.iter() {
            match key {
                Key::Index(_) if !state.names.is_empty() => return Err(errors::positional_after_named()),
                Key::Index(_) => {}
                Key::Name(name) => state.names.push(name.clone()),
            }
            let reject = |failure| inputs.unresolved(1, failure, |reason| errors::must_hold_callables(key, reason));
            state.branches.push(resolve::callee(&branch.dereferenced()).map_err(reject)?);
        }
        fan_out::takes(&state.branches).create(state)
    }
}

impl Kind for Converge {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> =
        Parameters::Listed(|this| fan_out::parameters(&this.state().branches, fan_out::Runs::All));

    fn call(this: This<Self>, args: Args) -> Outcome {
        // Two branches of one value are by far the commonest, and need no list.
        if let ([first, second], [], [only], None) =
            (&this.branches[..], &this.names[..], &mut *args.positional, &args.named)
            && this.function().shape().required <= 1
            && !only.is_absent()
        {
            let purpose = args.purpose.intermediate();
            let results = (first.call_one(only.clone(), purpose)?, second.call_one(only.clone(), purpose)?);
            return this.after.call_two(results.0, results.1, args.purpose);
        }
        call_with_any(this, args)
    }

    fn returns(&self) -> Returns<'_> {
        let (after, unnamed) = (self.after.signature(), self.branches.len() - self.names.len());
        let is_required =
            |name: &&Str| after.position_of(name).is_some_and(|position| position < after.shape().required);
        Returns::OfCall(&self.after, unnamed + self.names.iter().filter(is_required).count())
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        let Self { after, branches, names } = this.state();
        let (unnamed, named) = branches.split_at(branches.len() - names.len());
        let named = names.iter().zip(named).map(|(name, branch)| Part::Named(text![name], branch));
        Outline::Wrapper(list([Part::Callee(after), Part::Callees(unnamed)].into_iter().chain(named)))
    }
}

#[inline(never)]
fn call_with_any(this: This<Converge>, args: Args) -> Outcome {
    let mut results = OwnedArgs { positional: fan_out::results(this.function(), &this.branches, &args)?, named: None };
    if !this.names.is_empty() {
        name_the_last(&mut results, &this.names);
    }
    this.after.call(results.as_args(args.purpose))
}

#[inline(never)]
fn name_the_last(results: &mut OwnedArgs, names: &[Str]) {
    let named = results.positional.split_off(results.positional.len() - names.len());
    names.iter().zip(named).for_each(|(name, result)| results.add_named(name, result));
}
