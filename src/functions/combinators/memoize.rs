use crate::curried::applied::recalled;
use crate::curried::arguments::{OwnedArgs, call_target, require_for};
use crate::curried::fingerprint::{self, Fingerprint};
use crate::curried::memory::Cache;
use crate::curried::{describe, fan_out, stage, verdict};
use crate::engine::{
    Args, Builtin, Callee, Input, Inputs, Kind, Listed, Object, Outcome, Parameters, Purpose, Returns, Takes, This,
    Type, Value, list, state,
};
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Memoize {
        target: Callee,
        /// Gives what to cache by, in place of the arguments.
        key: Option<Callee>,
        cache: Cache,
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
        Takes::like(&target).create(Self { target, key, cache: Cache::new(capacity) })
    }
}

impl Kind for Memoize {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| {
        let target = this.state().target.signature();
        match &this.state().key {
            Some(key) => fan_out::beside(target, key.signature()),
            None => Listed::from(target, target.params(), target.variadic()),
        }
    });

    #[inline(always)]
    fn call(this: This<Self>, args: Args) -> Outcome {
        if let ([only], None, None) = (&*args.positional, &args.named, &this.key)
            && let Some(result) = fingerprint::own_token(only).and_then(|token| this.cache.get_bare(token))
        {
            return this.target.warn_as_if_called(args.purpose).map(|()| recalled(result, args.purpose));
        }
        call_with_any_key(this, args)
    }

    fn returns(&self) -> Returns<'_> {
        // An earlier call with the same key may have been short of arguments.
        if self.key.is_some() { Returns::OfCall(&self.target, 0) } else { Returns::Of(&self.target) }
    }
}

impl Memoize {
    /// What can be iterated only once is of no use to a second caller.
    #[inline(never)]
    fn remember(&self, fingerprint: &Fingerprint, result: Value) -> Value {
        let is_read_once = |object: &Object| object.is_generator() || stage::may_be_read_once(object);
        if result.as_object().is_some_and(is_read_once) {
            return result;
        }
        self.cache.insert(fingerprint, result)
    }
}

#[inline(never)]
fn recall(this: This<Memoize>, fingerprint: &Fingerprint, purpose: Purpose) -> Option<Value> {
    Some(recalled(this.cache.get(fingerprint.token())?, purpose))
}

#[inline(never)]
fn call_with_any_key(this: This<Memoize>, args: Args) -> Outcome {
    let (purpose, fingerprint) = (args.purpose, fingerprint_of(this, &args)?);
    if let Some(result) = fingerprint.as_ref().and_then(|fingerprint| recall(this, fingerprint, purpose)) {
        return this.target.warn_as_if_called(purpose).map(|()| result);
    }
    fingerprint.iter().for_each(|fingerprint| this.cache.begin_call(fingerprint));
    let result = call_target(this.function(), &this.target, Args { purpose: purpose.kept(), ..args });
    let Some(fingerprint) = &fingerprint else { return result };
    let result = result.map(|result| this.remember(fingerprint, result));
    this.cache.end_call(fingerprint);
    result
}

/// Nothing for a call that passes a reference, because the target may have something to write there.
#[inline(never)]
fn fingerprint_of(this: This<Memoize>, args: &Args) -> Outcome<Option<Fingerprint>> {
    let function = this.function();
    if args.positional.iter().any(Value::is_reference) || args.names().any(|(_, value)| value.is_reference()) {
        return Ok(None);
    }
    let Some(key) = &this.key else { return Fingerprint::of_call(function, &this.cache.digests, args).map(Some) };
    require_for(function, &this.target, args)?;
    let key = verdict::of(|purpose| match args.named {
        None => fan_out::call(function, key, args, purpose),
        Some(_) => fan_out::call(function, key, &in_targets_order(this, args).as_args(purpose), purpose),
    })?;
    Fingerprint::of(Some(&|| describe::for_message(function)), &this.cache.digests, &[key], None).map(Some)
}

/// A key function that joins its arguments would otherwise give one key for `to: $a, from: $b` and `from: $a, to: $b`.
fn in_targets_order(this: This<Memoize>, args: &Args) -> OwnedArgs {
    let (target, mut named) = (this.target.signature(), list(args.names().enumerate()));
    named.sort_unstable_by_key(|(turn, (name, _))| (target.position_of(name).unwrap_or(usize::MAX), *turn));
    let mut ordered = OwnedArgs { positional: list(args.positional.iter().cloned()), named: None };
    named.into_iter().for_each(|(_, (name, value))| ordered.add_named(name, value.clone()));
    ordered
}
