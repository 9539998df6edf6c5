//! Checks a call's arguments against a signature, and passes them on.

use super::errors;
use crate::engine::{Args, Array, Callee, Function, Key, List, Outcome, Signature, Value, list};

/// Arguments that belong to no frame.
pub struct OwnedArgs {
    pub positional: List<Value>,
    pub named: Option<Array>,
}

impl OwnedArgs {
    pub fn empty() -> Self {
        Self { positional: list([]), named: None }
    }

    pub fn copy_of(args: &Args) -> Self {
        Self { positional: list(args.positional.iter().cloned()), named: args.named.cloned() }
    }

    /// What `...$array` would pass, each element as `convert` makes it.
    pub fn spread(array: &Array, convert: fn(&Value) -> Value) -> Outcome<Self> {
        let mut spread = Self::empty();
        for (key, element) in array.iter() {
            match key {
                Key::Name(_) => spread.named.get_or_insert_with(Array::new).set(key, convert(element)),
                Key::Index(_) if spread.named.is_some() => return Err(errors::positional_after_named()),
                Key::Index(_) => spread.positional.push(convert(element)),
            }
        }
        Ok(spread)
    }

    /// Moves each named argument to its parameter's position. What stays named is for the variadic parameter.
    #[inline(never)]
    pub fn placed(signature: &Signature, args: Args) -> Outcome<Self> {
        let mut placed = Self { positional: list(args.positional.iter_mut().map(Value::take)), named: None };
        for (name, value) in args.names() {
            match signature.position_of(name.bytes()) {
                Some(position) => {
                    if position >= placed.positional.len() {
                        placed.positional.resize(position + 1, Value::ABSENT);
                    }
                    if !placed.positional[position].is_absent() {
                        return Err(errors::already_bound(name.bytes()));
                    }
                    placed.positional[position] = value.clone();
                }
                None if signature.variadic().is_none() => return Err(errors::unknown_name(name)),
                None => placed.named.get_or_insert_with(Array::new).set(Key::Name(name), value.clone()),
            }
        }
        Ok(placed)
    }

    pub fn as_args(&mut self) -> Args<'_> {
        Args { positional: &mut self.positional, named: self.named.as_ref() }
    }
}

/// An array's element as an argument: a reference only if something else shares it.
pub fn element_as_argument(element: &Value) -> Value {
    if element.is_shared_reference() { element.clone() } else { element.dereferenced() }
}

/// The arguments as a variadic parameter would collect them.
pub fn gather(args: Args) -> Array {
    let mut gathered: Array = args.positional.iter_mut().map(|argument| argument.take().into_dereferenced()).collect();
    for (name, value) in args.names() {
        gathered.set(Key::Name(name), value.dereferenced());
    }
    gathered
}

/// Runs `body` on the arguments with their names placed by the function's own signature.
#[inline(always)]
pub fn with_names_placed(function: Function, args: Args, body: fn(Function, Args) -> Outcome) -> Outcome {
    #[inline(never)]
    fn place_first(function: Function, args: Args, body: fn(Function, Args) -> Outcome) -> Outcome {
        body(function, OwnedArgs::placed(function.signature(), args)?.as_args())
    }
    if args.named.is_none() { body(function, args) } else { place_first(function, args, body) }
}

/// The argument of a function of one parameter, or absent if that is optional and left out. Surplus ones are ignored.
#[inline(always)]
pub fn only_argument(function: Function, args: Args) -> Outcome {
    if let ([first, ..], None) = (&mut *args.positional, args.named)
        && !first.is_absent()
    {
        return Ok(first.take());
    }
    with_names_placed(function, args, |function, args| {
        require(function, function.signature(), &args)?;
        Ok(args.positional.first_mut().map_or(Value::ABSENT, Value::take))
    })
}

/// Throws the missing-argument error unless the arguments cover what the signature requires.
#[inline(always)]
pub fn require(function: Function, signature: &Signature, args: &Args) -> Outcome<()> {
    if covers(args, signature.required()) { Ok(()) } else { require_by_name(function, signature, args) }
}

/// The same for arguments that go to a callee unchanged. A `CurriedFunction` answers for itself, and may wait.
#[inline(always)]
pub fn require_for(function: Function, callee: &Callee, args: &Args) -> Outcome<()> {
    #[inline(never)]
    fn ask_callee(function: Function, callee: &Callee, args: &Args) -> Outcome<()> {
        if callee.as_curried().is_some() { Ok(()) } else { require(function, callee.signature(), args) }
    }
    if covers(args, function.signature().required()) { Ok(()) } else { ask_callee(function, callee, args) }
}

/// Whether the first `required` positional arguments are all there.
#[inline(always)]
pub fn covers(args: &Args, required: usize) -> bool {
    args.positional.get(..required).is_some_and(|leading| !leading.iter().any(Value::is_absent))
}

#[inline(never)]
fn require_by_name(function: Function, signature: &Signature, args: &Args) -> Outcome<()> {
    let required = signature.required_params().iter().enumerate();
    let missing = list(required.filter_map(|(position, param)| {
        let is_given = args.positional.get(position).is_some_and(|argument| !argument.is_absent())
            || args.named.is_some_and(|named| named.get(Key::Name(param.name())).is_some());
        (!is_given).then_some(*param)
    }));
    if missing.is_empty() {
        return Ok(());
    }
    // A misspelt name is the likelier cause, and PHP reports it first.
    OwnedArgs::placed(signature, OwnedArgs::copy_of(args).as_args())?;
    Err(errors::missing_arguments(function, &missing))
}

/// Calls the callee with these arguments, as a direct call would pass them.
#[inline(always)]
pub fn forward(callee: &Callee, args: Args) -> Outcome {
    if args.named.is_some() && callee.as_curried().is_none() {
        return forward_by_name(callee, args);
    }
    pass(callee, args)
}

#[inline(never)]
fn forward_by_name(callee: &Callee, args: Args) -> Outcome {
    pass(callee, OwnedArgs::placed(callee.signature(), args)?.as_args())
}

/// Calls the callee with arguments whose names are placed already.
#[inline(always)]
pub fn pass(callee: &Callee, args: Args) -> Outcome {
    #[inline(never)]
    fn in_registers(callee: &Callee, positional: &mut [Value], named: Option<&Array>) -> Outcome {
        callee.call_each(positional.len(), named, |position| positional[position].take())
    }
    in_registers(callee, args.positional, args.named)
}

/// Calls the target of a wrapper that has its signature.
#[inline(always)]
pub fn call_target(function: Function, args: Args) -> Outcome {
    if let ([only], None) = (&mut *args.positional, args.named)
        && function.signature().required() <= 1
        && !only.is_absent()
    {
        return function.target().call_one(only.take());
    }
    call_target_with_any(function, args)
}

#[inline(never)]
fn call_target_with_any(function: Function, args: Args) -> Outcome {
    require_for(function, function.target(), &args)?;
    forward(function.target(), args)
}
