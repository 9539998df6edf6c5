//! How a PHP-facing function is declared, and what it is given.

use crate::engine::call::{Args, Purpose, arguments_of};
use crate::engine::closure::Function;
use crate::engine::entry::{enter, this_of};
use crate::engine::runtime::{ErrorClass, Outcome, Thrown, throw};
use crate::engine::signature::Type;
use crate::engine::sys::*;
use crate::engine::values::{Class, Defined, Text, Value, bytes_of, text};

/// A function of the extension, or a method of `CurriedFunction`.
pub trait Builtin {
    /// Without the namespace.
    const NAME: &str;
    /// Its parameters.
    const INPUTS: &[Input];
    const RETURNS: Type = Type::CurriedFunction;
    /// Like a function written in PHP, it takes more arguments than it declares.
    const IGNORES_SURPLUS: bool = false;
    /// Whether it makes a stage or an ending. An error then explains `map($f)($items)` to one who wrote `map($f,
    /// $items)`.
    const IS_STAGE: bool = false;

    /// Whether it cannot throw or run PHP code for one argument. It then skips the work of hiding its call frame.
    const IS_TRIVIAL: bool = false;

    /// The number of arguments is already checked; their types are not.
    fn run(inputs: Inputs) -> Outcome;
}

/// Declares a [`Builtin`] that has no state of its own and a short body.
macro_rules! builtin {
    ($type:ident, $name:literal, $inputs:expr, $returns:ident, |$given:pat_param| $body:expr) => {
        pub struct $type;

        impl $crate::engine::Builtin for $type {
            const NAME: &str = $name;
            const INPUTS: &[$crate::engine::Input] = $inputs;
            const RETURNS: $crate::engine::Type = $crate::engine::Type::$returns;

            #[inline(always)]
            fn run($given: $crate::engine::Inputs) -> $crate::engine::Outcome {
                $body
            }
        }
    };
}

pub(crate) use builtin;

/// One parameter of a [`Builtin`].
#[derive(Clone, Copy)]
pub struct Input {
    pub name: &'static str,
    pub(super) type_: Type,
    pub(super) is_required: bool,
    /// PHP source.
    pub(super) default: Option<&'static str>,
    pub(super) is_variadic: bool,
    pub(super) is_sensitive: bool,
}

impl Input {
    pub const fn required(name: &'static str, type_: Type) -> Self {
        Self { name, type_, is_required: true, default: None, is_variadic: false, is_sensitive: false }
    }

    pub const fn optional(name: &'static str, type_: Type, default: &'static str) -> Self {
        Self { default: Some(default), ..Self::omissible(name, type_) }
    }

    /// Optional, but with no default that PHP code could pass instead.
    pub const fn omissible(name: &'static str, type_: Type) -> Self {
        Self { is_required: false, ..Self::required(name, type_) }
    }

    pub const fn variadic(name: &'static str, type_: Type) -> Self {
        Self { is_variadic: true, ..Self::omissible(name, type_) }
    }

    /// Marks it `#[SensitiveParameter]`, for the trace of a call that the VM rejects before our handler runs.
    pub const fn sensitive(self) -> Self {
        Self { is_sensitive: true, ..self }
    }
}

pub(super) const fn required_count(inputs: &[Input]) -> usize {
    match inputs {
        [Input { is_required: true, .. }, rest @ ..] => 1 + required_count(rest),
        _ => 0,
    }
}

/// Whether we report a skipped required argument ourselves. The VM's own error has a trace with the extra named
/// arguments, which may be secrets, and older engines cannot hide those.
pub(super) const fn leaves_gaps_to_us(inputs: &[Input]) -> bool {
    required_count(inputs) > 1 && matches!(inputs, [.., Input { is_variadic: true, .. }])
}

/// The arguments of one call of a [`Builtin`]. `functions/inputs.rs` has the methods that check them.
pub struct Inputs<'a> {
    pub args: Args<'a>,
    parameters: &'static [Input],
    frame: *mut zend_execute_data,
    pub is_of_stage: bool,
}

