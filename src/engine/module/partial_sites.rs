//! Keeps the JIT from skipping `get_closure` in `$f(?)`.
//!
//! Where it knows `$f` to be a `Closure`, the JIT takes the function from inside the object by itself, and PHP would
//! compile the new closure from that and not from a facade. In `\Curry\identity($f)(?)` it knows nothing of the class.

use super::syntax_tree::{Detached, Node};
use crate::engine::runtime::jit;
use crate::engine::sys::*;
use crate::engine::values::list;

const IDENTITY: &str = "curry\\identity";

pub fn rewrite(root: Node) {
    // SAFETY: the name is only looked up.
    let has_identity = || unsafe { !zend_fetch_function_str(IDENTITY.as_ptr().cast(), IDENTITY.len()).is_null() };
    if !HAS_PARTIAL_APPLICATION || !jit::jit_may_run() || !has_identity() {
        return;
    }
    let calls = list(root.descendants().filter(|node| node.kind() == ZEND_AST_CALL));
    calls.iter().for_each(|call| call.pin_assertion_message(applies_a_value));
    for call in calls.into_iter().filter(|call| applies_a_value(*call)) {
        call.replace_child(0, |callee| Detached::call(call.literal(IDENTITY.as_bytes()), Some(callee)));
    }
}

fn applies_a_value(node: Node) -> bool {
    node.kind() == ZEND_AST_CALL
        && node.child(0).is_some_and(|callee| callee.kind() != ZEND_AST_ZVAL)
        && node.child(1).is_some_and(Node::is_partial_application)
}
