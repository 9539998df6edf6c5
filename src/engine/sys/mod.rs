//! The engine's C declarations, and every difference between PHP versions and between platforms.
//!
//! No `cfg` on either is allowed outside this folder. bindgen generates the declarations, except for those in
//! `layouts`, which PHP keeps out of its headers.

#[cfg(not(all(target_pointer_width = "64", target_endian = "little")))]
compile_error!("curry needs a 64-bit little-endian system");

mod bindings;
mod globals;
mod layouts;
mod per_thread;
mod platform;
mod versions;

pub use bindings::*;
pub use globals::{compiler, efree, emalloc, executor, logs_errors, memory_limit, place_of_setting, scanner};
pub use layouts::{Closure, FiberStack, InternalIterator, Reflector, closure_around};
pub(crate) use per_thread::per_thread;
pub use platform::{Bounds, stack_position, thread_stack_bounds};
pub use versions::*;
