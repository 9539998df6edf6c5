//! One parameter of a signature. It points at the target's own declaration, and copies nothing.

use std::ffi::CStr;
use std::{mem, ptr};

use super::class_types::{identity_of, resolve_relative};
use crate::engine::call::Callee;
use crate::engine::runtime::{Outcome, as_builtin, check};
use crate::engine::sys::*;
use crate::engine::values::{Class, Str, Text, Value, text};

/// The types that the extension's own parameters and results have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Type {
    Undeclared,
    Mixed,
    Void,
    Null,
    Bool,
    Int,
    OptionalInt,
    String,
    Array,
    /// `array|string|int`.
    Path,
    /// `array|bool`.
    Flags,
    /// `callable|array|null`.
    OptionalCallables,
    Iterable,
    Object,
    OptionalObject,
    Callable,
    OptionalCallable,
    OptionalClosure,
    Iterator,
    CurriedFunction,
    Placeholder,
}

impl Type {
    /// For a parameter or result of a `CurriedFunction`, and so not for every type.
    pub(in crate::engine) fn declared(self) -> zend_type {
        let (name, type_mask) = match self {
            Self::Undeclared => (ptr::null_mut(), 0),
            Self::Bool => (ptr::null_mut(), MAY_BE_BOOL),
            Self::Int => (ptr::null_mut(), MAY_BE_LONG),
            Self::Null => (ptr::null_mut(), MAY_BE_NULL),
            Self::String => (ptr::null_mut(), MAY_BE_STRING),
            Self::Flags => (ptr::null_mut(), MAY_BE_ARRAY | MAY_BE_BOOL),
            Self::OptionalCallables => (ptr::null_mut(), MAY_BE_CALLABLE | MAY_BE_ARRAY | MAY_BE_NULL),
            Self::Array => (ptr::null_mut(), MAY_BE_ARRAY),
            Self::Path => (ptr::null_mut(), MAY_BE_ARRAY | MAY_BE_STRING | MAY_BE_LONG),
            Self::Object => (ptr::null_mut(), MAY_BE_OBJECT),
            Self::Iterable => {
                // SAFETY: the engine registers the interface before it starts any extension.
                (unsafe { (*zend_ce_traversable).name }, MAY_BE_ARRAY | _ZEND_TYPE_NAME_BIT | _ZEND_TYPE_ITERABLE_BIT)
            }
            _ => (ptr::null_mut(), MAY_BE_ANY),
        };
        zend_type { ptr: name.cast(), type_mask }
    }
}

#[derive(Clone, Copy)]
enum Declaration<'a> {
    Target { callee: &'a Callee, position: usize },
    Own { type_: Type, default: Option<&'static CStr> },
}

impl Declaration<'_> {
    fn info(self) -> zend_arg_info {
        // SAFETY: a target's parameter was made from info that is there. Zero is valid for the other fields.
        unsafe {
            match self {
                Self::Target { callee, position } => callee.info_at(position).unwrap_unchecked().read(),
                Self::Own { type_, .. } => zend_arg_info { type_: type_.declared(), ..mem::zeroed() },
            }
        }
    }
}

pub enum DefaultValue<'a> {
    /// It may be a constant expression.
    Literal(&'a Value),
    Source(&'a CStr),
}

impl DefaultValue<'_> {
    /// Absent if the source does not compile.
    pub(in crate::engine) fn literal(self) -> Value {
        match self {
            Self::Literal(literal) => literal.clone(),
            Self::Source(source) => {
                let (source, mut literal) = (Str::new(source.to_bytes()), Value::ABSENT);
                // SAFETY: the source is alive, and the literal is used only if it was made.
                if unsafe { compile_default(literal.as_mut_zval(), source.as_ptr()) } { literal } else { Value::ABSENT }
            }
        }
    }
}

/// What a parameter's type does with an argument, from the least telling to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Check {
    /// It may turn the argument into another value.
    Coerces,
    TakesAll,
    Tests,
    TestsClass,
}

#[derive(Clone, Copy)]
pub struct Param<'a> {
    declaration: Declaration<'a>,
    /// Where its type comes from.
    typing: Declaration<'a>,
    /// A position past the declared parameters has none.
    pub name: Option<&'a [u8]>,
    /// The position of the target that it fills.
    pub slot: usize,
    pub by_reference: bool,
    pub sensitive: bool,
    /// Whether Reflection may offer its default.
    pub shows_default: bool,
    /// Whether its name means another position to some of the functions that get it.
    pub disputed: bool,
}

