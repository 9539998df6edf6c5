//! A call of one of PHP's own methods that a hook got first.

use std::mem;

use crate::engine::call::{Args, Handler, Purpose, arguments_of, extra_names_of};
use crate::engine::runtime::{Outcome, check, contain_panic};
use crate::engine::sys::*;
use crate::engine::values::{Defined, Object, Value};

/// A built-in class's method, by names in any case.
pub fn find_method(class: &str, method: &str) -> Option<*mut zend_internal_function> {
    // SAFETY: both tables hold pointers, and are only read.
    unsafe {
        let find = |table, name: &str| {
            Some(zend_hash_str_find_ptr_lc(table, name.as_ptr().cast(), name.len())).filter(|found| !found.is_null())
        };
        let class = find((*compiler()).class_table, class)?.cast::<zend_class_entry>();
        find(&raw mut (*class).function_table, method).map(|method| method.cast())
    }
}

/// The method's frame stays the running one, so errors and traces are as without the hook.
pub struct Intercepted {
    frame: *mut zend_execute_data,
    result: *mut zval,
    pub(super) original: Handler,
}

/// # Safety
/// The engine called a hooked method with this frame and result, and `original` is the handler that it had before.
pub unsafe fn intercept(
    frame: *mut zend_execute_data,
    result: *mut zval,
    original: Handler,
    hook: fn(&mut Intercepted) -> Outcome<()>,
) {
    let _ = contain_panic(|| hook(&mut Intercepted { frame, result, original }));
}

impl Intercepted {
    /// Lets the method do what it would have done.
    pub fn proceed(&mut self) -> Outcome<()> {
        // SAFETY: these are the engine's own arguments for that handler.
        unsafe { (self.original)(self.frame, self.result) };
        check()
    }

    /// The same on another object.
    ///
    /// # Safety
    /// The object is of the method's class.
    pub unsafe fn proceed_on(&mut self, other: &Object) -> Outcome<()> {
        // SAFETY: the method can run on this object. The frame has its own object back before the engine releases that.
        unsafe {
            let own = mem::replace(&mut (*self.frame).This.value.obj, other.as_ptr());
            let outcome = self.proceed();
            (*self.frame).This.value.obj = own;
            outcome
        }
    }

    /// Nothing for a static method.
    pub fn this(&self) -> Option<Object> {
        // SAFETY: the low byte of the call info is the type of `$this`.
        unsafe {
            ((*self.frame).This.u1.type_info & 0xff == IS_OBJECT).then(|| Object::share((*self.frame).This.value.obj))
        }
    }

    pub fn args(&mut self) -> Args<'_> {
        // SAFETY: the frame is alive, and `self` is borrowed for as long as its arguments are.
        unsafe {
            Args {
                positional: arguments_of(self.frame),
                named: extra_names_of(self.frame),
                purpose: Purpose::Intermediate,
            }
        }
    }

    pub fn argument(&mut self, index: usize) -> Option<Value> {
        self.args().positional.get(index).cloned()
    }

    pub fn result(&self) -> Value {
        // SAFETY: the engine initialised the result.
        unsafe { Value::borrow(self.result).clone() }
    }

    pub fn answer(&mut self, value: Value) {
        // SAFETY: the result is initialised, and has the new value before the old one is released.
        unsafe {
            let _old = self.result.cast::<Value>().read();
            Defined::from(value).move_to(self.result);
        }
    }
}
