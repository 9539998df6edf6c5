//! The only code that touches the Zend engine, behind an interface that safe code can use freely.
//!
//! Two facts shape all of it. Any call into PHP, and any release of a value, can run user code, so nothing here
//! lends out memory that user code can change. And a fatal error jumps over Rust frames, so every destructor here
//! only gives back request memory, which PHP reclaims in that case anyway.

#![allow(unsafe_code)]

#[cfg(not(all(unix, target_pointer_width = "64", target_endian = "little")))]
compile_error!("curry needs a 64-bit little-endian Unix");

#[path = "values/array.rs"]
mod array;
#[path = "closure/blueprint.rs"]
mod blueprint;
#[path = "module/builtin.rs"]
mod builtin;
#[path = "call/call.rs"]
mod call;
#[path = "call/callee.rs"]
mod callee;
#[path = "call/careful_call.rs"]
mod careful_call;
#[path = "closure/class.rs"]
mod class;
#[path = "runtime/coerce.rs"]
mod coerce;
#[path = "module/compiler_hook.rs"]
mod compiler_hook;
#[path = "module/declaration.rs"]
mod declaration;
#[path = "closure/defaults.rs"]
mod defaults;
#[path = "closure/entry.rs"]
mod entry;
#[path = "runtime/error.rs"]
mod error;
#[path = "sys/ffi.rs"]
mod ffi;
#[path = "call/frame.rs"]
mod frame;
#[path = "closure/function.rs"]
mod function;
#[path = "closure/handlers.rs"]
mod handlers;
#[path = "values/heap.rs"]
mod heap;
#[path = "runtime/interrupt.rs"]
mod interrupt;
#[path = "closure/kind.rs"]
mod kind;
#[path = "call/members.rs"]
mod members;
#[path = "module/module.rs"]
mod module;
#[path = "values/object.rs"]
mod object;
#[path = "closure/parameter.rs"]
mod parameter;
#[path = "sys/per_thread.rs"]
mod per_thread;
#[path = "values/placeholder.rs"]
mod placeholder;
#[path = "closure/pool.rs"]
mod pool;
#[path = "call/rebind.rs"]
mod rebind;
#[path = "closure/release.rs"]
mod release;
#[path = "closure/signature.rs"]
mod signature;
#[path = "closure/signature_cache.rs"]
mod signature_cache;
#[path = "runtime/stack.rs"]
mod stack;
#[path = "values/store.rs"]
mod store;
#[path = "values/string.rs"]
mod string;
#[path = "values/text.rs"]
mod text;
#[path = "values/value.rs"]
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
