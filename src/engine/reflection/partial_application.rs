//! PHP 8.6's `$f(?, 1)` on a `CurriedFunction`.
//!
//! PHP compiles a closure from the function that it is given, and remembers that closure by the address of the
//! function's instructions until the request ends. So equal signatures share one stand-in, which lasts that long and
//! borrows nothing. Being user code with a share, it also keeps opcache from sharing the closure between requests.

use std::ptr;

use super::facade;
use super::result_type::ResultType;
use super::stand_in::StandIn;
use crate::engine::call::Callee;
use crate::engine::closure::{Function, refusing_entry};
use crate::engine::runtime::contain_panic;
use crate::engine::signature::{DefaultValue, lasting_type};
use crate::engine::sys::*;
use crate::engine::values::{Array, Boxed, Class, ForRequest, Key, List, Str, Text, Value, View, list, text};

/// The most signatures that one request keeps. A function with yet another one is refused.
const MOST_SIGNATURES: usize = 1024;

struct Pool {
    /// For each signature, its index in `stand_ins`.
    indices: Array,
    stand_ins: List<Lasting>,
}

impl Default for Pool {
    fn default() -> Self {
        Self { indices: Array::new(), stand_ins: list([]) }
    }
}

/// A stand-in with lasting types, and the two attributes that PHP carries over.
struct Lasting {
    stand_in: Boxed<StandIn>,
    attributes: Option<Array>,
    /// Without a run-time cache, each facade would get one that stays until the request ends.
    cache: List<usize>,
}

per_thread! {
    fn pool() -> ForRequest<Pool> = ForRequest::new();
}

/// Answers `get_closure` for a call site that ends in `?` or `...`.
///
/// # Safety
/// The three places are those that the engine passed.
#[cold]
#[inline(never)]
pub unsafe fn get_facade(
    function: Function,
    leaves_rest: bool,
    scope: *mut *mut zend_class_entry,
    entry: *mut *mut zend_function,
    this: *mut *mut zend_object,
) {
    // SAFETY: the places are the engine's. It takes a share of the facade at once, which keeps the lender's `$this`
    // alive.
    contain_panic(|| unsafe {
        let lender = function.signature().lender();
        (*scope, *entry, *this) = match stand_in_for(function, leaves_rest, false) {
            Some(stand_in) => (
                Class::or_null(lender.and_then(Callee::class)),
                facade::create(function, stand_in),
                lender.and_then(Callee::this).map_or(ptr::null_mut(), |this| this.as_ptr()),
            ),
            None => (ptr::null_mut(), refusing_entry(), function.as_ptr()),
        };
    });
}

/// The method for `$f->__invoke(?)`. PHP only reads it: the closure that it compiles asks the object again.
pub fn applied_method(function: Function, leaves_rest: bool) -> *mut zend_function {
    contain_panic(|| stand_in_for(function, leaves_rest, true).unwrap_or_else(refusing_entry))
}

/// Nothing if PHP could not write the closure.
fn stand_in_for(function: Function, leaves_rest: bool, is_method: bool) -> Option<*mut zend_function> {
    let (shown, shape) = (StandIn::of(function), function.shape());
    let lacks_default = shown.defaults[shape.required..shape.declared].iter().any(Value::is_absent);
    // SAFETY: the name is alive. Asking whether it is a superglobal may only set that up.
    let is_reserved = |name: &Str| name.bytes() == b"this" || unsafe { zend_is_auto_global(name.as_ptr()) };
    if (leaves_rest && lacks_default) || shown.names.iter().any(is_reserved) {
        return None;
    }
    let key = identity(function).add(usize::from(is_method)).to_str();
    pool().with(|Pool { indices, stand_ins }| {
        let index = match indices.get(Key::Name(&key)).as_ref().map(Value::view) {
            Some(View::Int(index)) => index as usize,
            _ => stand_ins.len(),
        };
        if index == stand_ins.len() && index < MOST_SIGNATURES {
            stand_ins.push(Lasting::of(function, is_method));
            indices.set(Key::Name(&key), (index as i64).into());
        }
        stand_ins.get(index).map(|lasting| lasting.stand_in.as_closure())
    })
}

