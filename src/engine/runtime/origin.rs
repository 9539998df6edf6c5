//! The PHP code that is running.

use crate::engine::sys::*;
use crate::engine::values::Str;

/// A place in PHP code. Without a file, no PHP code was running.
#[derive(Clone)]
pub struct Origin {
    pub file: Option<Str>,
    pub line: u32,
}

impl Origin {
    /// The nearest PHP code.
    pub fn here() -> Self {
        // SAFETY: the frames of running code are alive, and a user frame's opline is current during a call.
        unsafe {
            match running_user_frame() {
                Some(frame) if (*(*frame).opline).lineno != 0 => {
                    Self { file: Some(Str::share((*(*frame).func).op_array.filename)), line: (*(*frame).opline).lineno }
                }
                _ => Self::further_up(),
            }
        }
    }

    #[cold]
    fn further_up() -> Self {
        // SAFETY: the engine gives the name of a file that is running, or null.
        unsafe {
            let file = zend_get_executed_filename_ex();
            Self { file: (!file.is_null()).then(|| Str::share(file)), line: zend_get_executed_lineno() }
        }
    }
}

/// The current frame, if it runs PHP code.
pub fn running_user_frame() -> Option<*mut zend_execute_data> {
    // SAFETY: the current frame is null or alive, and so is its function.
    unsafe {
        let frame = (*executor()).current_execute_data;
        (!frame.is_null() && !(*frame).func.is_null() && is_user_code((*frame).func)).then_some(frame)
    }
}
