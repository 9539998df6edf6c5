//! A user function's default values as PHP source, the only form in which Reflection takes them from an extension.
//!
//! Calls never use these: a skipped argument gets its default from the target itself.

use super::ffi::*;
use super::{Class, Key, Text, Value, View, string};

/// How deep a literal array may nest.
const DEEPEST: usize = 16;

/// The default at a position, if it is a literal or a constant that means the same outside the function.
///
/// # Safety
/// The function is compiled and alive, and declares that position.
pub(super) unsafe fn default_source(function: *const zend_op_array, position: usize) -> Option<Text> {
    let mut source = Text::new();
    // SAFETY: a function starts with one opcode for each parameter, which finds its literal at a relative offset.
    unsafe {
        let receive = (*function).opcodes.add(position);
        if u32::from((*receive).opcode) != ZEND_RECV_INIT {
            return None;
        }
        let default = Value::borrow(receive.byte_offset((*receive).op2.constant as i32 as isize).cast());
        if default.type_code() == IS_CONSTANT_AST {
            let expression = default.pointer::<zend_refcounted>().add(1).cast();
            write_constant(expression, Class::from_ptr((*function).scope), &mut source)?;
        } else {
            write_literal(default, 0, &mut source)?;
        }
    }
    Some(source)
}

/// # Safety
/// The expression is a live, compiled constant expression.
unsafe fn write_constant(expression: *const zend_ast, scope: Option<Class>, source: &mut Text) -> Option<()> {
    // SAFETY: each kind of node is read as what it is. Looking up a constant runs no user code.
    unsafe {
        let literal = |node: *const zend_ast| Value::borrow(&raw const (*node.cast::<zend_ast_zval>()).val).as_string();
        let kind = u32::from((*expression).kind);
        if kind == _zend_ast_kind_ZEND_AST_CONSTANT {
            let name = literal(expression)?;
            let falls_back = u32::from((*expression).attr) & IS_CONSTANT_UNQUALIFIED_IN_NAMESPACE != 0
                && zend_get_constant(name.as_ptr()).is_null();
            let start = memchr::memrchr(b'\\', name.bytes()).filter(|_| falls_back).map_or(0, |slash| slash + 1);
            source.add("\\").add(&name.bytes()[start..]);
            return Some(());
        }
        if kind != _zend_ast_kind_ZEND_AST_CLASS_CONST {
            return None;
        }
        let children = (&raw const (*expression).child).cast::<[*const zend_ast; 2]>().read();
        if children.iter().any(|child| u32::from((**child).kind) != _zend_ast_kind_ZEND_AST_ZVAL) {
            return None;
        }
        let (mut class, name) = (literal(children[0])?.bytes(), literal(children[1])?);
        if class.eq_ignore_ascii_case(b"parent") {
            return None;
        }
        if class.eq_ignore_ascii_case(b"self") || scope.is_some_and(|scope| class.eq_ignore_ascii_case(scope.name())) {
            // It may be private, so its value is written where it has one yet.
            let scope = scope?.as_ptr();
            let found = zend_hash_find(&raw const (*scope).constants_table, name.as_ptr()).as_ref()?;
            let value = &raw const (*Value::borrow(found).pointer::<zend_class_constant>()).value;
            if !matches!(Value::borrow(value).type_code(), IS_CONSTANT_AST | IS_OBJECT) {
                return write_literal(Value::borrow(value), 0, source);
            }
            if (*value).u2.constant_flags & ZEND_ACC_PUBLIC == 0 || (*scope).ce_flags & ZEND_ACC_ANON_CLASS != 0 {
                return None;
            }
            class = string::bytes_of((*scope).name);
        }
        source.add("\\").add(class).add("::").add(name);
        Some(())
    }
}

fn write_literal(value: &Value, depth: usize, source: &mut Text) -> Option<()> {
    match value.view() {
        View::Null => source.add("null"),
        View::Bool(truth) => source.add(format_args!("{truth}")),
        View::Int(number) => write_int(number, source),
        View::Float(number) if number.is_finite() => source.add(format_args!("{number:?}")),
        View::String(string) => write_string(string.bytes(), source),
        View::Array(array) if depth < DEEPEST => {
            source.add("[");
            for (index, (key, element)) in array.iter().enumerate() {
                source.add(if index > 0 { ", " } else { "" });
                match key {
                    Key::Index(number) => write_int(number, source),
                    Key::Name(name) => write_string(name.bytes(), source),
                };
                write_literal(element, depth + 1, source.add(" => "))?;
            }
            source.add("]")
        }
        _ => return None,
    };
    Some(())
}

fn write_int(number: i64, source: &mut Text) -> &mut Text {
    // Written as digits, the smallest integer would parse as a float.
    if number == i64::MIN { source.add("\\PHP_INT_MIN") } else { source.add(format_args!("{number}")) }
}

fn write_string<'a>(bytes: &[u8], source: &'a mut Text) -> &'a mut Text {
    source.add("\"");
    for &byte in bytes {
        match byte {
            ..b' ' | b'"' | b'$' | b'\\' => source.add(format_args!("\\x{byte:02X}")),
            _ => source.add(&[byte][..]),
        };
    }
    source.add("\"")
}
