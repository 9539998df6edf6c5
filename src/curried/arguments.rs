//! Checks a call's arguments against a signature, and passes them on.

use super::errors;
use crate::engine::{Args, Array, Callee, Function, Key, List, Outcome, Purpose, Signature, Str, Value, list};

/// Arguments that are kept in a list of their own, and not in a call frame.
pub struct OwnedArgs {
    pub positional: List<Value>,
    pub named: Option<Array>,
}

impl OwnedArgs {
    pub fn empty() -> Self {
        Self { positional: list([]), named: None }
    }

    pub fn copy_of(args: &Args) -> Self {
        Self { positional: list(args.positional.iter().cloned()), named: args.named.as_deref().cloned() }
    }

    /// What `...$array` would pass, each element as `convert` makes it.
    pub fn spread(array: &Array, convert: fn(&Value) -> Value) -> Outcome<Self> {
        let mut spread = Self::empty();
        for (key, element) in array.iter() {
            match key {
                Key::Name(name) => spread.add_named(name, convert(&element)),
                Key::Index(_) if spread.named.is_some() => return Err(errors::positional_after_named()),
                Key::Index(_) => spread.positional.push(convert(&element)),
            }
        }
        Ok(spread)
    }

    /// Moves each named argument to its parameter's position. What stays named is for the variadic parameter.
    #[inline(never)]
    pub fn placed(signature: Signature, args: Args) -> Outcome<Self> {
        let mut placed = Self { positional: list(args.positional.iter_mut().map(Value::take)), named: None };
        for (name, value) in args.named.into_iter().flat_map(Array::take_names) {
            match signature.position_of(name) {
                Some(position) => {
                    if position >= placed.positional.len() {
                        placed.positional.resize(position + 1, Value::ABSENT);
                    }
                    if !placed.positional[position].is_absent() {
                        return Err(errors::already_bound(name.bytes()));
                    }
                    placed.positional[position] = value;
                }
                None if signature.shape().variadic => placed.add_named(name, value),
                None => return Err(errors::unknown_name(name)),
            }
        }
        Ok(placed)
    }

    pub fn add_named(&mut self, name: &Str, value: Value) {
        self.named.get_or_insert_with(Array::new).set(Key::Name(name), value);
    }

    pub fn as_args(&mut self, purpose: Purpose) -> Args<'_> {
        Args { positional: &mut self.positional, named: self.named.as_mut(), purpose }
    }
}

/// An array's element as `...$array` passes it: a reference stays one only if its refcount is above 1.
pub fn element_as_argument(element: &Value) -> Value {
    if element.is_shared_reference() { element.clone() } else { element.dereferenced() }
}

/// The arguments as a variadic parameter would collect them.
pub fn gather(args: Args) -> Array {
    let mut gathered: Array = args.positional.iter_mut().map(|argument| argument.take().into_dereferenced()).collect();
    for (name, value) in args.named.into_iter().flat_map(Array::take_names) {
        gathered.set(Key::Name(name), value.into_dereferenced());
    }
    gathered
}

/// Runs `body` on the arguments with their names placed by the function's own signature.
pub fn with_names_placed(function: Function, args: Args, body: impl FnOnce(Args) -> Outcome) -> Outcome {
    #[inline(never)]
    fn place_first(function: Function, args: Args, body: impl FnOnce(Args) -> Outcome) -> Outcome {
        let purpose = args.purpose;
        body(OwnedArgs::placed(function.signature(), args)?.as_args(purpose))
    }
    if args.named.is_none() { body(args) } else { place_first(function, args, body) }
}

/// The argument of a function of one parameter, or absent if that is optional and left out. Surplus ones are ignored.
#[inline(always)]
pub fn only_argument(function: Function, args: Args) -> Outcome {
    #[inline(never)]
    fn by_name(function: Function, positional: &mut [Value], named: Option<&mut Array>) -> Outcome {
        let mut placed =
            OwnedArgs::placed(function.signature(), Args { positional, named, purpose: Purpose::Intermediate })?;
        require(function, &placed.as_args(Purpose::Intermediate))?;
        Ok(placed.positional.first_mut().map_or(Value::ABSENT, Value::take))
    }
    match (args.positional, args.named) {
        ([first, ..], None) if !first.is_absent() => Ok(first.take()),
        (positional, named) => by_name(function, positional, named),
    }
}

/// The same by value.
pub fn only_value(function: Function, args: Args) -> Outcome {
    only_argument(function, args).map(Value::into_dereferenced)
}

/// Throws the missing-argument error unless the arguments cover what the function requires.
pub fn require(function: Function, args: &Args) -> Outcome<()> {
    if covers(args, function.shape().required) { Ok(()) } else { require_by_name(function, None, args) }
}

/// The same for what a callee requires. A `CurriedFunction` is not checked: it does that itself, and a curry may wait.
pub fn require_for(function: Function, callee: &Callee, args: &Args) -> Outcome<()> {
    let is_covered = callee.as_curried().is_some() || covers(args, callee.shape().required);
    if is_covered { Ok(()) } else { require_by_name(function, Some(callee), args) }
}

/// Whether the first `required` positional arguments are all there.
pub fn covers(args: &Args, required: usize) -> bool {
    args.positional.get(..required).is_some_and(|leading| !leading.iter().any(Value::is_absent))
}

#[inline(never)]
fn require_by_name(function: Function, callee: Option<&Callee>, args: &Args) -> Outcome<()> {
    let signature = callee.map_or_else(|| function.signature(), Callee::signature);
    let required = signature.params().take(signature.shape().required).enumerate();
    let missing = list(required.filter_map(|(position, param)| {
        let is_given = args.positional.get(position).is_some_and(|argument| !argument.is_absent())
            || args.names().any(|(name, _)| param.answers_to(name.bytes()));
        (!is_given).then_some(param)
    }));
    if missing.is_empty() {
        return Ok(());
    }
    // A misspelt name is the likelier cause, and PHP reports it first.
    OwnedArgs::placed(signature, OwnedArgs::copy_of(args).as_args(Purpose::Intermediate))?;
    Err(errors::missing_arguments(function, function.outline(), &missing))
}

impl Callee {
    /// Calls it with these arguments, as a direct call would pass them.
    pub fn call(&self, args: Args) -> Outcome {
        #[inline(never)]
        fn by_name(callee: &Callee, args: Args) -> Outcome {
            let purpose = args.purpose;
            callee.call_placed(OwnedArgs::placed(callee.signature(), args)?.as_args(purpose))
        }
        if args.named.is_some() && self.as_curried().is_none() { by_name(self, args) } else { self.call_placed(args) }
    }
}

/// Calls a wrapper's target with the wrapper's own arguments. If one is missing, the error describes the wrapper.
#[inline(always)]
pub fn call_target(function: Function, target: &Callee, args: Args) -> Outcome {
    #[inline(never)]
    fn with_any(
        function: Function,
        target: &Callee,
        positional: &mut [Value],
        named: Option<&mut Array>,
        purpose: Purpose,
    ) -> Outcome {
        let args = Args { positional, named, purpose };
        require_for(function, target, &args)?;
        target.call(args)
    }
    match (args.positional, args.named) {
        ([only], None) if function.shape().required <= 1 && !only.is_absent() => {
            target.call_one(only.take(), args.purpose)
        }
        (positional, named) => with_any(function, target, positional, named, args.purpose),
    }
}
