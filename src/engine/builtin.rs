//! How a PHP-facing function is declared, and what it is given.

use std::mem;

use ext_php_rs::args::Arg;
use ext_php_rs::builders::FunctionBuilder;
use ext_php_rs::flags::DataType;

use super::entry::Handler;
use super::ffi::*;
use super::{
    Args, ErrorClass, Function, Outcome, Str, Text, Type, Value, View, class, entry, error, placeholder, string, text,
    throw,
};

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
    type_: Type,
    /// PHP source.
    default: Option<&'static str>,
    is_variadic: bool,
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

impl Value {
    /// The value as an `int` parameter takes it from the running code, or nothing if it does not.
    #[inline]
    pub fn coerce_to_int(&self) -> Outcome<Option<i64>> {
        let mut number = 0;
        match self.view() {
            View::Int(number) => Ok(Some(number)),
            View::Bool(_) | View::Float(_) | View::String(_) if !caller_is_strict() => {
                // SAFETY: the value is only read. Null, whose deprecation would inspect our frame, does not get here.
                let converted = unsafe { zend_parse_arg_long_weak(self.as_zval(), &mut number, 0) };
                error::check().map(|()| converted.then_some(number))
            }
            _ => Ok(None),
        }
    }

    /// The value as a `string` parameter takes it from the running code, or nothing if it does not.
    pub fn coerce_to_string(&self) -> Outcome<Option<Str>> {
        let mut copy = self.clone();
        if !matches!(copy.view(), View::String(_) | View::Null | View::Absent) && !caller_is_strict() {
            // SAFETY: the copy is converted in place. Null does not get here, as above.
            unsafe { zend_parse_arg_str_weak(copy.as_mut_zval(), &mut std::ptr::null_mut(), 0) };
        }
        error::check().map(|()| copy.as_string().cloned())
    }
}

fn caller_is_strict() -> bool {
    // SAFETY: while our frame is unlinked, the current one is the caller's.
    unsafe {
        let caller = (*executor()).current_execute_data.as_ref().and_then(|frame| frame.func.as_ref());
        caller.is_some_and(|function| function.common.fn_flags & ZEND_ACC_STRICT_TYPES != 0)
    }
}

unsafe extern "C" fn handle<B: Builtin>(frame: *mut zend_execute_data, result: *mut zval) {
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

#[derive(Clone, Copy)]
pub(super) struct Declaration {
    pub name: &'static str,
    parameters: &'static [Parameter],
    returns: Type,
    handler: Handler,
}

impl Declaration {
    fn of<B: Builtin>() -> Self {
        Self { name: B::NAME, parameters: B::PARAMETERS, returns: B::RETURNS, handler: handle::<B> }
    }

    pub fn invoke_method() -> Self {
        const PARAMETERS: &[Parameter] = &[Parameter::variadic("args", Type::Mixed)];
        Self { name: "__invoke", parameters: PARAMETERS, returns: Type::Mixed, handler: entry::invoke }
    }

    pub fn builder(&self, prefix: &str) -> FunctionBuilder<'static> {
        // SAFETY: the two types differ only in references for pointers, and only the engine calls the handler.
        let handler =
            unsafe { mem::transmute::<Handler, extern "C" fn(&mut zend_execute_data, &mut zval)>(self.handler) };
        let (returns, nullable) = data_type(self.returns);
        // The builder counts a variadic parameter among the required ones.
        let required = self.parameters.iter().filter(|parameter| parameter.default.is_none()).count();
        let builder = FunctionBuilder::new(format!("{prefix}{}", self.name), handler).returns(returns, false, nullable);
        self.parameters.iter().fold(builder.required_args(required), |builder, parameter| {
            let (type_, nullable) = data_type(parameter.type_);
            let mut arg = Arg::new(parameter.name, type_);
            arg = if nullable { arg.allow_null() } else { arg };
            arg = if parameter.is_variadic { arg.is_variadic() } else { arg };
            builder.arg(parameter.default.into_iter().fold(arg, Arg::default))
        })
    }
}

/// The type, and whether it allows null.
fn data_type(type_: Type) -> (DataType, bool) {
    let data_type = match type_ {
        Type::Undeclared | Type::Mixed => DataType::Mixed,
        Type::Int | Type::OptionalInt => DataType::Long,
        Type::String => DataType::String,
        Type::Array => DataType::Array,
        Type::Object | Type::OptionalObject => DataType::ANY_OBJECT,
        Type::Callable => DataType::Callable,
        Type::OptionalClosure => DataType::object("Closure"),
        Type::CurriedFunction => DataType::object(class::NAME),
        Type::Placeholder => DataType::object(placeholder::NAME),
    };
    (data_type, matches!(type_, Type::OptionalInt | Type::OptionalObject | Type::OptionalClosure))
}

/// The extension's functions and methods.
#[derive(Default)]
pub struct Registry {
    pub(super) namespaced: Vec<Declaration>,
    pub(super) global: Vec<Declaration>,
    pub(super) methods: Vec<Declaration>,
}

impl Registry {
    /// A function in `Curry\` only.
    pub fn namespaced<B: Builtin>(mut self) -> Self {
        self.namespaced.push(Declaration::of::<B>());
        self
    }

    /// A function in `Curry\` that has a global name too.
    pub fn global<B: Builtin>(mut self) -> Self {
        self.global.push(Declaration::of::<B>());
        self.namespaced::<B>()
    }

    pub fn method<B: Builtin>(mut self) -> Self {
        self.methods.push(Declaration::of::<B>());
        self
    }
}
