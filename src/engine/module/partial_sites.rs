//! Makes sure that `get_closure` is asked in `$f(?)`, which becomes `helper($f)(?)`. So it is for `$f->__invoke(?)`.
//!
//! PHP takes the function from inside a plain `Closure` by itself, and so does the JIT where it knows `$f` to be one.
//! The helper hides the class, and gives the `CurriedFunction` in place of the plain closure of its `__invoke`.

use super::names::{Names, each_statement};
use super::syntax_tree::{Detached, Node};
use crate::engine::call::arguments_of;
use crate::engine::closure::OwnedFunction;
use crate::engine::reflection::functions::invoked_by;
use crate::engine::sys::*;
use crate::engine::values::{Value, list};

pub const HELPER: &[u8] = b"\0curry\\applied";

pub fn rewrite(root: Node, source: &[u8]) {
    if HAS_PARTIAL_APPLICATION && may_apply(source) {
        each_statement(root, &mut rewrite_calls);
    }
}

fn rewrite_calls(statement: Node, names: &Names) {
    let calls =
        list(statement.descendants().filter(|node| matches!(node.kind(), ZEND_AST_CALL | ZEND_AST_METHOD_CALL)));
    calls.iter().for_each(|call| names.pin_assertion_message(*call, applies_a_value));
    for call in calls.into_iter().filter(|call| applies_a_value(*call)) {
        call.replace_child(0, |callee| {
            let is_object = (call.kind() == ZEND_AST_METHOD_CALL).then(|| call.literal(b"object"));
            Detached::call(call.literal(HELPER), [callee].into_iter().chain(is_object))
        });
    }
}

/// Rules out most files without walking their tree. A comment after the `?` or the `...` counts as a maybe.
fn may_apply(source: &[u8]) -> bool {
    let ends_argument = |end: usize| matches!(source[end..].trim_ascii_start(), [b',' | b')' | b'/' | b'#', ..]);
    ["?", "..."].iter().any(|mark| memchr::memmem::find_iter(source, mark).any(|at| ends_argument(at + mark.len())))
}

fn applies_a_value(node: Node) -> bool {
    let is_invoke = |name: Node| name.string().is_none_or(|name| name.bytes().eq_ignore_ascii_case(b"__invoke"));
    let arguments = match node.kind() {
        ZEND_AST_CALL if node.child(0).is_some_and(|callee| callee.kind() != ZEND_AST_ZVAL) => node.child(1),
        ZEND_AST_METHOD_CALL if node.child(1).is_some_and(is_invoke) && !is_nullsafe(node) => node.child(2),
        _ => None,
    };
    arguments.is_some_and(Node::is_partial_application)
}

/// PHP refuses `$a?->b->__invoke(?)`, and would not see the `?->` inside an argument.
fn is_nullsafe(node: Node) -> bool {
    const LINKS: [u32; 5] =
        [ZEND_AST_DIM, ZEND_AST_PROP, ZEND_AST_STATIC_PROP, ZEND_AST_METHOD_CALL, ZEND_AST_STATIC_CALL];
    std::iter::successors(Some(node), |link| link.child(0).filter(|_| LINKS.contains(&link.kind())))
        .any(|link| matches!(link.kind(), ZEND_AST_NULLSAFE_PROP | ZEND_AST_NULLSAFE_METHOD_CALL))
}

/// With a second argument, the first is a method's object, and so no `[$f, '__invoke']`.
pub unsafe extern "C" fn unwrap(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call. It releases the arguments.
    if let [callee, rest @ ..] = unsafe { arguments_of(frame) } {
        let function = OwnedFunction::behind(callee).or_else(|| invoked_by(callee).filter(|_| rest.is_empty()));
        // SAFETY: the result starts out as null.
        unsafe { function.map_or_else(|| callee.clone(), Value::from).move_to(result) };
    }
}
