//! Logs a file that declares one of our global names. PHP's own error for that does not say who has the name, and
//! behind `function_exists()` there is none at all.

use std::ffi::CStr;

use super::names::{Names, each_statement};
use super::syntax_tree::Node;
use crate::engine::sys::*;
use crate::engine::values::{Text, bytes_of, list, text};

pub const GLOBAL_CLASS: &str = "CurriedFunction";
const NOTICE: i32 = 5;

pub fn log(root: Node, source: &[u8]) {
    if !logs_errors() || !may_declare(source) {
        return;
    }
    let (mut declared, mut functions) = (Text::new(), Text::new());
    each_statement(root, &mut |statement, names: &Names| {
        // They come last to first.
        for node in list(statement.descendants().filter(|_| names.namespace.is_none())).into_iter().rev() {
            let Some(name) = node.declared_name() else { continue };
            let comma = |list: &Text, comma| if list.bytes().is_empty() { "" } else { comma };
            if node.kind() == ZEND_AST_FUNC_DECL && is_our_function(name.bytes()) {
                declared.add(comma(&declared, ", ")).add(&name).add("()");
                functions.add(comma(&functions, ",")).add(&list(name.bytes().iter().map(u8::to_ascii_lowercase))[..]);
            } else if node.kind() == ZEND_AST_CLASS && is_our_class(name.bytes()) {
                declared.add(comma(&declared, ", ")).add(&name);
            }
        }
    });
    if !declared.bytes().is_empty() {
        write(&declared, &functions);
    }
}

fn write(declared: &Text, functions: &Text) {
    // SAFETY: the compiler keeps the name of its file alive.
    let file = unsafe { bytes_of(zend_get_compiled_filename()) };
    let mut line = text!["curry: ", file, " declares ", declared, ", which the curry extension already has. "];
    line.add("To use the application's own, set curry.globals=0");
    if !functions.bytes().is_empty() {
        line.add(", or disable_functions=").add(functions).add(",");
    }
    let line = line.add(" in php.ini. The extension's own stay in the namespace Curry.").to_str();
    // SAFETY: a PHP string ends in a NUL.
    unsafe { php_log_err_with_severity(line.bytes().as_ptr().cast(), NOTICE) };
}

/// Rules out most files without walking their tree. A comment before a function's name counts as a maybe.
fn may_declare(source: &[u8]) -> bool {
    const END: usize = "unction".len();
    ["unction", "UNCTION"].into_iter().flat_map(|word| memchr::memmem::find_iter(source, word)).any(|at| {
        let rest = source[at + END..].trim_ascii_start();
        let rest = rest.strip_prefix(b"&").unwrap_or(rest).trim_ascii_start();
        let length = rest.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count();
        matches!(rest, [b'/' | b'#', ..])
            || is_our_function(&rest[..length])
            || is_our_class(&source[(at + END).saturating_sub(GLOBAL_CLASS.len())..at + END])
    })
}

/// One that is disabled, or that another extension has, is not.
fn is_our_function(name: &[u8]) -> bool {
    // SAFETY: the table is only read. A built-in function's module is null or alive, and has a name.
    unsafe {
        let table = (*compiler()).function_table;
        let function = zend_hash_str_find_ptr_lc(table, name.as_ptr().cast(), name.len()).cast::<zend_function>();
        let module = (!function.is_null() && !is_user_code(function)).then(|| (*function).internal_function.module);
        module.and_then(|module| module.as_ref()).is_some_and(|module| CStr::from_ptr(module.name) == c"curry")
    }
}

fn is_our_class(name: &[u8]) -> bool {
    name.eq_ignore_ascii_case(GLOBAL_CLASS.as_bytes())
}
