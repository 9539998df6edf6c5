//! Native currying, partial application and composition for PHP.

mod curried;
mod engine;
mod functions;
mod slots;

#[allow(clippy::disallowed_methods, clippy::disallowed_types, reason = "the macro's code runs before any request")]
mod entry_point {
    use ext_php_rs::prelude::{ModuleBuilder, php_module};

    #[php_module]
    pub fn get_module(module: ModuleBuilder) -> ModuleBuilder {
        crate::functions::registry().install(module)
    }
}
