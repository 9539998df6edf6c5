//! The variables that a closure keeps.

use std::slice;

use crate::engine::call::Callee;
use crate::engine::sys::*;
use crate::engine::values::{Array, Key, Text, entry_at, text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Captures {
    /// Those that it took from where it was made.
    Used,
    /// Those, and its `static` ones.
    UsedAndStatic,
}

/// The table of a closure's variables, if it has any.
///
/// # Safety
/// The function is alive.
pub unsafe fn variables_of(function: *const zend_function) -> Option<*mut HashTable> {
    // SAFETY: the function is only read. In a closure, the field holds the table itself.
    unsafe {
        let is_closure = is_user_code(function) && (*function).common.fn_flags & ZEND_ACC_CLOSURE != 0;
        is_closure
            .then(|| (*function).op_array.static_variables_ptr__ptr)
            .filter(|table| !table.is_null() && *table as usize & 1 == 0)
    }
}

impl Callee {
    /// Copies of them, by name.
    pub fn captures(&self, which: Captures) -> Array {
        const TAKEN: u32 = ZEND_BIND_IMPLICIT | ZEND_BIND_EXPLICIT;
        let mut captures = Array::new();
        // SAFETY: the callee keeps its function and table alive, and nothing here runs code. An instruction that binds
        // a variable has the offset of its bucket, with flags in the low bits.
        unsafe {
            let Some(table) = variables_of(self.function) else { return captures };
            let code = &(*self.function).op_array;
            for instruction in slice::from_raw_parts(code.opcodes, code.last as usize) {
                let is_wanted = which == Captures::UsedAndStatic || instruction.extended_value & TAKEN != 0;
                let bucket = instruction.extended_value / size_of::<Bucket>() as u32;
                if u32::from(instruction.opcode) == ZEND_BIND_STATIC
                    && is_wanted
                    && let Some((key @ Key::Name(_), value)) = entry_at(table, bucket)
                    && value.type_code() != IS_CONSTANT_AST
                {
                    captures.set(key, value.dereferenced());
                }
            }
        }
        captures
    }

    /// The same for two callees that run the same code for the same class.
    pub fn code_identity(&self) -> Text {
        // SAFETY: the callee keeps its function alive.
        let code = unsafe { if is_user_code(self.function) { (*self.function).op_array.opcodes as usize } else { 0 } };
        text![&self.name(), "@", code, "@", self.class().as_ref().map_or(&b""[..], |class| class.name())]
    }
}
