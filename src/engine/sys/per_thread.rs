//! State that belongs to one PHP thread. Without ZTS there is only one, and a plain static is cheaper.

/// Declares `fn name() -> &'static Type`. The type has no destructor, and changes through cells.
macro_rules! per_thread {
    ($(#[$doc:meta])* fn $name:ident() -> $type:ty = $initial:expr;) => {
        $(#[$doc])*
        fn $name() -> &'static $type {
            #[cfg(php_zts)]
            let state = {
                thread_local!(static STATE: $type = const { $initial });
                STATE.with(std::ptr::from_ref)
            };
            #[cfg(not(php_zts))]
            let state = {
                static mut STATE: $type = $initial;
                &raw const STATE
            };
            // SAFETY: only this PHP thread reaches the state, which lasts as long as the thread does.
            unsafe { &*state }
        }
    };
}

pub(crate) use per_thread;
