//! How a callee is called.

/// How a callee is entered.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::engine) struct Route(u16);

impl Route {
    pub const USER: Self = Self(0);
    pub const INTERNAL: Self = Self(1);
    /// It is deprecated, must not be discarded, or is observed.
    pub const CAREFUL: Self = Self(2);
    pub const CURRIED: Self = Self(3);
}

/// Its three parts share a word, because a processor stalls when it reads as one what it has just written in pieces.
#[derive(Clone, Copy)]
pub(in crate::engine) struct Manner(u64);

impl Manner {
    pub fn new(call_info: u32, route: Route, by_value: u16) -> Self {
        Self(u64::from(call_info) | u64::from(route.0) << 32 | u64::from(by_value) << 48)
    }

    /// The engine's flags for the frame.
    pub fn call_info(self) -> u32 {
        self.0 as u32
    }

    pub fn route(self) -> Route {
        Route((self.0 >> 32) as u16)
    }

    /// At least this many leading positions take no reference.
    pub fn by_value(self) -> u16 {
        (self.0 >> 48) as u16
    }
}
