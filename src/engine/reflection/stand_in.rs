//! A user function that declares what a `CurriedFunction` still takes.
//!
//! Reflection reads a default from the instruction that receives the parameter, so there is one for each, with the
//! lender's own literal. The function is never run; if something did run it, any of its instructions would throw.

use std::cell::Cell;
use std::{mem, ptr};

use super::result_type::{ResultType, as_seen_from};
use super::shell::Shell;
use crate::engine::call::{Callee, own_object};
use crate::engine::closure::{Function, closure_name};
use crate::engine::signature::Param;
use crate::engine::sys::*;
use crate::engine::values::{Boxed, Class, ForRequest, List, Recycled, Spares, Str, Value, boxed, list, text};

per_thread! {
    /// The engine counts its copies of a user function, and frees the parts with the last. This never gets there.
    fn copies() -> Cell<u32> = Cell::new(u32::MAX / 2);
}

per_thread! {
    fn spare_forms() -> ForRequest<Spares<Forms>> = ForRequest::new();
}

struct Forms {
    shell: Shell,
    /// The same as a method called `__invoke`.
    method: zend_op_array,
}

/// The types and the doc comment are borrowed from what the function holds.
pub struct StandIn {
    /// A reflector may be freed after the function, and looks at these as it goes.
    forms: Recycled<Forms>,
    /// The return type's, and then each parameter's.
    pub infos: List<zend_arg_info>,
    pub names: List<Str>,
    /// Absent where there is none.
    pub defaults: List<Value>,
    /// The instructions, and then their literals, which `defaults` owns.
    _code: List<u64>,
    _file: Str,
}

impl StandIn {
    pub fn of(function: Function<'_>) -> &Self {
        function.attachment(|| Self::build(function, |default| default))
    }

    pub fn shell(&self) -> *mut Shell {
        // SAFETY: only an address inside the block is computed.
        unsafe { &raw mut (*self.forms.as_ptr()).shell }
    }

    pub fn as_closure(&self) -> *mut zend_function {
        // SAFETY: only an address inside the shell is computed.
        unsafe { &raw mut (*self.shell()).0.function }
    }

    pub fn as_method(&self) -> *mut zend_function {
        // SAFETY: as in `shell`.
        unsafe { (&raw mut (*self.forms.as_ptr()).method).cast() }
    }

    pub fn build(function: Function, default: impl Fn(Value) -> Value) -> Boxed<Self> {
        let (signature, shape, origin) = (function.signature(), function.shape(), function.origin());
        let (params, lender) = (list(signature.all_params()), signature.lender());
        let scope = lender.and_then(Callee::scope);
        let result = ResultType::of(function, lender);
        let names = names_of(&params, shape.variadic);
        let is_optional = |position| (shape.required..shape.declared).contains(&position);
        let defaults = list(params.iter().enumerate().map(|(position, param)| {
            param.default().filter(|_| is_optional(position)).map_or(Value::ABSENT, |given| default(given.literal()))
        }));
        let file = origin.file.as_ref().map_or(&b"[no active file]"[..], Str::bytes);
        let file = text![file, "(", origin.line as usize, ") : curried function"].to_str();
        // SAFETY: zero is a valid state for every other field. The lists and strings that the function points into
        // move with it, and their contents stay where they are.
        unsafe {
            let mut infos = list([zend_arg_info { type_: result.declared.unwrap_or(mem::zeroed()), ..mem::zeroed() }]);
            infos[0].type_.type_mask &= _ZEND_TYPE_MASK | _ZEND_IS_TENTATIVE_BIT;
            infos.extend(
                params
                    .iter()
                    .zip(&names)
                    .enumerate()
                    .map(|(position, (param, name))| info_of(param, name, position == shape.declared, lender)),
            );
            let mut code = instructions(&defaults, shape.declared, origin.line);
            let flag = |is_set: bool, flag: u32| if is_set { flag } else { 0 };
            let mut closure = zend_op_array {
                type_: USER_FUNCTION as _,
                fn_flags: ZEND_ACC_CLOSURE
                    | flag(scope.is_some(), ZEND_ACC_PUBLIC)
                    | flag(shape.variadic, ZEND_ACC_VARIADIC)
                    | flag(result.declared.is_some(), ZEND_ACC_HAS_RETURN_TYPE)
                    | flag(result.is_generator, ZEND_ACC_GENERATOR)
                    | lender.map_or(0, |lender| lender.flags() & (ZEND_ACC_STATIC | ZEND_ACC_DEPRECATED)),
                function_name: closure_name(),
                scope: Class::or_null(scope),
                num_args: shape.declared as u32,
                required_num_args: shape.required as u32,
                arg_info: infos.as_mut_ptr().add(1),
                T: 1,
                cache_size: ((zend_op_array_extension_handles as usize + 2) * size_of::<usize>()) as _,
                last_var: names.len() as _,
                last: params.len() as u32 + 1,
                opcodes: code.as_mut_ptr().cast(),
                vars: names.as_ptr().cast_mut().cast(),
                refcount: copies().as_ptr(),
                filename: file.as_ptr(),
                line_start: origin.line,
                line_end: origin.line,
                doc_comment: lender
                    .filter(|lender| !stands_for_magic(lender, &params))
                    .map_or(ptr::null_mut(), |lender| doc_comment(lender.function)),
                ..mem::zeroed()
            };
            zend_set_function_arg_flags((&raw mut closure).cast());
            let method = zend_op_array {
                fn_flags: closure.fn_flags & !(ZEND_ACC_CLOSURE | ZEND_ACC_STATIC) | ZEND_ACC_PUBLIC,
                function_name: *zend_known_strings.add(ZEND_STR_MAGIC_INVOKE as usize),
                scope: scope.map_or(own_object::class(), Class::as_ptr),
                ..closure
            };
            let forms = Forms { shell: Shell::new(zend_function { op_array: closure }), method };
            let forms = Recycled::new(forms, spare_forms());
            boxed(Self { forms, infos, names, defaults, _code: code, _file: file })
        }
    }
}

