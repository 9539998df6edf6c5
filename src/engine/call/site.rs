//! The instructions of one call in PHP code, from the one that finds the function to the one that calls it.

use std::ptr;

use crate::engine::runtime::running_user_frame;
use crate::engine::sys::*;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Other,
    Opens,
    Closes,
    /// It is there only if the call has names or spreads an array.
    ChecksNames,
    /// With a constant second operand, it passes a name, and remembers where that went.
    Sends,
}

static ROLES: [Role; 256] = {
    let mut roles = [Role::Other; 256];
    let mut opcode = 0;
    while opcode < 256 {
        roles[opcode as usize] = match opcode {
            ZEND_INIT_FCALL | ZEND_INIT_FCALL_BY_NAME | ZEND_INIT_NS_FCALL_BY_NAME | ZEND_INIT_DYNAMIC_CALL => {
                Role::Opens
            }
            ZEND_INIT_USER_CALL | ZEND_INIT_METHOD_CALL | ZEND_INIT_STATIC_METHOD_CALL => Role::Opens,
            ZEND_NEW | PARENT_HOOK_CALL => Role::Opens,
            ZEND_DO_FCALL | ZEND_DO_ICALL | ZEND_DO_UCALL | ZEND_DO_FCALL_BY_NAME => Role::Closes,
            ZEND_CALLABLE_CONVERT | PARTIAL_APPLICATION => Role::Closes,
            ZEND_CHECK_UNDEF_ARGS => Role::ChecksNames,
            ZEND_SEND_VAL | ZEND_SEND_VAL_EX | ZEND_SEND_VAR | ZEND_SEND_VAR_EX | ZEND_SEND_REF => Role::Sends,
            ZEND_SEND_VAR_NO_REF | ZEND_SEND_VAR_NO_REF_EX | ZEND_SEND_FUNC_ARG | ZEND_CHECK_FUNC_ARG => Role::Sends,
            _ => Role::Other,
        };
        opcode += 1;
    }
    roles
};

/// The instructions that compute and pass variables, elements, properties and arithmetic. Each goes on to the next.
static IS_SIMPLE: [bool; 256] = {
    let mut is_simple = [false; 256];
    let mut opcode = 0;
    while opcode < 256 {
        is_simple[opcode as usize] = matches!(ROLES[opcode as usize], Role::Sends)
            || matches!(
                opcode,
                ZEND_FETCH_DIM_FUNC_ARG | ZEND_FETCH_OBJ_FUNC_ARG | ZEND_FETCH_DIM_R | ZEND_FETCH_OBJ_R
            )
            || matches!(opcode, ZEND_ADD | ZEND_SUB | ZEND_MUL | ZEND_CONCAT | ZEND_FETCH_THIS);
        opcode += 1;
    }
    is_simple
};

/// It is only used while its frame is running.
#[derive(Clone, Copy)]
pub struct CallSite {
    frame: *mut zend_execute_data,
    opening: *const zend_op,
}

/// How a call site ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Call,
    /// It is `f(?)`, or `f(1, ...)`, which leaves the rest.
    Partial {
        leaves_rest: bool,
    },
}

impl CallSite {
    /// The call for which the VM is finding the function right now, if that is what it is doing.
    pub fn opening() -> Option<Self> {
        let frame = running_user_frame()?;
        // SAFETY: a user frame's opline is current while it calls a handler.
        let (opening, opcode) = unsafe { ((*frame).opline, u32::from((*(*frame).opline).opcode)) };
        matches!(opcode, ZEND_INIT_DYNAMIC_CALL | ZEND_INIT_METHOD_CALL).then_some(Self { frame, opening })
    }

    /// The call that a frame is making right now, if it may have names.
    ///
    /// # Safety
    /// The frame is null or alive.
    pub unsafe fn closing_with_names(frame: *mut zend_execute_data) -> Option<Self> {
        // SAFETY: as in `opening`. An instruction that closes a call has one that opens it before it.
        unsafe {
            if frame.is_null() || (*frame).func.is_null() || !is_user_code((*frame).func) {
                return None;
            }
            let role = |instruction: *const zend_op| ROLES[(*instruction).opcode as usize];
            let mut opening = (*frame).opline;
            if role(opening) != Role::Closes || role(opening.sub(1)) != Role::ChecksNames {
                return None;
            }
            let mut depth = 1;
            while depth > 0 && opening != (*(*frame).func).op_array.opcodes {
                opening = opening.sub(1);
                depth += i32::from(role(opening) == Role::Closes) - i32::from(role(opening) == Role::Opens);
            }
            Some(Self { frame, opening })
        }
    }

    /// Whether it is an ordinary call with no names and only simple arguments. That takes a fraction of the time of
    /// `ending`.
    pub fn is_simple(self) -> bool {
        // SAFETY: the instructions are the running function's, whose last is not a simple one, and so ends the loop.
        unsafe {
            let mut instruction = self.opening.add(1);
            while IS_SIMPLE[(*instruction).opcode as usize] {
                instruction = instruction.add(1);
            }
            u32::from((*instruction).opcode) == ZEND_DO_FCALL
        }
    }

    /// Whether it is `$f(...)`.
    pub fn is_first_class_callable(self) -> bool {
        // SAFETY: an instruction that opens a call is never the last.
        u32::from(unsafe { (*self.opening.add(1)).opcode }) == ZEND_CALLABLE_CONVERT
    }

    pub fn ending(self) -> Ending {
        match self.walk(|_, _| {}).filter(|closing| u32::from(closing.opcode) == PARTIAL_APPLICATION) {
            None => Ending::Call,
            Some(closing) => Ending::Partial { leaves_rest: has_any(closing.extended_value, PARTIAL_WITH_REST) },
        }
    }

    /// The VM remembers where a name went by an address, which another function may get later.
    #[inline(never)]
    pub fn forget_names(self) {
        self.walk(|instruction, role| {
            if role == Role::Sends && u32::from(instruction.op2_type) == IS_CONST {
                // SAFETY: such an instruction has the offset of its two words in the frame's cache. Null means empty.
                unsafe { (*self.frame).run_time_cache.byte_add(instruction.result.num as usize).write(ptr::null_mut()) }
            }
        });
    }

    /// Visits this call's own instructions, without those of the calls in its arguments, and gives the closing one.
    fn walk(&self, mut visit: impl FnMut(&zend_op, Role)) -> Option<&zend_op> {
        // SAFETY: only the instructions of the running function are read.
        unsafe {
            let code = &raw const (*(*self.frame).func).op_array;
            let (end, mut depth) = ((*code).opcodes.add((*code).last as usize).cast_const(), 0usize);
            let mut instruction = self.opening.add(1);
            while instruction < end {
                match ROLES[(*instruction).opcode as usize] {
                    Role::Closes if depth == 0 => return Some(&*instruction),
                    Role::Closes => depth -= 1,
                    Role::Opens => depth += 1,
                    role if depth == 0 => visit(&*instruction, role),
                    _ => {}
                }
                instruction = instruction.add(1);
            }
            None
        }
    }
}
