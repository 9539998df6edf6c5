//! The functions and methods that PHP code sees. Those with a global name are listed here, and the others in their
//! folders.

mod arrays;
mod combinators;
mod combine;
mod compose;
mod curry;
mod diagonalize;
mod endings;
mod inputs;
mod listing;
mod methods;
mod partial;
mod stages;
mod uncurry;

use crate::curried::{SERVICES, stage};
use crate::engine::Registry;

pub fn registry() -> Registry {
    let registry = Registry::new::<stage::Link>(&SERVICES)
        .global::<curry::Curry>()
        .global::<curry::CurryLeft>()
        .global::<curry::CurryRight>()
        .global::<curry::CurryFixed>()
        .global::<curry::CurryRightFixed>()
        .global::<curry::CurryArgs>()
        .global::<curry::CurryRightArgs>()
        // The compiler hook stands in for its global name.
        .namespaced::<curry::Placeholder>()
        .global::<partial::Partial>()
        .global::<partial::PartialLeft>()
        .global::<partial::PartialRight>()
        .global::<partial::PartialExact>()
        .global::<compose::Compose>()
        .global::<compose::Pipe>()
        .global::<combine::Combine>()
        .global::<combine::Uncombine>()
        .global::<uncurry::Uncurry>()
        .global::<arrays::ArgsToArray>()
        .global::<arrays::ArrayToArgs>()
        .global::<diagonalize::Diagonalize>()
        .method::<methods::Describe>()
        .method::<methods::Missing>()
        .method::<methods::Bound>()
        .method::<methods::DebugInfo>()
        .method::<methods::BindTo>()
        .method::<methods::Call>();
    endings::register(stages::register(combinators::register(registry)))
}
