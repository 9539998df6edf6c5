//! The list at the top of each folder of functions.

/// Each line names a file of the folder, and the types in it that become functions in `Curry\`.
macro_rules! functions {
    ($($file:ident: $($type:ident),+;)*) => {
        $(mod $file;)*

        pub fn register(registry: $crate::engine::Registry) -> $crate::engine::Registry {
            registry$($(.namespaced::<$file::$type>())+)*
        }
    };
}

pub(super) use functions;
