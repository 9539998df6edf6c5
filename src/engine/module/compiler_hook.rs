//! The global `__()`, which exists only where PHP would find no such function.
//!
//! In a call with no arguments, the name becomes `function_exists('__') ? '__' : 'Curry\__'`, with the namespace's own
//! name tried first. The node stays a call, so it is valid wherever it was, and the choice is made at run time, so a
//! cached script stays right.

use std::mem::ManuallyDrop;
use std::{ptr, slice};

use super::error::contain_panic;
use super::ffi::*;
use super::{Str, Value, list, text};

const STATEMENTS: u32 = _zend_ast_kind_ZEND_AST_STMT_LIST;
const NAMESPACE: u32 = _zend_ast_kind_ZEND_AST_NAMESPACE;
const USE: u32 = _zend_ast_kind_ZEND_AST_USE;
const GROUP_USE: u32 = _zend_ast_kind_ZEND_AST_GROUP_USE;
const CALL: u32 = _zend_ast_kind_ZEND_AST_CALL;
const ARGUMENTS: u32 = _zend_ast_kind_ZEND_AST_ARG_LIST;
const EXISTS: &str = "function_exists";

static mut NEXT_HOOK: Option<zend_ast_process_t> = None;

/// # Safety
/// Only during module start-up.
pub(super) unsafe fn install() {
    // SAFETY: no other thread runs yet.
    unsafe {
        NEXT_HOOK = Some(zend_ast_process);
        zend_ast_process = Some(process);
    }
}

/// # Safety
/// Only during module shutdown.
pub(super) unsafe fn uninstall() {
    // SAFETY: no other thread runs any more.
    unsafe {
        if let Some(next) = NEXT_HOOK {
            zend_ast_process = next;
            NEXT_HOOK = None;
        }
    }
}

unsafe extern "C" fn process(root: *mut zend_ast) {
    // SAFETY: the compiler passes the tree that it has just parsed, and the lexer still has its source.
    unsafe {
        let (start, limit) = ((*scanner()).yy_start, (*scanner()).yy_limit);
        let is_candidate =
            start.is_null() || may_call_placeholder(slice::from_raw_parts(start, limit.offset_from_unsigned(start)));
        if is_candidate && !root.is_null() && !zend_fetch_function_str(EXISTS.as_ptr().cast(), EXISTS.len()).is_null() {
            contain_panic(|| rewrite_statements(Node(root), &mut Names::default()));
        }
        if let Some(Some(next)) = NEXT_HOOK {
            next(root);
        }
    }
}

/// Rules out nearly every file at a fraction of the cost of walking its tree. A comment in the call counts as a maybe.
fn may_call_placeholder(source: &[u8]) -> bool {
    memchr::memmem::find_iter(source, "__").any(|start| match source[start + 2..].trim_ascii_start() {
        [b'(', rest @ ..] => matches!(rest.trim_ascii_start(), [b')' | b'/' | b'#', ..]),
        rest => matches!(rest, [b'/' | b'#', ..]),
    })
}

/// What an unqualified `__` means at a point of the file.
#[derive(Default)]
struct Names {
    namespace: Option<Str>,
    /// The function imported under that name.
    import: Option<Str>,
}

fn rewrite_statements(statements: Node, names: &mut Names) {
    for statement in statements.children() {
        match statement.kind() {
            NAMESPACE => {
                *names = Names { namespace: statement.child(0).and_then(Node::string), import: None };
                if let Some(body) = statement.child(1).filter(|body| body.kind() == STATEMENTS) {
                    rewrite_statements(body, names);
                    *names = Names::default();
                }
            }
            USE => note_imports(statement, statement.attribute(), "", names),
            // A grouped import always has a namespace, and which one makes no difference here.
            GROUP_USE => {
                statement.child(1).into_iter().for_each(|group| note_imports(group, statement.attribute(), "\\", names))
            }
            _ => rewrite_calls(statement, names),
        }
    }
}

fn note_imports(imports: Node, sort: u32, prefix: &str, names: &mut Names) {
    for import in imports.children().filter(|import| sort | import.attribute() == ZEND_SYMBOL_FUNCTION) {
        let Some(name) = import.child(0).and_then(Node::string) else { continue };
        let alias = import.child(1).and_then(Node::string).unwrap_or_else(|| name.clone());
        if alias.bytes().rsplit(|byte| *byte == b'\\').next() == Some(b"__") {
            names.import = Some(text![prefix, &name].to_str());
        }
    }
}

fn rewrite_calls(statement: Node, names: &Names) {
    let calls = list(statement.descendants().filter(|node| node.kind() == CALL));
    for call in calls.iter().filter(|call| call.calls(b"assert", 1)) {
        call.pin_assertion_message();
    }
    for call in calls.iter().filter(|call| call.calls(b"__", 0)) {
        let namespace = match (call.child(0).map_or(ZEND_NAME_RELATIVE, Node::attribute), &names.import) {
            (ZEND_NAME_FQ, _) => None,
            (ZEND_NAME_NOT_FQ, None) => names.namespace.as_ref(),
            (ZEND_NAME_NOT_FQ, Some(import)) if import.bytes() == b"__" => None,
            _ => continue,
        };
        let candidates = [Some(text!["__"]), namespace.map(|namespace| text![namespace, "\\__"])];
        call.choose_name_at_run_time(candidates.iter().flatten().map(|name| name.bytes()));
    }
}

