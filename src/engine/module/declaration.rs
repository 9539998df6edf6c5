//! Turns each [`Builtin`] into a function that ext-php-rs builds and the engine registers.

use std::ffi::CString;
use std::sync::{Mutex, PoisonError};
use std::{mem, ptr};

use anyhow::{Context, Result, anyhow, ensure};
use ext_php_rs::args::{Arg, ArgInfoTables};
use ext_php_rs::builders::FunctionBuilder;
use ext_php_rs::flags::DataType;
use ext_php_rs::types::Zval;
use ext_php_rs::zend::{ExecuteData, FunctionEntry};

use super::builtin::{Builtin, Input, handle, leaves_gaps_to_us, required_count};
use crate::engine::call::Handler;
use crate::engine::signature::Type;
use crate::engine::sys::*;
use crate::engine::values::{PLACEHOLDER_CLASS, Value, permanent};

pub const FUNCTION_CLASS: &str = "Curry\\CurriedFunction";

static ARGUMENT_INFO: Mutex<Vec<Kept>> = Mutex::new(Vec::new());

/// The engine points into this until it has shut down, which is after the module has.
struct Kept(#[expect(dead_code, reason = "only the engine reads it")] ArgInfoTables);

// SAFETY: it is never read or changed through this handle.
unsafe impl Send for Kept {}

pub fn keep_argument_info(tables: ArgInfoTables) {
    ARGUMENT_INFO.lock().unwrap_or_else(PoisonError::into_inner).push(Kept(tables));
}

/// # Safety
/// The PHP that it was kept for has shut down.
pub unsafe fn free_argument_info() {
    ARGUMENT_INFO.lock().unwrap_or_else(PoisonError::into_inner).clear();
}

#[derive(Clone, Copy)]
pub struct Declaration {
    pub name: &'static str,
    pub inputs: &'static [Input],
    pub returns: Type,
    pub handler: Handler,
    pub ignores_surplus: bool,
}

impl Declaration {
    pub fn of<B: Builtin>() -> Self {
        Self {
            name: B::NAME,
            inputs: B::INPUTS,
            returns: B::RETURNS,
            handler: handle::<B>,
            ignores_surplus: B::IGNORES_SURPLUS,
        }
    }

    pub fn builder(&self, prefix: &str) -> FunctionBuilder<'static> {
        // SAFETY: the two types differ only in references for pointers, and only the engine calls the handler.
        let handler = unsafe { mem::transmute::<Handler, extern "C" fn(&mut ExecuteData, &mut Zval)>(self.handler) };
        let (returns, nullable) = data_type(self.returns);
        // The builder counts a variadic parameter among the required ones.
        let required = required_count(self.inputs) + self.inputs.iter().filter(|input| input.is_variadic).count();
        let builder = FunctionBuilder::new(format!("{prefix}{}", self.name), handler).returns(returns, false, nullable);
        self.inputs.iter().fold(builder.required_args(required), |builder, input| {
            let (type_, nullable) = data_type(input.type_);
            let mut arg = Arg::new(input.name, type_);
            arg = if nullable { arg.allow_null() } else { arg };
            arg = if input.is_variadic { arg.is_variadic() } else { arg };
            builder.arg(input.default.into_iter().fold(arg, Arg::default))
        })
    }

    /// Nothing if the name is taken.
    ///
    /// # Safety
    /// Only during module start-up.
    pub unsafe fn register(&self, prefix: &str, module_type: i32) -> Result<Option<*mut zend_function>> {
        let name = format!("{prefix}{}", self.name);
        // SAFETY: this is module start-up. The engine copies the entry, and keeps pointing to its argument info.
        unsafe {
            let find = || zend_hash_str_find_ptr_lc((*compiler()).function_table, name.as_ptr().cast(), name.len());
            if !find().is_null() {
                return Ok(None);
            }
            let (entry, mut argument_info) =
                self.builder(prefix).build().map_err(|error| anyhow!("{name}(): {error}"))?;
            let _name = CString::from_raw(entry.fname.cast_mut());
            // The builder has no union types, and takes null for a default that is left out.
            for (input, info) in self.inputs.iter().zip(&mut argument_info[1..]) {
                if matches!(input.type_, Type::Path | Type::Flags | Type::OptionalCallables) {
                    info.type_.type_mask = input.type_.declared().type_mask;
                }
                if input.default.is_none() {
                    info.default_value = ptr::null();
                }
            }
            let entries = [FunctionEntry { arg_info: argument_info.as_ptr(), ..entry }, FunctionEntry::end()];
            keep_argument_info(Box::new([argument_info]));
            let outcome =
                zend_register_functions(ptr::null_mut(), entries.as_ptr().cast(), ptr::null_mut(), module_type);
            ensure!(outcome == SUCCESS, "cannot register {name}()");
            let function = find().cast();
            self.hide_secrets(function);
            if self.ignores_surplus {
                allow_surplus_arguments(function);
            }
            Ok(Some(function))
        }
    }

    /// Registers a helper of compiled code. Its name starts with a NUL, as those of the engine's own unlisted functions
    /// do, and it belongs to no extension, so no list of functions shows it.
    ///
    /// # Safety
    /// Only during module start-up.
    pub unsafe fn register_unlisted(name: &[u8], handler: Handler, module_type: i32) -> Result<()> {
        const INPUTS: &[Input] = &[Input::variadic("values", Type::Mixed)];
        let declared = Self { name: "unlisted", inputs: INPUTS, returns: Type::Mixed, handler, ignores_surplus: false };
        // SAFETY: no other thread runs yet. The engine registers only C strings, so the entry gets its real name
        // afterwards, and moves without being freed.
        unsafe {
            let function = declared.register("curry\\", module_type)?.context("cannot register a helper")?;
            let table = (*compiler()).function_table;
            let destructor = (*table).pDestructor.take();
            zend_hash_del(table, (*function).common.function_name);
            (*table).pDestructor = destructor;
            ((*function).common.function_name, (*function).internal_function.module) =
                (permanent(name), ptr::null_mut());
            zend_hash_add(table, (*function).common.function_name, Value::adopt(function, IS_PTR).as_zval());
        }
        Ok(())
    }

    /// # Safety
    /// The function has just been registered from this declaration.
    unsafe fn hide_secrets(&self, function: *mut zend_function) {
        // SAFETY: the function is ours and new, so this is start-up.
        unsafe {
            for (position, _) in self.inputs.iter().enumerate().filter(|(_, input)| input.is_sensitive) {
                let (attributes, name) = (&raw mut (*function).common.attributes, permanent(b"SensitiveParameter"));
                zend_add_attribute(attributes, name, 0, ZEND_ATTRIBUTE_PERSISTENT, position as u32 + 1, 0);
            }
            if leaves_gaps_to_us(self.inputs) {
                use_user_arg_info(function, |name| permanent(name));
            }
        }
    }
}

/// The type, and whether it allows null.
fn data_type(type_: Type) -> (DataType, bool) {
    let data_type = match type_ {
        Type::Undeclared | Type::Mixed | Type::Null | Type::Iterable => DataType::Mixed,
        Type::Path | Type::Flags | Type::OptionalCallables => DataType::Mixed,
        Type::Void => DataType::Void,
        Type::Bool => DataType::Bool,
        Type::Int | Type::OptionalInt => DataType::Long,
        Type::String => DataType::String,
        Type::Array => DataType::Array,
        Type::Object | Type::OptionalObject => DataType::ANY_OBJECT,
        Type::Callable | Type::OptionalCallable => DataType::Callable,
        Type::OptionalClosure => DataType::object("Closure"),
        Type::Iterator => DataType::object("Iterator"),
        Type::CurriedFunction => DataType::object(FUNCTION_CLASS),
        Type::Placeholder => DataType::object(PLACEHOLDER_CLASS),
    };
    (
        data_type,
        matches!(type_, Type::OptionalInt | Type::OptionalObject | Type::OptionalCallable | Type::OptionalClosure),
    )
}
