//! Native currying, partial application and composition for PHP.

mod curried;
mod engine;
mod functions;
mod slots;

use ext_php_rs::prelude::{ModuleBuilder, php_module};

#[php_module]
pub fn get_module(module: ModuleBuilder) -> ModuleBuilder {
    functions::registry().install(module)
}