impl<'a> Inputs<'a> {
    /// The function's name as it was called, with `()`.
    pub fn function_name(&self) -> Text {
        // SAFETY: the frame is alive, and its function has a name.
        let common = unsafe { (*(*self.frame).func).common };
        // SAFETY: a method's class is linked.
        let class = unsafe { Class::from_ptr(common.scope) }.map_or_else(Text::new, |class| text![class.name(), "::"]);
        // SAFETY: the name lasts as long as the function.
        text![&class, unsafe { bytes_of(common.function_name) }, "()"]
    }

    /// The name of the parameter at an index, unless that is the variadic one.
    pub fn parameter_name(&self, index: usize) -> Option<&'static str> {
        self.parameters.get(index).filter(|parameter| !parameter.is_variadic).map(|parameter| parameter.name)
    }

    /// The advice for one who has passed the items to the function that makes a stage.
    pub fn how_to_give_items(&self) -> Text {
        let (mut name, has_others) =
            (self.function_name(), required_count(self.parameters) > 0 || self.args.positional.len() > 1);
        name.truncate(name.bytes().len() - ")".len());
        let others = if has_others && !self.parameters.is_empty() { "..." } else { "" };
        text!["; it returns a function that takes the items, so write ", &name, others, ")($items)"]
    }

    /// The object of a method.
    pub fn this(&self) -> Outcome<Function<'a>> {
        // SAFETY: `handle` keeps `$this` alive for the call.
        unsafe { this_of(self.frame) }.ok_or_else(|| throw(ErrorClass::Error, &text!["Expected a CurriedFunction"]))
    }

    /// The arguments from an index on, with the named ones.
    pub fn rest(self, start: usize) -> Args<'a> {
        Args { positional: &mut self.args.positional[start..], ..self.args }
    }
}

pub(super) unsafe extern "C" fn handle<B: Builtin>(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call.
    unsafe {
        if B::IS_TRIVIAL && arguments_of(frame).len() == 1 {
            let args = Args { positional: arguments_of(frame), named: None, purpose: Purpose::Intermediate };
            return B::run(Inputs { args, parameters: B::INPUTS, frame, is_of_stage: B::IS_STAGE })
                .map_or((), |value| Defined::from(value).move_to(result));
        }
        handle_in_full::<B>(frame, result)
    }
}

#[inline(never)]
unsafe extern "C" fn handle_in_full<B: Builtin>(frame: *mut zend_execute_data, result: *mut zval) {
    let least = const { required_count(B::INPUTS) };
    let most = const {
        if B::IGNORES_SURPLUS || matches!(B::INPUTS, [.., Input { is_variadic: true, .. }]) {
            usize::MAX
        } else {
            B::INPUTS.len()
        }
    };
    // SAFETY: the engine's call. Not every caller holds a share of `$this`.
    unsafe {
        let _alive = this_of(frame).map(Function::to_owned);
        enter(frame, result, |args| {
            let inputs = Inputs { args, parameters: B::INPUTS, frame, is_of_stage: B::IS_STAGE };
            if !(least..=most).contains(&inputs.args.positional.len()) {
                return Err(wrong_count(&inputs, least, most));
            }
            if const { leaves_gaps_to_us(B::INPUTS) }
                && let Some(index) = inputs.args.positional[..least].iter().position(Value::is_absent)
            {
                return Err(not_passed(&inputs, index));
            }
            B::run(inputs)
        });
    }
}

#[cold]
fn wrong_count(inputs: &Inputs, least: usize, most: usize) -> Thrown {
    let given = inputs.args.positional.len();
    let (bound, limit) = match given {
        _ if least == most => ("exactly ", least),
        _ if given < least => ("at least ", least),
        _ => ("at most ", most),
    };
    let noun = if limit == 1 { " argument, " } else { " arguments, " };
    let mut message = text![&inputs.function_name(), " expects ", bound, limit, noun, given, " given"];
    if inputs.is_of_stage && given > most && inputs.args.positional.iter().any(Value::is_iterable) {
        message.add(&inputs.how_to_give_items());
    }
    throw(ErrorClass::ArgumentCount, &message)
}

#[cold]
fn not_passed(inputs: &Inputs, index: usize) -> Thrown {
    let name = inputs.parameters[index].name;
    throw(
        ErrorClass::ArgumentCount,
        &text![&inputs.function_name(), ": Argument #", index + 1, " ($", name, ") not passed"],
    )
}
