//! What a function takes, in the order in which it takes it.

use super::parameter::{Param, Type};
use crate::engine::call::Callee;
use crate::engine::sys::*;
use crate::engine::values::{List, Str, list};

/// The numbers of parameters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub required: usize,
    /// The number of parameters, without a variadic one.
    pub declared: usize,
    pub variadic: bool,
}

impl Shape {
    pub const NOTHING: Self = Self { required: 0, declared: 0, variadic: false };
    pub const ONE_VALUE: Self = Self { required: 1, declared: 1, variadic: false };
    pub const ANYTHING: Self = Self { required: 0, declared: 0, variadic: true };

    /// What is left once the first `count` parameters are given.
    pub fn after(self, count: usize) -> Self {
        Self { required: self.required.saturating_sub(count), declared: self.declared.saturating_sub(count), ..self }
    }

    pub(in crate::engine) fn of_engine(callee: &Callee) -> Self {
        // SAFETY: the callee keeps its function alive.
        unsafe {
            let function = callee.function;
            let declared = (*function).common.num_args as usize;
            // An older engine's closure of `__call` declares nothing at all, and takes anything.
            let is_magic = || {
                (*function).common.arg_info.is_null()
                    && !is_user_code(function)
                    && (*function).internal_function.module.is_null()
            };
            let variadic = callee.flags() & ZEND_ACC_VARIADIC != 0 || is_magic();
            Self { required: ((*function).common.required_num_args as usize).min(declared), declared, variadic }
        }
    }
}

/// How an argument beyond the listed parameters is treated.
#[derive(Clone, Copy, Default)]
pub struct Rest {
    pub sensitive: bool,
    pub by_reference: bool,
}

/// The parameters of a `CurriedFunction`, where they differ from its target's.
pub struct Listed<'a> {
    pub params: List<Param<'a>>,
    pub variadic: Option<Param<'a>>,
    pub rest: Rest,
    /// The function whose attributes, doc comment, `$this` and scope Reflection shows.
    pub lender: Option<&'a Callee>,
    /// Whether the required ones are listed from right to left.
    pub is_reversed: bool,
}

impl<'a> Listed<'a> {
    /// Parameters that the extension itself declares.
    pub fn own(params: impl IntoIterator<Item = Param<'a>>, variadic: Option<Param<'a>>) -> Self {
        Self { params: list(params), variadic, rest: Rest::default(), lender: None, is_reversed: false }
    }

    /// Parameters that come from a target.
    pub fn from(
        target: Signature<'a>,
        params: impl IntoIterator<Item = Param<'a>>,
        variadic: Option<Param<'a>>,
    ) -> Self {
        Self { rest: target.rest(), lender: target.lender(), ..Self::own(params, variadic) }
    }
}

#[derive(Clone, Copy)]
enum Source<'a> {
    Engine(&'a Callee),
    Listed { listed: &'a Listed<'a>, required: u32, is_target: bool },
}

/// A view of an engine function's parameters or of a list. Making one costs nothing.
#[derive(Clone, Copy)]
pub struct Signature<'a>(Source<'a>);

impl<'a> Signature<'a> {
    pub(in crate::engine) fn of_engine(callee: &'a Callee) -> Self {
        Self(Source::Engine(callee))
    }

    pub(in crate::engine) fn of_list(listed: &'a Listed<'a>, required: usize) -> Self {
        Self(Source::Listed { listed, required: required as u32, is_target: false })
    }

    /// As a wrapper sees it: a function of what is still taken, numbered from the start.
    pub(in crate::engine) fn as_target(self) -> Self {
        match self.0 {
            Source::Listed { listed, required, .. } => Self(Source::Listed { listed, required, is_target: true }),
            Source::Engine(_) => self,
        }
    }

    pub fn shape(self) -> Shape {
        match self.0 {
            Source::Engine(callee) => Shape::of_engine(callee),
            Source::Listed { listed, required, .. } => Shape {
                required: required as usize,
                declared: listed.params.len(),
                variadic: listed.variadic.is_some(),
            },
        }
    }

    /// Not the variadic one.
    pub fn param(self, position: usize) -> Option<Param<'a>> {
        match self.0 {
            Source::Engine(callee) => (position < self.shape().declared).then(|| Param::of(callee, position))?,
            Source::Listed { listed, is_target: false, .. } => listed.params.get(position).copied(),
            Source::Listed { listed, .. } => listed.params.get(position).map(|param| param.at(position)),
        }
    }

    pub fn variadic(self) -> Option<Param<'a>> {
        match self.0 {
            Source::Engine(callee) => self.shape().variadic.then(|| {
                Param::of(callee, self.shape().declared).unwrap_or_else(|| Param::own("arguments", Type::Mixed))
            }),
            Source::Listed { listed, .. } => listed.variadic,
        }
    }

    /// The parameters, without a variadic one.
    pub fn params(self) -> impl Iterator<Item = Param<'a>> {
        (0..).map_while(move |position| self.param(position))
    }

    pub fn all_params(self) -> impl Iterator<Item = Param<'a>> {
        self.params().chain(self.variadic())
    }

    /// The required ones, from left to right.
    pub fn required_params(self) -> List<Param<'a>> {
        let mut params = list(self.params().take(self.shape().required));
        if matches!(self.0, Source::Listed { listed, is_target: false, .. } if listed.is_reversed) {
            params.sort_unstable_by_key(|param| param.slot);
        }
        params
    }

    /// The parameter that takes a position, which may be the variadic one.
    pub fn covering(self, position: usize) -> Option<Param<'a>> {
        self.param(position).or_else(|| self.variadic())
    }

    /// The parameter for any position, with a made-up one past those that are declared.
    pub fn param_at(self, position: usize) -> Param<'a> {
        let made_up = || {
            let (param, rest) = (self.variadic().unwrap_or_else(|| Param::own("", Type::Undeclared)), self.rest());
            param.unnamed(position).hidden_if(rest.sensitive)
        };
        let mut param = self.param(position).unwrap_or_else(made_up);
        param.disputed = false;
        param
    }

    pub fn rest(self) -> Rest {
        let own = if let Source::Listed { listed, .. } = self.0 { listed.rest } else { Rest::default() };
        self.variadic().map_or(own, |variadic| Rest {
            sensitive: own.sensitive || variadic.sensitive,
            by_reference: own.by_reference || variadic.by_reference,
        })
    }

    pub fn is_sensitive_at(self, position: usize) -> bool {
        self.param(position).map_or_else(|| self.rest().sensitive, |param| param.sensitive)
    }

    pub fn has_secrets(self) -> bool {
        self.rest().sensitive || self.params().any(|param| param.sensitive)
    }

    #[inline]
    pub fn position_of(self, name: &Str) -> Option<usize> {
        let Source::Engine(callee) = self.0 else {
            return self.params().position(|param| param.answers_to(name.bytes()));
        };
        // SAFETY: the callee keeps its function alive, which has info for each declared parameter.
        unsafe {
            let (all, mut positions) =
                ((*callee.function).common.arg_info, 0..(*callee.function).common.num_args as usize);
            // Names in PHP code are interned, so the same name is nearly always the same string.
            let same_string = positions.clone().find(|position| (*all.add(*position)).name == name.as_ptr());
            same_string.or_else(|| {
                positions.find(|position| parameter_name(callee.function, all.add(*position)) == name.bytes())
            })
        }
    }

    pub fn lender(self) -> Option<&'a Callee> {
        match self.0 {
            Source::Engine(callee) => Some(callee),
            Source::Listed { listed, .. } => listed.lender,
        }
    }
}
