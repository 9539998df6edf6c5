//! How a PHP-facing function is declared, and what it is given.

use super::ffi::*;
use super::{Args, ErrorClass, Function, Outcome, Text, Type, class, entry, string, text, throw};

/// A function of the extension, or a method of `CurriedFunction`.
pub trait Builtin {
    /// Without the namespace.
    const NAME: &str;
    const PARAMETERS: &[Parameter];
    const RETURNS: Type = Type::CurriedFunction;

    /// The number of arguments is already checked; their types are not.
    fn run(inputs: Inputs) -> Outcome;
}

#[derive(Clone, Copy)]
pub struct Parameter {
    pub name: &'static str,
    pub(super) type_: Type,
    /// PHP source.
    pub(super) default: Option<&'static str>,
    pub(super) is_variadic: bool,
}

impl Parameter {
    pub const fn required(name: &'static str, type_: Type) -> Self {
        Self { name, type_, default: None, is_variadic: false }
    }

    pub const fn optional(name: &'static str, type_: Type, default: &'static str) -> Self {
        Self { default: Some(default), ..Self::required(name, type_) }
    }

    pub const fn variadic(name: &'static str, type_: Type) -> Self {
        Self { is_variadic: true, ..Self::required(name, type_) }
    }
}

const fn required_count(parameters: &[Parameter]) -> usize {
    match parameters {
        [Parameter { default: None, is_variadic: false, .. }, rest @ ..] => 1 + required_count(rest),
        _ => 0,
    }
}

/// One call of a [`Builtin`].
pub struct Inputs<'a> {
    pub args: Args<'a>,
    parameters: &'static [Parameter],
    frame: *mut zend_execute_data,
}

impl<'a> Inputs<'a> {
    /// The function's name as it was called, with `()`.
    pub fn function_name(&self) -> Text {
        // SAFETY: the frame is alive, and its function has a name.
        let common = unsafe { (*(*self.frame).func).common };
        let class = if common.scope.is_null() { text![""] } else { text![class::NAME, "::"] };
        // SAFETY: the name lasts as long as the function.
        text![&class, unsafe { string::bytes_of(common.function_name) }, "()"]
    }

    /// The name of the parameter at an index, unless that is the variadic one.
    pub fn parameter_name(&self, index: usize) -> Option<&'static str> {
        self.parameters.get(index).filter(|parameter| !parameter.is_variadic).map(|parameter| parameter.name)
    }

    /// The object of a method.
    pub fn this(&self) -> Outcome<Function<'a>> {
        // SAFETY: `handle` keeps `$this` alive for the call.
        unsafe { entry::this_of(self.frame) }
            .ok_or_else(|| throw(ErrorClass::Error, &text!["Expected a CurriedFunction"]))
    }

    /// The arguments from an index on, with the named ones.
    #[inline(always)]
    pub fn rest(self, start: usize) -> Args<'a> {
        Args { positional: &mut self.args.positional[start..], named: self.args.named }
    }
}

pub(super) unsafe extern "C" fn handle<B: Builtin>(frame: *mut zend_execute_data, result: *mut zval) {
    let least = const { required_count(B::PARAMETERS) };
    let most = const {
        if matches!(B::PARAMETERS, [.., Parameter { is_variadic: true, .. }]) {
            usize::MAX
        } else {
            B::PARAMETERS.len()
        }
    };
    // SAFETY: the engine's call. Not every caller holds a count of `$this`.
    unsafe {
        let _alive = entry::this_of(frame).map(Function::to_object);
        entry::enter(handle::<B>, frame, result, |args| {
            let inputs = Inputs { args, parameters: B::PARAMETERS, frame };
            if !(least..=most).contains(&inputs.args.positional.len()) {
                return Err(wrong_count(&inputs, least, most));
            }
            B::run(inputs)
        });
    }
}

#[cold]
fn wrong_count(inputs: &Inputs, least: usize, most: usize) -> super::Thrown {
    let given = inputs.args.positional.len();
    let (bound, limit) = match given {
        _ if least == most => ("exactly ", least),
        _ if given < least => ("at least ", least),
        _ => ("at most ", most),
    };
    let noun = if limit == 1 { " argument, " } else { " arguments, " };
    throw(ErrorClass::ArgumentCount, &text![&inputs.function_name(), " expects ", bound, limit, noun, given, " given"])
}
