//! Turns each [`Builtin`] into the argument info and entry that ext-php-rs registers.

use std::mem;

use ext_php_rs::args::Arg;
use ext_php_rs::builders::FunctionBuilder;
use ext_php_rs::flags::DataType;

use super::builtin::handle;
use super::entry::{self, Handler};
use super::ffi::{zend_execute_data, zval};
use super::{Builtin, Parameter, Type, class, placeholder};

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
