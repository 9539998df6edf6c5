//! PHP's `zval_ptr_dtor`, inline: subtracts from a refcount, and frees the value or makes it a root for the collector.

use crate::engine::sys::*;

pub const COLLECTABLE: u32 = IS_TYPE_COLLECTABLE << Z_TYPE_FLAGS_SHIFT;
pub const REFERENCE_HEADER: u32 = IS_REFERENCE | GC_NOT_COLLECTABLE;

/// This can run destructors and the cycle collector.
///
/// # Safety
/// The caller owns a share of `block`.
#[inline]
pub unsafe fn release(mut block: *mut zend_refcounted) {
    // SAFETY: the block is alive until its last share is gone, and is not touched after that.
    unsafe {
        (*block).gc.refcount -= 1;
        if (*block).gc.refcount == 0 {
            return rc_dtor_func(block);
        }
        if (*block).gc.u.type_info == REFERENCE_HEADER {
            let behind = &raw const (*block.cast::<zend_reference>()).val;
            if (*behind).u1.type_info & COLLECTABLE == 0 {
                return;
            }
            block = (*behind).value.counted;
        }
        if (*block).gc.u.type_info & (GC_INFO_MASK | GC_NOT_COLLECTABLE) == 0 {
            gc_possible_root(block);
        }
    }
}
