//! The PHP-facing functions, and the list of them.

mod arrays;
mod combinators;
mod combine;
mod compose;
mod curry;
mod diagonalize;
mod inputs;
mod methods;
mod partial;
mod stages;
mod uncurry;

use combinators::{
    always, ary, constructor, converge, flip, forget, identity, index, junction, memoize, method, negate, once,
    pipe_while, property, tap, when,
};
use stages::{
    all, any, chunk, drop, drop_while, filter, first, flat_map, group_by, key_by, keys, map, reduce, sorted, take,
    take_while, to_array, to_list, unique,
};

use crate::curried::{SERVICES, stage};
use crate::engine::Registry;

pub fn registry() -> Registry {
    Registry::new::<stage::Link>(&SERVICES)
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
        .namespaced::<when::When>()
        .namespaced::<pipe_while::PipeWhile>()
        .namespaced::<junction::AllOf>()
        .namespaced::<junction::AnyOf>()
        .namespaced::<index::Index>()
        .namespaced::<forget::Forget>()
        .namespaced::<map::Map>()
        .namespaced::<filter::Filter>()
        .namespaced::<flat_map::FlatMap>()
        .namespaced::<take::Take>()
        .namespaced::<reduce::Reduce>()
        .namespaced::<drop::DropFirst>()
        .namespaced::<take_while::TakeWhile>()
        .namespaced::<drop_while::DropWhile>()
        .namespaced::<chunk::Chunk>()
        .namespaced::<unique::Unique>()
        .namespaced::<sorted::Sorted>()
        .namespaced::<key_by::KeyBy>()
        .namespaced::<keys::Keys>()
        .namespaced::<to_list::ToList>()
        .namespaced::<to_array::ToArray>()
        .namespaced::<group_by::GroupBy>()
        .namespaced::<first::First>()
        .namespaced::<any::Any>()
        .namespaced::<all::All>()
        .namespaced::<stage::WithKey>()
        .method::<methods::Describe>()
        .method::<methods::Missing>()
        .method::<methods::Bound>()
        .method::<methods::DebugInfo>()
        .method::<methods::BindTo>()
        .method::<methods::Call>()
}