impl<'a> Param<'a> {
    pub fn own(name: &'static str, type_: Type) -> Self {
        Self::new(Declaration::Own { type_, default: None }, name.as_bytes())
    }

    /// The default is PHP source.
    pub fn own_optional(name: &'static str, type_: Type, default: &'static CStr) -> Self {
        Self::new(Declaration::Own { type_, default: Some(default) }, name.as_bytes())
    }

    fn new(declaration: Declaration<'a>, name: &'a [u8]) -> Self {
        let (by_reference, sensitive, disputed) = Default::default();
        Self {
            declaration,
            typing: declaration,
            name: Some(name),
            slot: 0,
            by_reference,
            sensitive,
            shows_default: true,
            disputed,
        }
    }

    /// The parameter of an engine function at a position, where the variadic one follows the others.
    pub(super) fn of(callee: &'a Callee, position: usize) -> Option<Self> {
        const SENSITIVE: &str = "sensitiveparameter";
        let info = callee.info_at(position)?;
        // SAFETY: the callee keeps its function alive, whose info this is.
        let (name, attribute) = unsafe {
            let (attributes, name) = ((*callee.function).common.attributes, SENSITIVE.as_ptr().cast());
            let attribute = zend_get_parameter_attribute_str(attributes, name, SENSITIVE.len(), position as u32);
            (parameter_name(callee.function, info), attribute)
        };
        Some(Self {
            slot: position,
            by_reference: callee.send_mode(position) != ZEND_SEND_BY_VAL,
            sensitive: !attribute.is_null(),
            ..Self::new(Declaration::Target { callee, position }, name)
        })
    }

    /// The same for another position.
    pub fn at(self, slot: usize) -> Self {
        Self { slot, ..self }
    }

    /// The same type and marks for the nameless position `slot`.
    pub fn unnamed(self, slot: usize) -> Self {
        Self { name: None, slot, ..self }
    }

    /// The same type and marks for an extra name of a variadic target.
    pub fn for_extra_name(self, name: &'a Str) -> Self {
        Self { name: Some(name.bytes()), ..self }
    }

    /// The same, marked as a secret if `is_sensitive`.
    pub fn hidden_if(self, is_sensitive: bool) -> Self {
        Self { sensitive: self.sensitive || is_sensitive, ..self }
    }

    /// The same with the other's type.
    pub fn typed_as(self, other: &Self) -> Self {
        Self { typing: other.typing, ..self }
    }

    /// Its name, or `#3` for a position that has none.
    pub fn label(&self) -> Text {
        self.name.map_or_else(|| text!["#", self.slot + 1], |name| text![name])
    }

    pub fn answers_to(&self, name: &[u8]) -> bool {
        self.name.map_or_else(|| name.starts_with(b"#") && self.label().bytes() == name, |own| own == name)
    }

    /// The function that declares it, and where.
    pub(in crate::engine) fn source(&self) -> Option<(&'a Callee, usize)> {
        if let Declaration::Target { callee, position } = self.declaration { Some((callee, position)) } else { None }
    }

    /// Its pointers are the target's.
    pub(in crate::engine) fn info(&self) -> zend_arg_info {
        self.declaration.info()
    }

    /// Its type, and the function in which that is written.
    pub(in crate::engine) fn written_type(&self) -> (zend_type, Option<&'a Callee>) {
        (
            self.typing.info().type_,
            if let Declaration::Target { callee, .. } = self.typing { Some(callee) } else { None },
        )
    }

    fn resolved_type(&self) -> zend_type {
        let (type_, callee) = self.written_type();
        // SAFETY: the callee keeps the type alive.
        callee.map_or(type_, |callee| unsafe { resolve_relative(type_, callee) })
    }

    pub fn has_type_of(&self, other: &Self) -> bool {
        // SAFETY: the targets keep the types alive.
        unsafe { identity_of(self.resolved_type()) == identity_of(other.resolved_type()) }
    }

