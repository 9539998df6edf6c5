//! The trait that each kind of `CurriedFunction` implements, and the vtable that is made from it.

use std::any::Any;

use super::invocation::invoke_in_full;
use crate::engine::call::{Args, Purpose, arguments_of, extra_names_of, own_object};
use crate::engine::closure::{
    Function, Held, HeldMut, Outline, OwnedFunction, Part, Returns, State, Table, Takes, This, release_fields,
};
use crate::engine::runtime::{ErrorClass, Outcome, check_interrupt, throw};
use crate::engine::signature::Listed;
use crate::engine::sys::*;
use crate::engine::values::{Array, Defined, Value, list, text};

/// Where a kind's parameters come from. They are only computed for an error, a description or Reflection.
pub enum Parameters<K> {
    /// The same as those of the first `Callee` in its struct.
    OfFirstCallee,
    /// This function lists them.
    Listed(for<'a> fn(This<'a, K>) -> Listed<'a>),
}

/// A fast path for a call with one argument. It must not run PHP code, throw or drop a value. `None` falls back on
/// `call`.
pub type Shortcut<K> = fn(This<K>, &Value) -> Option<Value>;

/// What one sort of `CurriedFunction` does. Declare its struct with `state!`, which provides garbage collection,
/// freeing, `clone` and `bindTo()` from the fields.
pub trait Kind: State {
    /// The name that `describe()` shows.
    const NAME: &str;
    const PARAMETERS: Parameters<Self> = Parameters::OfFirstCallee;
    const SHORTCUT: Option<Shortcut<Self>> = None;
    /// Whether it stands for an operator, as `index()` does. A trace then gets a frame added for it, also above
    /// `__get`.
    const CALLS_NO_FUNCTION: bool = false;
    /// Lets code that does not know the type treat a family of kinds alike. [`Function::tag`] gives it back.
    const TAG: Option<&(dyn Any + Sync)> = None;

    /// Runs `$f(...$args)`. The number of arguments has not been checked.
    fn call(this: This<Self>, args: Args) -> Outcome;

    /// The same when the object's refcount is 1, so that it is freed after the call, and may be changed in place.
    fn call_disposable(this: This<Self>, args: Args) -> Outcome {
        Self::call(this, args)
    }

    /// A fast path for a stage's callback, or `None` to fall back on `call`. It must not return a curry's next step.
    #[inline(always)]
    fn call_for_item(this: This<Self>, item: &Value) -> Option<Outcome> {
        // No code runs that would notice a timeout.
        Self::SHORTCUT?(this, item).map(|result| check_interrupt().map(|()| result))
    }

    /// Where Reflection finds its return type.
    fn returns(&self) -> Returns<'_> {
        Returns::Unknown
    }

    /// What `describe()` shows between the brackets.
    fn outline(this: This<'_, Self>) -> Outline<'_> {
        Outline::Wrapper(list(this.function().callees().into_iter().map(Part::Callee)))
    }

    /// For a kind that serves several functions.
    fn name(&self) -> &'static str {
        Self::NAME
    }

    /// Whether a call with too few arguments returns a new function, as a curry does.
    fn waits(&self) -> bool {
        false
    }
}

