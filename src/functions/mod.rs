//! The PHP-facing functions, and the list of them.

mod arrays;
mod combinators;
mod combine;
mod compose;
mod curry;
mod diagonalize;
mod methods;
mod parse;
mod partial;
mod uncurry;

use combinators::{always, ary, constructor, converge, flip, identity, memoize, method, negate, once, property, tap};

use crate::engine::Registry;

pub fn registry() -> Registry {
    Registry::default()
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
        .namespaced::<identity::Identity>()
        .namespaced::<always::Always>()
        .namespaced::<flip::Flip>()
        .namespaced::<ary::Ary>()
        .namespaced::<negate::Negate>()
        .namespaced::<tap::Tap>()
        .namespaced::<converge::Converge>()
        .namespaced::<once::Once>()
        .namespaced::<memoize::Memoize>()
        .namespaced::<constructor::Constructor>()
        .namespaced::<method::Method>()
        .namespaced::<property::Property>()
        .method::<methods::Describe>()
        .method::<methods::Missing>()
        .method::<methods::Bound>()
        .method::<methods::BindTo>()
        .method::<methods::Call>()
}