    pub fn check(&self) -> Check {
        match self.written_type().0.type_mask & _ZEND_TYPE_MASK {
            0 | MAY_BE_ANY => Check::TakesAll,
            mask if mask & (MAY_BE_LONG | MAY_BE_DOUBLE | MAY_BE_STRING) != 0 => Check::Coerces,
            mask if mask & MAY_BE_BOOL == MAY_BE_BOOL => Check::Coerces,
            mask if mask & _ZEND_TYPE_KIND_MASK != 0 && mask & _ZEND_TYPE_ITERABLE_BIT == 0 => Check::TestsClass,
            _ => Check::Tests,
        }
    }

    /// The type as PHP writes it, if there is one.
    pub fn type_name(&self) -> Option<Str> {
        let mask = self.written_type().0.type_mask;
        if mask & (_ZEND_TYPE_ITERABLE_BIT | MAY_BE_NULL) == _ZEND_TYPE_ITERABLE_BIT {
            return Some(Str::new(b"iterable"));
        }
        // SAFETY: the target keeps the type alive. One that is set gives a string that the caller owns.
        (mask & _ZEND_TYPE_MASK != 0).then(|| unsafe { Str::adopt(zend_type_to_string(self.resolved_type())) })
    }

    /// For a variadic parameter: whether it takes names. Of the built-in ones, only those that pass them on do.
    pub fn collects_names(&self) -> bool {
        // SAFETY: the callee keeps its function alive.
        let is_built_in = self.source().is_some_and(|(callee, _)| unsafe { !is_user_code(callee.function) });
        !is_built_in || matches!(self.name, Some(b"args" | b"arguments"))
    }

    /// What the function that declares it would use in its place, or absent.
    pub fn default_value(&self) -> Outcome {
        let mut value = Self { shows_default: true, ..*self }.default().map_or(Value::ABSENT, DefaultValue::literal);
        if value.type_code() == IS_CONSTANT_AST {
            let scope = Class::or_null(self.source().and_then(|(callee, _)| callee.scope()));
            // SAFETY: the value is our own copy, and the frame is there for whatever the expression throws.
            as_builtin(|| unsafe { zval_update_constant_ex(value.as_mut_zval(), scope) });
        }
        check().map(|()| value)
    }

    pub(in crate::engine) fn default(&self) -> Option<DefaultValue<'a>> {
        let (callee, position) = match self.declaration {
            _ if !self.shows_default => return None,
            Declaration::Own { default, .. } => return default.map(DefaultValue::Source),
            Declaration::Target { callee, position } => (callee, position),
        };
        // SAFETY: user code starts with one instruction for each parameter, whose literal is at a relative offset.
        unsafe {
            if !is_user_code(callee.function) {
                let info = callee.info_at(position).filter(|_| callee.flags() & ZEND_ACC_USER_ARG_INFO == 0)?;
                return builtin_default(info).map(DefaultValue::Source);
            }
            let receive = (*callee.function).op_array.opcodes.add(position);
            let literal = receive.wrapping_byte_offset((*receive).op2.constant as i32 as isize).cast();
            (u32::from((*receive).opcode) == ZEND_RECV_INIT).then(|| DefaultValue::Literal(Value::borrow(literal)))
        }
    }

    /// Whether leaving out either of the two gives the same value.
    pub fn has_default_of(&self, other: &Self) -> bool {
        let scope = |param: &Self| param.source().and_then(|(callee, _)| callee.scope());
        // SAFETY: the targets keep the literals alive. An expression follows the header of its counted block.
        let written = |literal: &Value| unsafe {
            Str::adopt(zend_ast_export(c"".as_ptr(), literal.pointer::<zend_ast_ref>().add(1).cast(), c"".as_ptr()))
        };
        match (self.default(), other.default()) {
            (Some(DefaultValue::Source(own)), Some(DefaultValue::Source(theirs))) => own == theirs,
            (Some(DefaultValue::Literal(own)), Some(DefaultValue::Literal(theirs))) => match own.type_code() {
                code if code != theirs.type_code() => false,
                IS_CONSTANT_AST => scope(self) == scope(other) && written(own).bytes() == written(theirs).bytes(),
                // SAFETY: literals hold no objects or references, so comparing them runs no code.
                _ => unsafe { zend_is_identical(own.as_zval(), theirs.as_zval()) },
            },
            _ => false,
        }
    }
}