/// Declares the struct of a [`Kind`]. It is stored inside the PHP object.
macro_rules! state {
    ($(#[$meta:meta])* $public:vis struct $name:ident { $($fields:tt)* }) => {
        $crate::engine::fields! { $(#[$meta])* #[derive(Clone)] $public struct $name { $($fields)* } }

        #[allow(unsafe_code)]
        // SAFETY: the table is made for this type.
        unsafe impl $crate::engine::State for $name {
            fn table() -> &'static $crate::engine::Table {
                static TABLE: $crate::engine::Table = $crate::engine::Table::of::<$name>();
                &TABLE
            }
        }
    };
}

pub(crate) use state;

impl Table {
    pub const fn of<K: Kind>() -> Self {
        Self {
            call: call::<K, false>,
            call_disposable: call::<K, true>,
            invoke: if K::SHORTCUT.is_some() { invoke_by_shortcut::<K> } else { invoke_in_full },
            call_for_item: |function, item| K::call_for_item(this(function), &item),
            calls_no_function: K::CALLS_NO_FUNCTION,
            tag: K::TAG,
            free: free::<K>,
            visit: visit::<K>,
            duplicate: duplicate::<K>,
            list_parameters: match K::PARAMETERS {
                Parameters::OfFirstCallee => None,
                Parameters::Listed(_) => Some(list_parameters::<K>),
            },
            returns: |function| this::<K>(function).state().returns(),
            outline: |function| K::outline(this(function)),
            name: |function| this::<K>(function).name(),
            waits: |function| this::<K>(function).waits(),
        }
    }
}

/// Only for the functions of a table, which is only ever asked about an object of its own kind.
fn this<K: Kind>(function: Function<'_>) -> This<'_, K> {
    // SAFETY: as said above.
    unsafe { This::new(function) }
}

unsafe fn call<K: Kind, const IS_DISPOSABLE: bool>(
    object: *mut zend_object,
    positional: &mut [Value],
    named: Option<&mut Array>,
    purpose: Purpose,
) -> Outcome {
    // SAFETY: the caller keeps the object alive.
    let (this, args) = (this::<K>(unsafe { Function::from_ptr(object) }), Args { positional, named, purpose });
    if IS_DISPOSABLE { K::call_disposable(this, args) } else { K::call(this, args) }
}

/// A lookup takes less time than entering and leaving a call in full does.
unsafe extern "C" fn invoke_by_shortcut<K: Kind>(frame: *mut zend_execute_data, result: *mut zval) {
    // SAFETY: the engine's call, whose `$this` is of this kind. The engine releases the argument.
    unsafe {
        let this = this::<K>(Function::from_ptr((*frame).This.value.obj));
        if let (Some(shortcut), [only], None) = (K::SHORTCUT, arguments_of(frame), extra_names_of(frame))
            && let Some(value) = shortcut(this, only)
        {
            return Defined::from(value).move_to(result);
        }
        invoke_in_full(frame, result)
    }
}

fn visit<'a, K: Kind>(function: Function<'a>, mut visitor: &mut dyn FnMut(Held<'a>)) {
    this::<K>(function).state().visit(&mut visitor);
    this::<K>(function).arguments().iter().map(Held::Value).for_each(visitor);
}

fn duplicate<K: Kind>(function: Function, mut edit: &mut dyn FnMut(HeldMut)) -> OwnedFunction {
    let (mut state, arguments) = (this::<K>(function).state().clone(), this::<K>(function).arguments());
    state.visit_mut(&mut edit);
    let draft = Takes::after_step(function, 0).draft_at(function.origin());
    draft.build_each(state, arguments.len(), 0, |index| arguments[index].clone())
}

fn list_parameters<K: Kind>(function: Function<'_>) -> Listed<'_> {
    let Parameters::Listed(list) = K::PARAMETERS else { unreachable!("only such a kind has this in its table") };
    list(this(function))
}

/// Releases what the function holds, and leaves it inert.
///
/// # Safety
/// The engine is freeing the object, so nothing borrows from it.
unsafe fn free<K: Kind>(function: Function) {
    let arguments = this::<K>(function).arguments();
    // SAFETY: with another table and no arguments nothing else reads the items, so each is moved out exactly once.
    unsafe {
        let (state, head) = (function.state_ptr().cast::<K>().read(), &mut *function.head());
        (head.table, head.argument_count) = (Uninitialized::table(), 0);
        own_object::set_code(function.as_ptr(), Uninitialized::table().call);
        drop(head.file.take());
        if head.modes.is_some() || head.notes.is_some() {
            drop((head.modes.take(), head.notes.take()));
        }
        release_fields(state, arguments);
    }
}

state! {
    /// A function that was freed, or that the engine made only to look at the class.
    pub(super) struct Uninitialized {}
}

impl Kind for Uninitialized {
    const NAME: &str = "uninitialized";
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|_| Listed::own([], None));

    fn call(_: This<Self>, _: Args) -> Outcome {
        Err(throw(ErrorClass::Error, &text!["This CurriedFunction is not initialized"]))
    }
}
