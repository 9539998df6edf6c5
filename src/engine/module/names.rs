//! What a function's name means at a point of the file under compilation.

use super::syntax_tree::Node;
use crate::engine::sys::*;
use crate::engine::values::{List, Str, list, text};

pub struct Names {
    pub namespace: Option<Str>,
    /// Each alias, and the function that was imported under it.
    imports: List<(Str, Str)>,
}

/// Visits each top-level statement that can hold code.
pub fn each_statement(root: Node, visit: &mut dyn FnMut(Node, &Names)) {
    Names::inside(None).walk(root, visit);
}

impl Names {
    fn inside(namespace: Option<Str>) -> Self {
        Self { namespace, imports: list([]) }
    }

    fn walk(&mut self, statements: Node, visit: &mut dyn FnMut(Node, &Names)) {
        for statement in statements.children() {
            match statement.kind() {
                ZEND_AST_NAMESPACE => {
                    *self = Self::inside(statement.child(0).and_then(Node::string));
                    if let Some(body) = statement.child(1).filter(|body| body.kind() == ZEND_AST_STMT_LIST) {
                        self.walk(body, visit);
                        *self = Self::inside(None);
                    }
                }
                ZEND_AST_USE => self.note_imports(statement, statement.attribute(), ""),
                // A grouped import always has a namespace, and which one makes no difference here.
                ZEND_AST_GROUP_USE => statement
                    .child(1)
                    .into_iter()
                    .for_each(|group| self.note_imports(group, statement.attribute(), "\\")),
                _ => visit(statement, self),
            }
        }
    }

    fn note_imports(&mut self, imports: Node, sort: u32, prefix: &str) {
        for import in imports.children().filter(|import| sort | import.attribute() == ZEND_SYMBOL_FUNCTION) {
            let Some(name) = import.child(0).and_then(Node::string) else { continue };
            let alias = import.child(1).and_then(Node::string).unwrap_or_else(|| name.clone());
            let alias = alias.bytes().rsplit(|byte| *byte == b'\\').next().unwrap_or_default();
            self.imports.push((Str::new(alias), text![prefix, &name].to_str()));
        }
    }

    pub fn import(&self, alias: &[u8]) -> Option<&Str> {
        self.imports.iter().find(|(known, _)| known.bytes().eq_ignore_ascii_case(alias)).map(|(_, name)| name)
    }

    /// The compiler would make a failed `assert()` quote rewritten code. So if this is such a call, and a node in it
    /// will change, it gets its message beforehand.
    pub fn pin_assertion_message(&self, call: Node, will_change: fn(Node) -> bool) {
        let Some((name, written)) = call.child(0).and_then(|name| Some((name, name.string()?))) else { return };
        let import = self.import(written.bytes()).filter(|_| name.attribute() == ZEND_NAME_NOT_FQ);
        let called = import.unwrap_or(&written).bytes();
        if called.strip_prefix(b"\\").filter(|_| import.is_none()).unwrap_or(called).eq_ignore_ascii_case(b"assert")
            && call.calls(written.bytes(), 1)
            && let Some(condition) = call.child(1).and_then(|arguments| arguments.child(0))
            && condition.kind() != ZEND_AST_UNPACK
            && condition.descendants().any(will_change)
        {
            let mut message = call.literal(condition.exported(c"assert(", c")").bytes());
            if condition.kind() == ZEND_AST_NAMED_ARG {
                message = message.named(call.literal(b"description"));
            }
            call.replace_child(1, |arguments| arguments.with(message));
        }
    }
}