/// A node of the tree under compilation. Only `process` makes one from a pointer.
#[derive(Clone, Copy)]
struct Node(*mut zend_ast);

impl Node {
    fn kind(self) -> u32 {
        // SAFETY: every node starts with its kind and attribute.
        unsafe { (*self.0).kind.into() }
    }

    fn attribute(self) -> u32 {
        // SAFETY: as in `kind`.
        unsafe { (*self.0).attr.into() }
    }

    /// The places of the children, of which any may be null.
    fn places(self) -> *mut [*mut zend_ast] {
        let kind = self.kind();
        // SAFETY: the kind encodes which struct the node is, and how many children a fixed one has.
        let (first, count) = unsafe {
            if (kind >> ZEND_AST_IS_LIST_SHIFT) & 1 != 0 {
                let list = self.0.cast::<zend_ast_list>();
                ((&raw mut (*list).child).cast(), (*list).children as usize)
            } else if (kind >> ZEND_AST_SPECIAL_SHIFT) & 1 == 0 {
                ((&raw mut (*self.0).child).cast(), (kind >> ZEND_AST_NUM_CHILDREN_SHIFT) as usize)
            } else if kind >= _zend_ast_kind_ZEND_AST_FUNC_DECL {
                return &raw mut (*self.0.cast::<zend_ast_decl>()).child;
            } else {
                (ptr::dangling_mut(), 0)
            }
        };
        ptr::slice_from_raw_parts_mut(first, count)
    }

    fn child(self, index: usize) -> Option<Self> {
        // SAFETY: the places are inside the node.
        unsafe { (&*self.places()).get(index).filter(|child| !child.is_null()).map(|child| Self(*child)) }
    }

    fn children(self) -> impl Iterator<Item = Self> {
        (0..self.places().len()).filter_map(move |index| self.child(index))
    }

    /// This node and all below it, without recursion: a long concatenation is a deep tree.
    fn descendants(self) -> impl Iterator<Item = Self> {
        let mut waiting = list([self]);
        std::iter::from_fn(move || waiting.pop().inspect(|node| waiting.extend(node.children())))
    }

    fn string(self) -> Option<Str> {
        // SAFETY: a node of this kind holds a value.
        let value = || unsafe { Value::borrow(&raw const (*self.0.cast::<zend_ast_zval>()).val) };
        (self.kind() == _zend_ast_kind_ZEND_AST_ZVAL).then(value)?.as_string().cloned()
    }

    fn calls(self, name: &[u8], argument_count: usize) -> bool {
        self.kind() == CALL
            && self.child(1).is_some_and(|list| list.kind() == ARGUMENTS && list.places().len() == argument_count)
            && self.child(0).and_then(Self::string).is_some_and(|called| called.bytes().eq_ignore_ascii_case(name))
    }

    /// The compiler would make a failed `assert()` quote the rewritten code, so it gets its message beforehand.
    fn pin_assertion_message(self) {
        let Some((list, condition)) = self.child(1).and_then(|list| Some((list, list.child(0)?))) else { return };
        let is_positional =
            ![_zend_ast_kind_ZEND_AST_NAMED_ARG, _zend_ast_kind_ZEND_AST_UNPACK].contains(&condition.kind());
        if is_positional && condition.descendants().any(|node| node.calls(b"__", 0)) {
            // SAFETY: this is a call, whose second child is its argument list. The tree takes over the new string.
            unsafe {
                let message =
                    zend_ast_create_zval_from_str(zend_ast_export(c"assert(".as_ptr(), condition.0, c")".as_ptr()));
                (*self.places())[1] = zend_ast_list_add(list.0, message);
            }
        }
    }

    /// The last candidate that exists wins; with none, the placeholder does.
    fn choose_name_at_run_time<'a>(self, candidates: impl Iterator<Item = &'a [u8]>) {
        // SAFETY: this is a call, whose first child is its name. The tree takes over the new nodes and their strings.
        unsafe {
            let literal = |bytes: &[u8]| {
                let value = ManuallyDrop::new(Value::from(Str::new(bytes)));
                zend_ast_create_zval_with_lineno(value.as_zval(), (*self.0).lineno)
            };
            let choice = candidates.fold(literal(b"Curry\\__"), |otherwise, name| {
                let arguments = zend_ast_create_list_1(ARGUMENTS as zend_ast_kind, literal(name));
                let exists = zend_ast_create_2(CALL as zend_ast_kind, literal(EXISTS.as_bytes()), arguments);
                zend_ast_create_3(
                    _zend_ast_kind_ZEND_AST_CONDITIONAL as zend_ast_kind,
                    exists,
                    literal(name),
                    otherwise,
                )
            });
            zend_ast_destroy(std::mem::replace(&mut (*self.places())[0], choice));
        }
    }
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
