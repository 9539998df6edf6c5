//! The class names inside a declared type, and copies of them that last for the request.
//!
//! A `ReflectionType` points into a type and does not keep its function alive. So a type that we make is never freed
//! during the request, and equal ones share their memory.

use std::slice;

use crate::engine::call::Callee;
use crate::engine::sys::*;
use crate::engine::values::{Array, Class, ForRequest, Key, List, Str, Text, bytes_of, list};

/// A union of intersections.
type Names<'a> = List<List<&'a [u8]>>;

const KIND: u32 = _ZEND_TYPE_KIND_MASK | _ZEND_TYPE_ARENA_BIT | _ZEND_TYPE_UNION_BIT | _ZEND_TYPE_INTERSECTION_BIT;

per_thread! {
    /// Each list of types, in a string, under what it holds. Each name is its own key.
    fn kept() -> ForRequest<Array> = ForRequest::new();
}

/// # Safety
/// The type is alive during `'a`. So it is for the other functions here.
unsafe fn members_of<'a>(type_: zend_type) -> &'a [zend_type] {
    let all = type_.ptr.cast::<zend_type_list>();
    match type_.type_mask & _ZEND_TYPE_LIST_BIT {
        0 => &[],
        // SAFETY: the flag says that the pointer is a list.
        _ => unsafe { slice::from_raw_parts((&raw const (*all).types).cast(), (*all).num_types as usize) },
    }
}

unsafe fn class_names<'a>(type_: zend_type) -> Names<'a> {
    // SAFETY: the flag says that the pointer is a name.
    unsafe {
        if type_.type_mask & _ZEND_TYPE_NAME_BIT != 0 {
            return list([list([bytes_of(type_.ptr.cast())])]);
        }
        let members = members_of(type_).iter().flat_map(|member| class_names(*member));
        if type_.type_mask & _ZEND_TYPE_INTERSECTION_BIT != 0 { list([list(members.flatten())]) } else { list(members) }
    }
}

/// The same type in memory that lasts for the request.
pub unsafe fn lasting_type(type_: zend_type) -> zend_type {
    // SAFETY: the type is only read.
    with_class_names(type_.type_mask, &unsafe { class_names(type_) })
}

/// Equal for two types that are written alike.
pub unsafe fn identity_of(type_: zend_type) -> (usize, u32) {
    // SAFETY: the type is only read.
    let type_ = unsafe { lasting_type(type_) };
    (type_.ptr as usize, type_.type_mask & _ZEND_TYPE_MASK)
}

/// A type of the callee's, with the classes that `self`, `parent` and `static` stand for there.
pub unsafe fn resolve_relative(type_: zend_type, callee: &Callee) -> zend_type {
    // SAFETY: a linked class's parent is a class or null, and its name lasts for the request.
    let (own, parent, called, mut names) = unsafe {
        let parent = callee.scope().and_then(|scope| Class::from_ptr((*scope.as_ptr()).__bindgen_anon_1.parent));
        let name = |class: Option<Class>| class.map(|class| bytes_of((*class.as_ptr()).name));
        (name(callee.scope()), name(parent), name(callee.class()), class_names(type_))
    };
    let called = called.filter(|_| type_.type_mask & MAY_BE_STATIC != 0);
    let mut has_changed = called.is_some();
    for name in names.iter_mut().flatten() {
        let meanings = [(&b"self"[..], own), (b"parent", parent)];
        if let Some((_, Some(class))) = meanings.into_iter().find(|(word, _)| name.eq_ignore_ascii_case(word)) {
            (*name, has_changed) = (class, true);
        }
    }
    if !has_changed {
        return type_;
    }
    names.extend(called.map(|name| list([name])));
    // PHP refuses to compile a union in which one member repeats or narrows another.
    let has = |member: &[&[u8]], name: &[u8]| member.iter().any(|own| own.eq_ignore_ascii_case(name));
    let is_needless = |index: usize| {
        let covers = |other: &List<&[u8]>| other.iter().all(|name| has(&names[index], name));
        names.iter().enumerate().any(|(at, other)| covers(other) && (at < index || other.len() < names[index].len()))
    };
    let needed = list((0..names.len()).filter(|index| !is_needless(*index)).map(|index| names[index].clone()));
    with_class_names(type_.type_mask & !if called.is_some() { MAY_BE_STATIC } else { 0 }, &needed)
}

fn with_class_names(mask: u32, names: &Names) -> zend_type {
    let intersection = |names: &List<&[u8]>| match names[..] {
        [only] => zend_type { ptr: keep(only, || Str::new(only)).as_ptr().cast(), type_mask: _ZEND_TYPE_NAME_BIT },
        _ => {
            let members = names.iter().map(|name| with_class_names(0, &list([list([*name])])));
            keep_list(&list(members), _ZEND_TYPE_INTERSECTION_BIT)
        }
    };
    let classes = match &names[..] {
        [] => zend_type { ptr: std::ptr::null_mut(), type_mask: 0 },
        [only] if only.len() == 1 || mask & _ZEND_TYPE_MAY_BE_MASK == 0 => intersection(only),
        _ => keep_list(&list(names.iter().map(intersection)), _ZEND_TYPE_UNION_BIT),
    };
    zend_type { type_mask: classes.type_mask | mask & !KIND, ..classes }
}

fn keep_list(members: &[zend_type], sort: u32) -> zend_type {
    let mut key = Text::new();
    members.iter().for_each(|member| _ = key.add("|").add(member.ptr as usize));
    // SAFETY: the string has room for the header and the members, and nothing reads it as text.
    let room = keep(key.bytes(), || unsafe {
        let (room, start) = Str::allocate(size_of::<zend_type_list>() + size_of_val(members));
        let all = start.cast::<zend_type_list>();
        (*all).num_types = members.len() as u32;
        members.as_ptr().copy_to_nonoverlapping((&raw mut (*all).types).cast(), members.len());
        room
    });
    zend_type { ptr: room.bytes().as_ptr().cast_mut().cast(), type_mask: _ZEND_TYPE_LIST_BIT | sort }
}

fn keep(key: &[u8], make: impl FnOnce() -> Str) -> Str {
    let key = Str::new(key);
    kept().with(|kept| match kept.get(Key::Name(&key)).and_then(|known| known.as_string().cloned()) {
        Some(known) => known,
        None => {
            let made = make();
            kept.set(Key::Name(&key), made.clone().into());
            made
        }
    })
}
