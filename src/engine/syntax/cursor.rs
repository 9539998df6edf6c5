//! `foreach`, one step at a time.

use std::ptr;

use crate::engine::call::conclude;
use crate::engine::runtime::{ErrorClass, Outcome, check, throw};
use crate::engine::sys::*;
use crate::engine::values::{Array, Class, Object, Value, View, entry_at, text};

#[derive(Default)]
pub struct Item {
    pub key: Value,
    pub value: Value,
}

impl Item {
    pub fn clear(&mut self) {
        drop(self.key.take());
        drop(self.value.take());
    }
}

/// A position in an array or a `Traversable`. It advances only when the next item is asked for.
pub struct Cursor {
    /// An array, or the engine's iterator, which PHP code must never get.
    pub(in crate::engine) over: Value,
    /// The next bucket of the array, or how many items the iterator has given.
    position: usize,
}

impl Cursor {
    /// Nothing if the value is not iterable.
    pub fn over(items: &Value) -> Outcome<Option<Self>> {
        check()?;
        let over = match items.view() {
            View::Array(_) => items.clone(),
            View::Object(object) if items.is_iterable() => iterator_of(object.clone())?.into(),
            _ => return Ok(None),
        };
        Ok(Some(Self { over, position: 0 }))
    }

    /// Fills an item that is clear, if there is one more. Unless `wants_key`, an iterator is not asked, and the key is
    /// absent.
    #[inline(always)]
    pub fn next(&mut self, item: &mut Item, wants_key: bool) -> Outcome<bool> {
        // SAFETY: what is no array here is an iterator, which `self` keeps alive.
        let Some(array) = self.over.as_array() else { return unsafe { self.next_of_iterator(item, wants_key) } };
        // SAFETY: the buckets of a shared array stay where they are. Only used ones are read, and copied at once.
        unsafe {
            while self.position < (*array.as_ptr()).nNumUsed as usize {
                self.position += 1;
                if let Some((key, value)) = entry_at(array.as_ptr(), self.position as u32 - 1) {
                    item.key.init(key.into());
                    item.value.init(value.dereferenced());
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// # Safety
    /// It is over an iterator.
    #[inline(always)]
    unsafe fn next_of_iterator(&mut self, item: &mut Item, wants_key: bool) -> Outcome<bool> {
        check()?;
        let iterator = self.over.pointer::<zend_object_iterator>();
        // SAFETY: the functions are called in the order of `foreach`. The value is copied before anything else runs.
        unsafe {
            let functions = &*(*iterator).funcs;
            (*iterator).index = self.position as zend_ulong;
            if let Some(move_on) = if self.position == 0 { functions.rewind } else { functions.move_forward } {
                move_on(iterator);
                check()?;
            }
            if functions.valid.unwrap_unchecked()(iterator) != SUCCESS {
                return check().map(|()| false);
            }
            check()?;
            let current = functions.get_current_data.unwrap_unchecked()(iterator);
            check()?;
            let Some(current) = current.as_ref() else { return Ok(false) };
            item.value.init(Value::borrow(current).dereferenced());
        }
        if !item.value.is_direct() {
            item.value = Value::NULL;
        }
        self.position += 1;
        item.key.init(if wants_key { self.key()? } else { Value::ABSENT });
        Ok(true)
    }

    /// Whether the source's `key()` has no side effect. That of other classes may call user code, or would make us keep
    /// a `WeakMap`'s key alive.
    pub fn has_plain_keys(&self, source: &Object) -> bool {
        let class = self.walked().map_or(source.class(), |walked| walked.class());
        class.declarer_of("key").is_some_and(|declarer| match declarer.name() {
            b"Generator" | b"ArrayIterator" | b"SplFileObject" => true,
            b"SplObjectStorage" | b"SplHeap" | b"SplPriorityQueue" => true,
            // These throw in a subclass that has left out their constructor.
            b"IteratorIterator" | b"DirectoryIterator" | b"FilesystemIterator" => class.is_built_in(),
            _ => false,
        })
    }

    /// The object that the iterator shows the collector first. For an `IteratorAggregate`, that is not the source.
    fn walked(&self) -> Option<Object> {
        let iterator = self.over.as_object()?.as_ptr().cast::<zend_object_iterator>();
        let (mut held, mut count) = (ptr::null_mut(), 0);
        // SAFETY: an object here is an iterator. It lists `count` live values, of which one is copied at once.
        unsafe {
            (*(*iterator).funcs).get_gc?(iterator, &mut held, &mut count);
            (count > 0).then(|| Value::borrow(held))?.as_object().cloned()
        }
    }

    /// The key where an iterator stands, after user code may have moved it.
    pub fn late_key(&self) -> Option<Value> {
        let iterator = self.over.as_object()?.as_ptr().cast::<zend_object_iterator>();
        // SAFETY: an object here is an iterator. Native code may count on having an item, as it has under `foreach`. A
        // class's own `valid()` is not asked, because it may read ahead, and a tree would pass the question on to one.
        // A tree's key is that of its `key()` method, which PHP code may call at any time.
        let has_key = unsafe {
            let valid = (*(*iterator).funcs).valid?;
            valid as usize == zend_user_it_valid as *const () as usize
                || Some((*iterator).funcs) == functions_of_tree()
                || check().is_ok() && valid(iterator) == SUCCESS
        };
        (has_key && check().is_ok()).then(|| self.key().ok())?
    }

    /// The key of the item that an iterator gave last. An array's is never left out, so for that it is null.
    #[inline(always)]
    fn key(&self) -> Outcome {
        let (Some(iterator), mut key) = (self.over.as_object(), Value::NULL) else { return Ok(Value::NULL) };
        let iterator = iterator.as_ptr().cast::<zend_object_iterator>();
        // SAFETY: an object here is an iterator, which `self` keeps alive.
        match unsafe { (*(*iterator).funcs).get_current_key } {
            // SAFETY: the engine writes a value that the caller owns.
            Some(get_key) => unsafe { get_key(iterator, key.as_mut_zval()) },
            None => key.init((self.position as i64 - 1).into()),
        }
        conclude(key)
    }
}

fn iterator_of(traversable: Object) -> Outcome<Object> {
    let (class, mut value) = (traversable.class(), Value::from(traversable));
    // SAFETY: a `Traversable` class has the handler, which gives an object that the caller owns, or null.
    let iterator = unsafe {
        let make = (*class.as_ptr()).get_iterator;
        let iterator = make.map(|make| make(class.as_ptr(), value.as_mut_zval(), 0)).filter(|made| !made.is_null());
        iterator.map(|iterator| Object::adopt(iterator.cast()))
    };
    check()?;
    iterator
        .ok_or_else(|| throw(ErrorClass::Error, &text!["Object of type ", class.name(), " did not create an Iterator"]))
}

/// The engine's iterator over a `RecursiveIteratorIterator` has these, and no other mark. Only a sample can show them.
#[cold]
fn functions_of_tree() -> Option<*const zend_object_iterator_funcs> {
    // SAFETY: the classes are registered before any request. What `iterator_of` gives is an iterator.
    unsafe {
        // `disable_classes` frees a class's constructor, and leaves a subclass pointing at it.
        let needed = [spl_ce_ArrayIterator, spl_ce_RecursiveArrayIterator, spl_ce_RecursiveIteratorIterator];
        if needed.iter().any(|&class| (*class).constructor.is_null()) {
            return None;
        }
        let branch = Class::from_ptr(spl_ce_RecursiveArrayIterator)?.instantiate_with(Array::new().into()).ok()?;
        let tree = Class::from_ptr(spl_ce_RecursiveIteratorIterator)?.instantiate_with(branch).ok()?;
        let sample = iterator_of(tree.as_object()?.clone()).ok()?;
        Some((*sample.as_ptr().cast::<zend_object_iterator>()).funcs)
    }
}
