//! The global `__()`, which exists only where PHP would find no such function.
//!
//! In a call with no arguments, the name becomes `function_exists('__') ? '__' : 'Curry\__'`, with the namespace's own
//! name tried first. The node stays a call, so it is valid wherever it was, and the choice is made at run time, so a
//! cached script stays right. Where the value is sure to be passed by value, a faster helper is asked first.

use super::names::{Names, each_statement};
use super::placeholder_lookup;
use super::syntax_tree::{Detached, Node};
use crate::engine::sys::*;
use crate::engine::values::{Str, Text, list, text};

const EXISTS: &str = "function_exists";

pub fn process(root: Node, source: &[u8]) {
    // SAFETY: the name is only looked up.
    let can_ask = || unsafe { !zend_fetch_function_str(EXISTS.as_ptr().cast(), EXISTS.len()).is_null() };
    if may_call_placeholder(source) && can_ask() {
        each_statement(root, &mut rewrite_calls);
    }
}

/// Rules out nearly every file at a fraction of the cost of walking its tree. A comment in the call counts as a maybe.
fn may_call_placeholder(source: &[u8]) -> bool {
    memchr::memmem::find_iter(source, "__").any(|start| match source[start + 2..].trim_ascii_start() {
        [b'(', rest @ ..] => matches!(rest.trim_ascii_start(), [b')' | b'/' | b'#', ..]),
        rest => matches!(rest, [b'/' | b'#', ..]),
    })
}

fn rewrite_calls(statement: Node, names: &Names) {
    let nodes = list(statement.descendants().filter(|node| node.kind() == ZEND_AST_CALL));
    nodes.iter().for_each(|call| names.pin_assertion_message(*call, |node| node.calls(b"__", 0)));
    for (parent, index) in nodes.iter().flat_map(|node| places_by_value(*node)) {
        if let Some((call, namespaced)) = parent.child(index).and_then(|child| Some((child, candidate(child, names)?)))
        {
            let name = namespaced.map(|name| call.literal(&list(name.bytes().iter().map(u8::to_ascii_lowercase))));
            let helper = Detached::call(call.literal(placeholder_lookup::NAME), name);
            parent.replace_child(index, |call| Detached::coalesce(helper, call));
        }
    }
    for (call, namespaced) in nodes.iter().filter_map(|node| Some((*node, candidate(*node, names)?))) {
        choose_name_at_run_time(call, [Some(text!["__"]), namespaced].into_iter().flatten());
    }
}

/// If the node is a call of a `__` that may be the placeholder: the name that its namespace would give that function.
fn candidate(node: Node, names: &Names) -> Option<Option<Text>> {
    match (node.child(0).filter(|_| node.calls(b"__", 0))?.attribute(), names.import(b"__")) {
        (ZEND_NAME_FQ, _) => Some(None),
        (ZEND_NAME_NOT_FQ, None) => Some(names.namespace.as_ref().map(|namespace| text![namespace, "\\__"])),
        (ZEND_NAME_NOT_FQ, Some(import)) if import.bytes() == b"__" => Some(None),
        _ => None,
    }
}

/// The arguments of one of our functions that bind them.
fn places_by_value(node: Node) -> impl Iterator<Item = (Node, usize)> {
    const BINDING: [&[u8]; 7] = [
        b"curry",
        b"curry_left",
        b"curry_right",
        b"curry_fixed",
        b"curry_right_fixed",
        b"partial_left",
        b"partial_exact",
    ];
    let is_binding = |name: Str| BINDING.contains(&name.bytes().strip_prefix(b"Curry\\").unwrap_or(name.bytes()));
    let arguments = node.child(1).filter(|_| node.child(0).and_then(Node::string).is_some_and(is_binding));
    arguments.filter(|list| list.kind() == ZEND_AST_ARG_LIST).into_iter().flat_map(|list| {
        list.children().enumerate().map(move |(index, argument)| match argument.kind() {
            ZEND_AST_NAMED_ARG => (argument, 1),
            _ => (list, index),
        })
    })
}

/// The last candidate that exists wins; with none, the placeholder does.
fn choose_name_at_run_time(call: Node, candidates: impl Iterator<Item = Text>) {
    let choice = candidates.fold(call.literal(b"Curry\\__"), |otherwise, name| {
        let exists = Detached::call(call.literal(EXISTS.as_bytes()), Some(call.literal(name.bytes())));
        Detached::conditional(exists, call.literal(name.bytes()), otherwise)
    });
    call.replace_child(0, |name| {
        name.destroy();
        choice
    });
}

#[cfg(test)]
mod tests {
    use super::may_call_placeholder;

    #[test]
    fn only_sources_with_a_possible_empty_call_are_walked() {
        for source in ["__()", "\\__ (\n)", "__/* */()", "__( // x\n)", "__(# x\n)", "__DIR__ . __()"] {
            assert!(may_call_placeholder(source.as_bytes()), "{source}");
        }
        for source in ["__('text')", "__( $text )", "function __construct()", "__DIR__ . '/x'", "__(...)", "__"] {
            assert!(!may_call_placeholder(source.as_bytes()), "{source}");
        }
    }
}
