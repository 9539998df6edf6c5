//! Reads and changes the syntax tree of a file under compilation.

use std::ffi::CStr;
use std::mem::{self, ManuallyDrop};
use std::ptr;

use crate::engine::sys::*;
use crate::engine::values::{Str, Value, list};

/// A node of the tree under compilation.
#[derive(Clone, Copy)]
pub struct Node(*mut zend_ast);

impl Node {
    /// # Safety
    /// The node is alive for as long as it is used.
    pub unsafe fn new(node: *mut zend_ast) -> Self {
        Self(node)
    }

    pub fn kind(self) -> u32 {
        // SAFETY: every node starts with its kind and attribute.
        unsafe { (*self.0).kind.into() }
    }

    pub fn attribute(self) -> u32 {
        // SAFETY: as in `kind`.
        unsafe { (*self.0).attr.into() }
    }

    /// The places of the children, of which any may be null.
    fn places(self) -> *mut [*mut zend_ast] {
        let kind = self.kind();
        // SAFETY: the kind encodes which struct the node is, and how many children a fixed one has.
        let (first, count) = unsafe {
            if let Some(arguments) = partial_arguments(self.0) {
                (arguments, 1)
            } else if (kind >> ZEND_AST_IS_LIST_SHIFT) & 1 != 0 {
                let list = self.0.cast::<zend_ast_list>();
                ((&raw mut (*list).child).cast(), (*list).children as usize)
            } else if (kind >> ZEND_AST_SPECIAL_SHIFT) & 1 == 0 {
                ((&raw mut (*self.0).child).cast(), (kind >> ZEND_AST_NUM_CHILDREN_SHIFT) as usize)
            } else if kind >= ZEND_AST_FUNC_DECL {
                return &raw mut (*self.0.cast::<zend_ast_decl>()).child;
            } else {
                (ptr::dangling_mut(), 0)
            }
        };
        ptr::slice_from_raw_parts_mut(first, count)
    }

    pub fn child(self, index: usize) -> Option<Self> {
        // SAFETY: the places are inside the node.
        unsafe { (&*self.places()).get(index).filter(|child| !child.is_null()).map(|child| Self(*child)) }
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        (0..self.places().len()).filter_map(move |index| self.child(index))
    }

    /// This node and all below it, without recursion: a long concatenation is a deep tree.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        let mut waiting = list([self]);
        std::iter::from_fn(move || waiting.pop().inspect(|node| waiting.extend(node.children())))
    }

    pub fn string(self) -> Option<Str> {
        // SAFETY: a node of this kind holds a value.
        let value = || unsafe { Value::borrow(&raw const (*self.0.cast::<zend_ast_zval>()).val) };
        (self.kind() == ZEND_AST_ZVAL).then(value)?.as_string().cloned()
    }

    /// That of a function or a class that it declares.
    pub fn declared_name(self) -> Option<Str> {
        // SAFETY: a node of these kinds is a declaration. An anonymous class has no name.
        unsafe {
            let declares = matches!(self.kind(), ZEND_AST_FUNC_DECL | ZEND_AST_CLASS);
            let name = declares.then(|| (*self.0.cast::<zend_ast_decl>()).name).filter(|name| !name.is_null());
            name.map(|name| Str::share(name))
        }
    }

    pub fn calls(self, name: &[u8], argument_count: usize) -> bool {
        self.kind() == ZEND_AST_CALL
            && self
                .child(1)
                .is_some_and(|list| list.kind() == ZEND_AST_ARG_LIST && list.places().len() == argument_count)
            && self.child(0).and_then(Self::string).is_some_and(|called| called.bytes().eq_ignore_ascii_case(name))
    }

    /// For the arguments of a call: whether they are those of `f(?)` or `f(1, ...)`, but not of `f(...)`.
    pub fn is_partial_application(self) -> bool {
        // SAFETY: the nodes are alive.
        unsafe {
            let arguments = partial_arguments(self.0).and_then(|_| self.child(0));
            arguments.is_some_and(|arguments| !arguments.children().all(|argument| is_rest_placeholder(argument.0)))
        }
    }

    /// Puts in place of a child what `replace` makes of it.
    pub fn replace_child(self, index: usize, replace: impl FnOnce(Detached) -> Detached) {
        // SAFETY: the place is inside the node, and owns what it points to.
        unsafe {
            let place = &mut (&mut *self.places())[index];
            *place = replace(Detached(mem::replace(place, ptr::null_mut()))).0;
        }
    }

    /// A string literal on the line of this node, which is a call. As a function's name, it is fully qualified.
    pub fn literal(self, bytes: &[u8]) -> Detached {
        let value = ManuallyDrop::new(Value::from(Str::new(bytes)));
        // SAFETY: the new node takes over the string.
        Detached(unsafe { zend_ast_create_zval_with_lineno(value.as_zval(), (*self.0).lineno) })
    }

    /// Its source code between two texts.
    pub fn exported(self, before: &CStr, after: &CStr) -> Str {
        // SAFETY: the node is alive, and the caller owns the string.
        unsafe { Str::adopt(zend_ast_export(before.as_ptr(), self.0, after.as_ptr())) }
    }
}

/// A subtree that is not part of the tree.
pub struct Detached(*mut zend_ast);

impl Detached {
    pub fn call(name: Self, given: impl IntoIterator<Item = Self>) -> Self {
        // SAFETY: the new node is of a kind with that many children, and takes them over.
        let arguments = Self(unsafe { zend_ast_create_list_0(ZEND_AST_ARG_LIST as _) });
        // SAFETY: the new node is of a kind with that many children, and takes them over.
        Self(unsafe { zend_ast_create_2(ZEND_AST_CALL as _, name.0, given.into_iter().fold(arguments, Self::with).0) })
    }

    pub fn conditional(condition: Self, then: Self, otherwise: Self) -> Self {
        // SAFETY: the new node is of a kind with that many children, and takes them over.
        Self(unsafe { zend_ast_create_3(ZEND_AST_CONDITIONAL as _, condition.0, then.0, otherwise.0) })
    }

    pub fn coalesce(first: Self, otherwise: Self) -> Self {
        // SAFETY: the new node is of a kind with that many children, and takes them over.
        Self(unsafe { zend_ast_create_2(ZEND_AST_COALESCE as _, first.0, otherwise.0) })
    }

    /// This as a named argument.
    pub fn named(self, name: Self) -> Self {
        // SAFETY: the new node is of a kind with that many children, and takes them over.
        Self(unsafe { zend_ast_create_2(ZEND_AST_NAMED_ARG as _, name.0, self.0) })
    }

    /// This list with one more child.
    pub fn with(self, child: Self) -> Self {
        assert!((Node(self.0).kind() >> ZEND_AST_IS_LIST_SHIFT) & 1 != 0);
        // SAFETY: the node is a list.
        Self(unsafe { zend_ast_list_add(self.0, child.0) })
    }

    pub fn destroy(self) {
        // SAFETY: nothing else points to the subtree.
        unsafe { zend_ast_destroy(self.0) }
    }
}