/// Equal for two functions from which PHP would compile the same closure.
fn identity(function: Function) -> Text {
    let shown = StandIn::of(function);
    // SAFETY: the stand-in and its types are alive.
    unsafe {
        let common = (*shown.as_closure()).common;
        let mut key =
            text![common.scope as usize, " ", common.fn_flags as usize, " ", common.required_num_args as usize];
        key.add(usize::from(has_late_result(function)));
        for info in &shown.infos {
            key.add("\0").add(info.type_.type_mask as usize).add(" ").add(lasting_type(info.type_).ptr as usize);
        }
        for (param, name) in list(function.signature().all_params()).iter().zip(&shown.names) {
            key.add("\0").add(name.bytes().len()).add(if param.sensitive { "!" } else { ":" }).add(name);
            // A literal's address stays its own, because the stand-in in the pool holds it.
            match param.default() {
                Some(DefaultValue::Source(source)) => key.add(source.to_bytes()),
                Some(DefaultValue::Literal(literal)) if literal.type_code() <= IS_TRUE => {
                    key.add(literal.type_code() as usize)
                }
                Some(DefaultValue::Literal(literal)) => {
                    key.add(literal.type_code() as usize).add("@").add(literal.pointer::<u8>() as usize)
                }
                None => &mut key,
            };
        }
        if let Some(message) = no_discard_message(function) {
            key.add("\0!").add(message.as_string().map_or(&b""[..], Str::bytes));
        }
        key
    }
}

/// PHP compiles the return type in, and goes on checking it after a rebinding. So such a type is left out.
fn has_late_result(function: Function) -> bool {
    ResultType::of(function, function.signature().lender()).is_late
}

/// If the result must not be discarded: the attribute's message where that is a plain string, or else null.
fn no_discard_message(function: Function) -> Option<Value> {
    const NAME: &str = "nodiscard";
    let giver = ResultType::of(function, None).giver.filter(|giver| giver.minds_discarding())?;
    // SAFETY: the callee keeps its attributes alive, and one with an argument has it behind its header.
    unsafe {
        let attribute = zend_get_attribute_str((*giver.function).common.attributes, NAME.as_ptr().cast(), NAME.len());
        let message = attribute
            .as_ref()
            .filter(|found| found.argc > 0)
            .map(|found| Value::borrow(&raw const found.args[0].value));
        Some(message.filter(|message| message.as_string().is_some()).map_or(Value::NULL, Value::clone))
    }
}

impl Lasting {
    fn of(function: Function, is_method: bool) -> Self {
        // PHP knows no default of a plain closure's `__invoke`, and crashes on some that depend on the class.
        let hides_expressions = is_method && function.signature().lender().and_then(Callee::scope).is_some();
        let default = |literal: Value| match hides_expressions && literal.type_code() == IS_CONSTANT_AST {
            true => DefaultValue::Source(c"NOT_KNOWN_THROUGH_INVOKE").literal(),
            false => literal,
        };
        let mut lasting = Self { stand_in: StandIn::build(function, default), attributes: None, cache: list([]) };
        let mut attributes = ptr::null_mut();
        // SAFETY: nothing else has the stand-in yet, and the function keeps its types alive until they are copied. The
        // table of attributes frees them with itself.
        unsafe {
            for info in &mut lasting.stand_in.infos {
                *info = zend_arg_info { name: info.name, type_: lasting_type(info.type_), ..std::mem::zeroed() };
            }
            let mut add = |name: &[u8], count: u32, offset: usize| {
                zend_add_attribute(&raw mut attributes, Str::new(name).as_ptr(), count, 0, offset as u32, 0)
            };
            let params = list(function.signature().all_params());
            for position in (0..params.len()).filter(|position| params[*position].sensitive) {
                add(b"SensitiveParameter", 0, position + 1);
            }
            if let Some(message) = no_discard_message(function) {
                let attribute = add(b"NoDiscard", message.as_string().is_some().into(), 0);
                if message.as_string().is_some() {
                    message.move_to(&raw mut (*attribute).args[0].value);
                }
            }
            let code = &raw mut (*lasting.stand_in.as_closure()).op_array;
            if is_method {
                *code = (*lasting.stand_in.as_method()).op_array;
                (*code).fn_flags |= ZEND_ACC_NEVER_CACHE;
            }
            ((*code).attributes, (*code).doc_comment) = (attributes, ptr::null_mut());
            if has_late_result(function) {
                (*code).fn_flags &= !ZEND_ACC_HAS_RETURN_TYPE;
            }
            lasting.cache.resize((*code).cache_size as usize / size_of::<usize>(), 0);
            (*code).run_time_cache__ptr = lasting.cache.as_mut_ptr().cast();
            lasting.attributes = (!attributes.is_null()).then(|| Array::adopt(attributes));
        }
        lasting
    }
}
