//! The `CurriedFunction`: its kinds, and the pieces from which a new kind is made.

pub mod arguments;
pub mod binding;
pub mod bound;
pub mod describe;
pub mod errors;
pub mod fan_out;
pub mod inspect;
pub mod pipeline;
pub mod rebinding;
pub mod resolve;
pub mod trailing;

use crate::engine::{Args, Array, Function, Kind, Outcome, Presentation};

pub static PRESENTATION: Presentation = Presentation { refuse: errors::misused, dump: inspect::dump };

/// A kind that binds nothing, and is described as `name(callee, ...)`.
pub const fn wrapper(name: &'static str, call: fn(Function, Args) -> Outcome) -> Kind {
    Kind {
        name,
        call,
        call_disposable: call,
        describe: describe::wrapper,
        bound: |_| Array::new(),
        waits: false,
        fills_from_right: false,
        remembers: false,
    }
}
