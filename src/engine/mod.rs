//! A safe interface to the Zend engine. All of the crate's `unsafe` code is in here.
//!
//! Two facts shape it. Any call into PHP, and any drop of a value, can run user code, so nothing here lends out memory
//! that user code can change. And a fatal error is a `longjmp` over Rust's frames, so a destructor here may only free
//! what the end of the request frees anyway.
//!
//! `clippy.toml` enforces three rules for the safe code above. It keeps no PHP value beyond the request, it allocates
//! on the request heap, and it does not change a `CurriedFunction` once that exists.
//!
//! In comments, a *share* of a value is one count of its refcount. A folder imports only from those before it in this
//! list: `sys`, `values`, `runtime`, `call`, `syntax`, `captured`, `signature`, `closure`, `entry`, `iterable`,
//! `reflection`, `module`.

#![allow(unsafe_code)]
#![allow(
    clippy::disallowed_macros,
    clippy::disallowed_methods,
    clippy::disallowed_types,
    reason = "this layer also runs outside requests"
)]

mod call;
mod captured;
mod closure;
mod entry;
mod iterable;
mod module;
mod reflection;
mod runtime;
mod signature;
mod syntax;
mod sys;
mod values;

pub use call::{Args, Callee, Purpose, Repeated, Reserved, Resolved, Unresolved, call_dynamic};
pub use captured::{Captures, Rebinding, StaticsLoan};
pub(crate) use closure::fields;
pub use closure::{
    AnyFields, Erased, Fields, Function, Held, HeldMut, Inert, Misuse, Outline, OwnedFunction, Part, Returns, Secrecy,
    Services, Shown, State, Table, Takes, This, Unpacking,
};
pub(crate) use entry::state;
pub use entry::{Kind, Parameters, Shortcut};
pub use iterable::{Lazy, LazyIterable};
pub(crate) use module::builtin;
pub use module::{Builtin, Input, Inputs, Registry};
pub use runtime::{
    ErrorClass, MOST_AMENDMENTS, Origin, Outcome, STAGE_NAME, Thrown, Unwinding, advise_on_argument_count, amend_trace,
    as_builtin, check_interrupt, ensure_stack, hides_arguments, throw, warn,
};
pub use signature::{Check, Listed, Param, Rest, Shape, Signature, Type};
pub use syntax::{Cursor, Item, MethodCache, PropertyCache, Subscript, compare};
pub(crate) use values::text;
pub use values::{
    Array, Boxed, Class, Defined, Heap, Key, List, Object, Store, Str, Text, Token, Value, View, boxed, list,
    placeholder,
};
