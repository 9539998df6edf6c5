//! The only code that touches the Zend engine, behind an interface that safe code can use freely.
//!
//! Two facts shape all of it. Any call into PHP, and any release of a value, can run user code, so nothing here
//! lends out memory that user code can change. And a fatal error jumps over Rust frames, so every destructor here
//! only gives back request memory, which PHP reclaims in that case anyway.

#![allow(unsafe_code)]

#[cfg(not(all(unix, target_pointer_width = "64", target_endian = "little")))]
compile_error!("curry needs a 64-bit little-endian Unix");

mod array;
mod blueprint;
mod builtin;
mod call;
mod callee;
mod careful_call;
mod class;
mod coerce;
mod compiler_hook;
mod declaration;
mod defaults;
mod entry;
mod error;
mod ffi;
mod frame;
mod function;
mod handlers;
mod heap;
mod interrupt;
mod kind;
mod members;
mod module;
mod object;
mod parameter;
mod per_thread;
mod placeholder;
mod pool;
mod rebind;
mod release;
mod signature;
mod signature_cache;
mod stack;
mod store;
mod string;
mod text;
mod value;

pub use array::{Array, Key};
pub use blueprint::{Blueprint, Origin};
pub use builtin::{Builtin, Inputs, Parameter};
pub use call::Args;
pub use callee::{Callee, Resolved, Unresolved};
pub use careful_call::call_dynamic;
pub use declaration::Registry;
pub use error::{ErrorClass, Outcome, Thrown, hides_arguments, throw, warn};
pub use function::Function;
pub use handlers::{Misuse, Presentation};
pub use heap::{Heap, List, list};
pub use interrupt::check_interrupt;
pub use kind::{Description, Kind};
pub use object::{Class, Object};
pub use parameter::{Declared, Param, Type};
pub use placeholder::placeholder;
pub use rebind::Rebinding;
pub use signature::Signature;
pub use stack::ensure_stack;
pub use store::Store;
pub use string::Str;
pub use text::Text;
pub(crate) use text::text;
pub use value::{Value, View};
