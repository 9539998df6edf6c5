//! The only code that touches the Zend engine, behind an interface for safe code.
//!
//! Two facts shape all of it. Any call into PHP, and any release of a value, can run user code, so nothing here
//! lends out memory that user code can change. And a fatal error jumps over Rust frames, so no destructor here does
//! anything that the end of the request would not make good.
//!
//! Safe code has three rules to keep, which `clippy.toml` enforces. It keeps no value beyond the request: no value is
//! `Sync`, so that leaves only `thread_local!` to forbid. It allocates on the request heap. And it changes no function.
//!
//! Each folder uses only those that are listed before it: `sys`, `values`, `runtime`, `call`, `syntax`, `captured`,
//! `signature`, `closure`, `entry`, `iterable`, `reflection`, `module`.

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
pub use syntax::{Cursor, Item, MethodCache, PropertyCache, Subscript, sorted_positions};
pub(crate) use values::text;
pub use values::{
    Array, Boxed, Class, Defined, Heap, Key, List, Object, Store, Str, Text, Token, Value, View, boxed, list,
    placeholder,
};
