//! Safe code that several functions share: curries and pipes, the loops of the stages, argument checks and errors.

pub mod applied;
pub mod arguments;
pub mod binding;
pub mod blame;
pub mod describe;
pub mod errors;
pub mod fan_out;
pub mod fingerprint;
mod frames;
pub mod inspect;
pub mod memory;
mod misuse;
pub mod pipeline;
pub mod ranked;
pub mod rebinding;
pub mod resolve;
pub mod sorting;
pub mod stage;
pub mod trailing;
mod variables;
pub mod verdict;

use crate::engine::Services;

pub static SERVICES: Services = Services {
    misused: misuse::report,
    dump: inspect::dump,
    variables: variables::of,
    bind_to: rebinding::bind_to,
    call_on: rebinding::call_on,
};
