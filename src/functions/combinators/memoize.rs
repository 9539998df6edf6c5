use crate::curried::arguments::{call_target, forward_copies, require_for};
use crate::curried::fingerprint::{self, Fingerprint};
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Key, Kind, Object, Outcome, Purpose, Returns, Store, Takes, This, Type,
    Value, state,
};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Memoize {
        target: Callee,
        /// Gives what to cache by, in place of the arguments.
        key: Option<Callee>,
        capacity: Option<usize>,
        memory: Store,
    }
}

impl Builtin for Memoize {
    const NAME: &str = "memoize";
    const INPUTS: &[Input] = &[
        FUNCTION,
        Input::optional("capacity", Type::OptionalInt, "null"),
        Input::optional("key", Type::OptionalCallable, "null"),
    ];

    fn run(inputs: Inputs) -> Outcome {
        let (target, capacity) = (inputs.callable(0)?, inputs.optional_count(1, 1, usize::MAX)?);
        let key = inputs.optional_callable(2)?;
        Ok(Takes::like(&target).draft().build(Self { target, key, capacity, memory: Store::new() }).into())
    }
}

impl Kind for Memoize {
    const NAME: &str = <Self as Builtin>::NAME;

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        match fingerprint::simple(&args).filter(|_| this.key.is_none()).and_then(|key| this.look_up(key)) {
            Some(result) => this.target.warn_as_if_called(args.purpose).map(|()| result),
            None => call_with_any_key(this, args),
        }
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Of(&self.target)
    }
}

impl Memoize {
    #[inline(always)]
    fn look_up(&self, key: Key) -> Option<Value> {
        if self.capacity.is_none() { self.memory.get(key) } else { self.memory.refresh(key) }
    }

    /// A generator can be iterated only once, so it is of no use to a second caller.
    #[inline(never)]
    fn remember(&self, fingerprint: &Fingerprint, result: Value) -> Value {
        if result.as_object().is_some_and(Object::is_generator) {
            return result;
        }
        let entry = self.memory.keep_first(fingerprint.key(), fingerprint.entry_for(result));
        self.capacity.inspect(|capacity| self.memory.trim(*capacity));
        fingerprint.result_in(entry)
    }
}

#[inline(never)]
fn call_with_any_key(this: This<Memoize>, args: Args) -> Outcome {
    let fingerprint = fingerprint_of(this, &args)?;
    if let Some(fingerprint) = &fingerprint
        && let Some(entry) = this.look_up(fingerprint.key())
    {
        return this.target.warn_as_if_called(args.purpose).map(|()| fingerprint.result_in(entry));
    }
    let result = call_target(this.function(), &this.target, args)?;
    Ok(if let Some(fingerprint) = &fingerprint { this.remember(fingerprint, result) } else { result })
}

/// Nothing for a call that passes a reference, because the target may have something to write there.
#[inline(never)]
fn fingerprint_of(this: This<Memoize>, args: &Args) -> Outcome<Option<Fingerprint>> {
    if args.positional.iter().chain(args.names().map(|(_, value)| value)).any(Value::is_reference) {
        return Ok(None);
    }
    let Some(key) = &this.key else { return Fingerprint::of(this.function(), args).map(Some) };
    [&this.target, key].into_iter().try_for_each(|callee| require_for(this.function(), callee, args))?;
    Fingerprint::of(this.function(), &Args::positional(&mut [forward_copies(key, args)?], Purpose::Step)).map(Some)
}
