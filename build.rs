//! Tells the compiler which PHP it builds for, and generates the bindings from that PHP's headers.

#![allow(clippy::disallowed_macros, clippy::disallowed_types, reason = "there is no request here")]

use std::env;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use ext_php_rs_build::{ApiVersion, PHPInfo, emit_check_cfg, emit_php_cfg_flags, find_php};

const HEADER: &str = "src/engine/sys/bindings.h";

fn main() -> Result<()> {
    for variable in ["PHP", "PHP_CONFIG", "PATH"] {
        println!("cargo:rerun-if-env-changed={variable}");
    }
    ensure!(env::var_os("CARGO_CFG_UNIX").is_some(), "curry does not build for Windows");
    let php = PHPInfo::get(&find_php()?)?;
    // The call path writes the engine's frames itself, so an unknown engine is refused, not guessed at.
    let api = ApiVersion::try_from(php.zend_version()?)
        .ok()
        .filter(|api| (ApiVersion::Php82..=ApiVersion::Php86).contains(api))
        .with_context(|| {
            let version = php.version().unwrap_or("of an unknown version");
            format!("curry builds for PHP 8.2 to 8.6, and this is PHP {version}; set PHP_CONFIG to choose another")
        })?;
    emit_check_cfg();
    emit_php_cfg_flags(api);
    if php.thread_safety()? {
        println!("cargo:rustc-cfg=php_zts");
    }
    if php.debug()? {
        println!("cargo:rustc-cfg=php_debug");
    }
    if env::var("CARGO_CFG_TARGET_OS")? == "macos" {
        // PHP itself provides the engine's symbols, when it loads the module.
        println!("cargo:rustc-link-arg=-Wl,-undefined,dynamic_lookup");
    }
    generate_bindings()
}

/// ext-php-rs leaves out the headers for closures, attributes and Fibers. A declaration written by hand would go on
/// compiling when PHP changes it.
fn generate_bindings() -> Result<()> {
    let php_config = env::var_os("PHP_CONFIG").unwrap_or_else(|| "php-config".into());
    let includes = Command::new(php_config).arg("--includes").output().context("cannot run php-config")?;
    ensure!(includes.status.success(), "php-config --includes failed");
    bindgen::Builder::default()
        .header(HEADER)
        .clang_args(String::from_utf8(includes.stdout)?.split_whitespace())
        .clang_arg("-D_GNU_SOURCE")
        .allowlist_file(".*/(Zend|TSRM)/[^/]*")
        .allowlist_item("core_globals.*|_php_core_globals|display_ini_entries|spl_ce_.*")
        .allowlist_item("php_(info_print_.*|log_err_with_severity|version_id)")
        .prepend_enum_name(false)
        .derive_debug(false)
        .generate_comments(false)
        .layout_tests(false)
        // The tail-call VM's handlers have a calling convention that Rust lacks. They are only ever copied.
        .override_abi(bindgen::Abi::C, "zend_vm_opcode_handler_t")
        .parse_callbacks(Box::new(bindgen::CargoCallbacks::new()))
        .generate()?
        .write_to_file(Path::new(&env::var("OUT_DIR")?).join("bindings.rs"))?;
    Ok(())
}
