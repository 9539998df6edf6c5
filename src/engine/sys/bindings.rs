//! What `build.rs` generated from the headers of the PHP that this is built for.

#![allow(warnings, unnecessary_transmutes, unsafe_op_in_unsafe_fn, clippy::all, clippy::undocumented_unsafe_blocks)]

include!(concat!(env!("OUT_DIR"), "/bindings.rs"));