/// The comment on `__call` is not about the methods that it answers for.
fn stands_for_magic(lender: &Callee, params: &[Param]) -> bool {
    let name = lender.name();
    [&b"::__call"[..], b"::__callStatic"].iter().any(|magic| name.bytes().ends_with(magic))
        && params.iter().all(|param| param.source().is_none())
}

/// A variadic parameter of our own makes way for a parameter of the target's that has the same name.
fn names_of(params: &[Param], is_variadic: bool) -> List<Str> {
    let mut names = list(params.iter().map(Param::label));
    if let Some((variadic, others)) = names.split_last_mut().filter(|_| is_variadic) {
        while others.iter().any(|other| other.bytes() == variadic.bytes()) {
            variadic.add("_");
        }
    }
    list(names.iter().map(|name| name.to_str()))
}

/// # Safety
/// The parameter's type is alive.
unsafe fn info_of(param: &Param, name: &Str, is_variadic: bool, lender: Option<&Callee>) -> zend_arg_info {
    let own = param.info();
    let (type_, callee) = param.written_type();
    // SAFETY: the type is only read.
    let mut type_ = callee.map_or(type_, |callee| unsafe { as_seen_from(type_, callee, lender) });
    let mode = match (own.type_.type_mask >> _ZEND_SEND_MODE_SHIFT) & 3 {
        ZEND_SEND_BY_VAL if param.by_reference => ZEND_SEND_BY_REF,
        mode => mode,
    };
    type_.type_mask &= _ZEND_TYPE_MASK;
    type_.type_mask |= mode << _ZEND_SEND_MODE_SHIFT | if is_variadic { _ZEND_IS_VARIADIC_BIT } else { 0 };
    #[allow(clippy::needless_update, reason = "newer engines have more fields")]
    zend_arg_info { name: name.as_ptr(), type_, default_value: ptr::null_mut(), ..own }
}

/// One instruction for each parameter and one to end with, then a literal for each.
fn instructions(defaults: &[Value], declared: usize, line: u32) -> List<u64> {
    let count = defaults.len() + 1;
    let mut block = list(std::iter::repeat_n(0, count * (size_of::<zend_op>() + size_of::<zval>()) / 8));
    // SAFETY: the block has room for that many of both. An instruction finds its literal at a relative offset.
    unsafe {
        let instructions = block.as_mut_ptr().cast::<zend_op>();
        let mut throwing = zend_op { opcode: ZEND_VERIFY_NEVER_TYPE as u8, lineno: line, ..mem::zeroed() };
        zend_vm_set_opcode_handler(&raw mut throwing);
        instructions.add(defaults.len()).write(throwing);
        for (position, default) in defaults.iter().enumerate() {
            let (instruction, literal) =
                (instructions.add(position), instructions.add(count).cast::<zval>().add(position));
            let opcode = match default.is_absent() {
                true if position == declared => ZEND_RECV_VARIADIC,
                true => ZEND_RECV,
                false => ZEND_RECV_INIT,
            };
            instruction.write(zend_op { opcode: opcode as u8, ..throwing });
            ((*instruction).op1.num, (*instruction).op2.constant) =
                (position as u32 + 1, literal.byte_offset_from(instruction) as u32);
            ptr::read(default).move_to(literal);
        }
    }
    block
}
