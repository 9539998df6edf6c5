//! Exceptions, warnings, VM interrupts, the native stack, and the frame of the running code.
//!
//! A function that can throw returns an `Outcome`. Every function that the engine calls runs inside `boundary` or
//! `contain_panic`, so that no panic unwinds into C.

mod boundary;
mod coerce;
mod error;
mod exception;
mod foreign_stack;
mod interrupt;
pub mod jit;
mod origin;
mod own_frame;
mod stack;
mod trace;
pub mod vm_stack;

pub use boundary::{boundary, contain_panic};
pub use error::{ErrorClass, Outcome, Thrown, check, hides_arguments, pending, throw, throw_as, warn};
pub use exception::advise_on_argument_count;
pub use interrupt::check_interrupt;
pub use origin::{Origin, running_user_frame};
pub use own_frame::{OwnFrame, STAGE_NAME, as_builtin, start_up};
pub use stack::{begin_request, ensure_stack, is_deep, is_nearly_used_up};
pub use trace::{MOST_AMENDMENTS, Unwinding, amend_trace, check_after_warning, hand_over_exception};
