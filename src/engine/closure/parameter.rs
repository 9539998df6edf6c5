//! One parameter of a signature.

use std::ffi::c_char;
use std::ptr;

use super::ffi::*;
use super::{Class, Str, Text, pool, string, text};

/// The types that the extension's own parameters and results have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Type {
    Undeclared,
    Mixed,
    Int,
    OptionalInt,
    String,
    Array,
    Object,
    OptionalObject,
    Callable,
    OptionalClosure,
    CurriedFunction,
    Placeholder,
}

/// A parameter's name, type and default. Equal ones are the same item of the request's pool.
pub struct Declared {
    name: Str,
    pub(super) type_: zend_type,
    /// PHP source, or null.
    pub(super) default: *const c_char,
}

/// A parameter and its place in a signature. It has no padding, so its bytes serve as a key.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Param {
    pub declared: &'static Declared,
    /// The position of the target that it fills.
    pub slot: u32,
    pub by_reference: bool,
    pub sensitive: bool,
    /// Whether Reflection may offer its default.
    pub shows_default: bool,
    /// Whether it fills an extra name of a variadic target, not a position.
    pub by_name: bool,
}

const _: () = assert!(size_of::<Param>() == 16);

impl Param {
    /// One of the extension's own, with a type that names no class.
    pub fn own(name: &str, type_: Type) -> Self {
        Self::new(Declared::simple(name.as_bytes(), type_, None))
    }

    pub fn new(declared: &'static Declared) -> Self {
        Self { declared, slot: 0, by_reference: false, sensitive: false, shows_default: true, by_name: false }
    }

    pub fn name(&self) -> &'static Str {
        &self.declared.name
    }

    /// A position with no name of its own is called `#3`.
    pub fn is_unnamed(&self) -> bool {
        self.name().bytes().starts_with(b"#") && !self.by_name
    }

    /// The same type and marks for the nameless position `slot`.
    pub fn unnamed(self, slot: usize) -> Self {
        Self { slot: slot as u32, ..self.renamed(text!["#", slot + 1].bytes()) }
    }

    pub fn renamed(self, name: &[u8]) -> Self {
        // SAFETY: the type is the pool's own, in which `self` and `parent` are resolved.
        Self { declared: unsafe { Declared::of(name, self.declared.type_, None, None) }, ..self }
    }

    /// The type as PHP writes it, if there is one.
    pub fn type_name(&self) -> Option<Str> {
        let type_ = self.declared.type_;
        // SAFETY: a type that is set gives a string that the caller owns.
        (type_.type_mask != 0).then(|| unsafe { Str::adopt(zend_type_to_string(type_)) })
    }
}

impl Declared {
    pub fn simple(name: &[u8], type_: Type, default: Option<&[u8]>) -> &'static Self {
        let type_mask = match type_ {
            Type::Undeclared => 0,
            Type::Int => 1 << IS_LONG,
            Type::Array => 1 << IS_ARRAY,
            Type::Object => 1 << IS_OBJECT,
            _ => MAY_BE_ANY,
        };
        // SAFETY: the type points to nothing.
        unsafe { Self::of(name, zend_type { ptr: ptr::null_mut(), type_mask }, None, default) }
    }

    /// # Safety
    /// The type's names and lists are alive.
    pub(super) unsafe fn of(
        name: &[u8],
        type_: zend_type,
        scope: Option<Class>,
        default: Option<&[u8]>,
    ) -> &'static Self {
        let mut key = text!["D", &name.len().to_ne_bytes()[..], name];
        // SAFETY: the caller's promise, and only this function uses keys that start with a D.
        unsafe {
            write_type(type_, scope, &mut key);
            pool::intern(key.add(default.unwrap_or_default()).bytes(), || {
                pool::keep(Self {
                    name: keep_uncounted(name),
                    type_: keep_type(type_, scope),
                    default: default.map_or(ptr::null(), |source| pool::keep_string(source).bytes().as_ptr().cast()),
                })
            })
        }
    }
}

/// For a field of a kept item, which is never dropped: the pool's count is the only one.
fn keep_uncounted(bytes: &[u8]) -> Str {
    // SAFETY: the pool keeps the string alive, and the result is never released.
    unsafe { Str::adopt(pool::keep_string(bytes).as_ptr()) }
}

/// # Safety
/// The type's names and lists are alive during `'a`.
unsafe fn members<'a>(type_: zend_type) -> &'a [zend_type] {
    if type_.type_mask & _ZEND_TYPE_LIST_BIT == 0 {
        return &[];
    }
    let list = type_.ptr.cast::<zend_type_list>();
    // SAFETY: the flag says that this is a list.
    unsafe { std::slice::from_raw_parts((&raw const (*list).types).cast(), (*list).num_types as usize) }
}

/// The class that a type names. `self` and `parent` are resolved, as they would mean `CurriedFunction` to Reflection.
///
/// # Safety
/// As for `members`.
unsafe fn class_name<'a>(type_: zend_type, scope: Option<Class>) -> Option<&'a [u8]> {
    if type_.type_mask & _ZEND_TYPE_NAME_BIT == 0 {
        return None;
    }
    // SAFETY: the flag says that this is a name. A linked class's parent is a class or null.
    unsafe {
        let name = string::bytes_of(type_.ptr.cast());
        let class = match scope.map(Class::as_ptr) {
            Some(scope) if name.eq_ignore_ascii_case(b"self") => scope,
            Some(scope) if name.eq_ignore_ascii_case(b"parent") => (*scope).__bindgen_anon_1.parent,
            _ => ptr::null_mut(),
        };
        Some(if class.is_null() { name } else { string::bytes_of((*class).name) })
    }
}

/// # Safety
/// As for `members`.
unsafe fn write_type(type_: zend_type, scope: Option<Class>, key: &mut Text) {
    // SAFETY: the caller's promise.
    unsafe {
        let name = class_name(type_, scope).unwrap_or_default();
        let count = (name.len() + members(type_).len()) as u32;
        key.add(&(type_.type_mask & _ZEND_TYPE_MASK).to_ne_bytes()[..]).add(&count.to_ne_bytes()[..]).add(name);
        members(type_).iter().for_each(|member| write_type(*member, scope, key));
    }
}

/// A deep copy: the original goes away with its function.
///
/// # Safety
/// As for `members`.
unsafe fn keep_type(type_: zend_type, scope: Option<Class>) -> zend_type {
    let mut kept = zend_type { ptr: ptr::null_mut(), type_mask: type_.type_mask & _ZEND_TYPE_MASK };
    // SAFETY: the caller's promise. A list's header is smaller than the one spare member that is reserved for it.
    unsafe {
        if let Some(name) = class_name(type_, scope) {
            kept.ptr = pool::keep_string(name).as_ptr().cast();
        } else if let originals @ [_, ..] = members(type_) {
            let list = pool::reserve::<zend_type>(originals.len() + 1).cast::<zend_type_list>();
            (*list).num_types = originals.len() as u32;
            for (index, member) in originals.iter().enumerate() {
                (&raw mut (*list).types).cast::<zend_type>().add(index).write(keep_type(*member, scope));
            }
            kept.ptr = list.cast();
        }
    }
    kept
}
