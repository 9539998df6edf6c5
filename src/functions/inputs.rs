//! Reads a function's own arguments, with PHP's usual errors.

use crate::curried::stage::Callback;
use crate::curried::{errors, resolve};
use crate::engine::{
    Array, Callee, ErrorClass, Input, Inputs, Key, List, Object, Outcome, Str, Text, Thrown, Type, Unresolved, Value,
    View, text,
};

/// The largest arity, position, level count or `uncombine` count.
pub const LIMIT: usize = 4096;

pub const FUNCTION: Input = Input::required("function", Type::Callable);
pub const TEST: Input = Input::required("test", Type::Callable);
pub const OPTIONAL_TEST: Input = Input::optional("test", Type::OptionalCallable, "null");
pub const OF: Input = Input::optional("of", Type::OptionalCallable, "null");
pub const INITIAL: Input = Input::optional("initial", Type::Mixed, "null").sensitive();
pub const FUNCTIONS: Input = Input::variadic("functions", Type::Callable);
/// With an underscore, it cannot capture a named argument that is meant for the target.
pub const LEADING_FUNCTION: Input = Input::required("_function", Type::Callable);
pub const ARGS: Input = Input::variadic("args", Type::Mixed);

impl Inputs<'_> {
    /// Null for an optional one that is left out.
    pub fn value(&self, index: usize) -> &Value {
        self.args.positional.get(index).unwrap_or(const { &Value::NULL })
    }

    #[inline(always)]
    pub fn callable(&self, index: usize) -> Outcome<Callee> {
        match resolve::known_callee(self.value(index)) {
            Some(callee) => Ok(callee),
            // A copy comes field by field, which lets the usual callee stay in registers.
            None => self.any_callable(index).map(|callee| Callee::clone(&callee)),
        }
    }

    #[inline(never)]
    fn any_callable(&self, index: usize) -> Outcome<Callee> {
        resolve::callee(self.value(index)).map_err(|failure| self.unresolved(index, failure, errors::must_be_callable))
    }

    pub fn optional_callable(&self, index: usize) -> Outcome<Option<Callee>> {
        if matches!(self.value(index).view(), View::Null) { Ok(None) } else { self.callable(index).map(Some) }
    }

    /// A stage's callback.
    pub fn callback(&self, index: usize) -> Outcome<Callback> {
        self.any_callable(index).map(Callback::new)
    }

    pub fn optional_callback(&self, index: usize) -> Outcome<Option<Callback>> {
        if matches!(self.value(index).view(), View::Null) { Ok(None) } else { self.callback(index).map(Some) }
    }

    /// False if it is left out. Nothing is coerced, as a constant such as `SORT_ASC` would pass for true.
    pub fn flag(&self, index: usize) -> Outcome<bool> {
        match self.args.positional.get(index).map_or(View::Bool(false), Value::view) {
            View::Bool(flag) => Ok(flag),
            _ => Err(self.wrong_type(index, "bool")),
        }
    }

    /// Every argument from an index on, for a variadic parameter of callables.
    #[inline(always)]
    pub fn callables(&mut self, start: usize) -> Outcome<List<Callee>> {
        if self.args.named.is_some() {
            return Err(errors::names_not_accepted(&self.function_name()));
        }
        let mut callees = List::with_capacity_in(self.args.positional.len() - start, Default::default());
        for index in start..self.args.positional.len() {
            callees.push(self.take_callable(index)?);
        }
        Ok(callees)
    }

    /// The same, but it moves the argument out, so that there is less to release after the call.
    #[inline(always)]
    pub fn take_callable(&mut self, index: usize) -> Outcome<Callee> {
        let callee = self.callable(index)?;
        callee.absorb(self.args.positional[index].take());
        Ok(callee)
    }

    #[cold]
    pub fn unresolved(&self, index: usize, failure: Unresolved, complaint: impl FnOnce(&Text) -> Text) -> Thrown {
        match failure {
            Unresolved::NotCallable(reason) => self.reject(ErrorClass::Type, index, &complaint(&reason)),
            Unresolved::Thrown(thrown) => thrown,
        }
    }

    /// An integer in a range.
    pub fn count(&self, index: usize, least: usize, most: usize) -> Outcome<usize> {
        match usize::try_from(self.value(index).coerce_to_int()?.ok_or_else(|| self.wrong_type(index, "int"))?) {
            Ok(count) if count > most => Err(self.reject(ErrorClass::Value, index, &errors::must_be_at_most(most))),
            Ok(count) if count >= least => Ok(count),
            _ => Err(self.reject(ErrorClass::Value, index, &errors::must_be_at_least(least))),
        }
    }

    pub fn optional_count(&self, index: usize, least: usize, most: usize) -> Outcome<Option<usize>> {
        if matches!(self.value(index).view(), View::Null) { Ok(None) } else { self.count(index, least, most).map(Some) }
    }

    pub fn string(&self, index: usize) -> Outcome<Str> {
        self.value(index).coerce_to_string()?.ok_or_else(|| self.wrong_type(index, "string"))
    }

    /// Empty for an optional one that is left out.
    pub fn array(&self, index: usize) -> Outcome<Array> {
        match self.args.positional.get(index) {
            Some(value) => value.as_array().cloned().ok_or_else(|| self.wrong_type(index, "array")),
            None => Ok(Array::new()),
        }
    }

    /// The same, but it moves the argument out, so that the array does not become a root for the cycle collector.
    pub fn take_array(&mut self, index: usize) -> Outcome<Array> {
        match self.args.positional.get_mut(index).and_then(Value::take_array) {
            Some(array) => Ok(array),
            None => self.array(index),
        }
    }

    pub fn object(&self, index: usize, expected: &str) -> Outcome<Object> {
        self.value(index).as_object().cloned().ok_or_else(|| self.wrong_type(index, expected))
    }

    /// For arguments that are only passed on, where a placeholder would reach the target.
    pub fn refuse_placeholders(&self, start: usize) -> Outcome<()> {
        let positional = self.args.positional.iter().map(|value| (None, value.is_placeholder()));
        let named = self.args.names().map(|(name, value)| (Some(name.bytes()), value.is_placeholder()));
        match positional.chain(named).enumerate().skip(start).find(|(_, (_, is_placeholder))| *is_placeholder) {
            Some((index, (name, _))) => {
                let complaint = errors::must_not_be_placeholder();
                Err(errors::bad_argument(ErrorClass::Value, &self.function_name(), index, name, &complaint))
            }
            None => Ok(()),
        }
    }

    #[cold]
    pub fn wrong_type(&self, index: usize, expected: &str) -> Thrown {
        self.reject(ErrorClass::Type, index, &errors::must_be_of_type(expected, self.value(index)))
    }

    #[cold]
    pub fn reject(&self, class: ErrorClass, index: usize, complaint: &Text) -> Thrown {
        let complaint = text![complaint, &self.likely_slip(index)];
        errors::bad_argument(
            class,
            &self.function_name(),
            index,
            self.parameter_name(index).map(str::as_bytes),
            &complaint,
        )
    }

    /// Advice for one who has passed the items, or a field's name, where a stage takes something else.
    fn likely_slip(&self, index: usize) -> Text {
        let value = self.value(index);
        let method = value.as_array().filter(|pair| pair.len() == 2).and_then(|pair| pair.get(Key::Index(1)));
        match self.parameter_name(index) {
            _ if !self.is_of_stage => Text::new(),
            Some("then") if holds_a_function(value) => {
                text!["; to get each one's result, pass them to Curry\\summary()"]
            }
            _ if holds_a_function(value) => Text::new(),
            _ if value.is_iterable() && method.as_ref().and_then(Value::as_string).is_none() => {
                self.how_to_give_items()
            }
            Some("by" | "function" | "of") if value.as_string().is_some() => {
                text!["; to read a field of each item, pass Curry\\index() or Curry\\property() with its name"]
            }
            _ => Text::new(),
        }
    }
}

/// Whether it is an array with a closure or an invokable object in it, which is more likely a slip than the items.
pub fn holds_a_function(value: &Value) -> bool {
    let is_function = |element: Value| element.as_object().is_some() && resolve::callee(&element).is_ok();
    value.as_array().is_some_and(|array| array.iter().any(|(_, element)| is_function(element.dereferenced())))
}
