//! Tells the compiler which PHP it builds for.

use anyhow::{Result, ensure};
use ext_php_rs_build::{ApiVersion, PHPInfo, emit_check_cfg, emit_php_cfg_flags, find_php};

fn main() -> Result<()> {
    for variable in ["PHP", "PHP_CONFIG", "PATH"] {
        println!("cargo:rerun-if-env-changed={variable}");
    }
    let php = PHPInfo::get(&find_php()?)?;
    let api = ApiVersion::try_from(php.zend_version()?)?;
    // The call path writes the engine's frames itself, so an unknown engine is refused, not guessed at.
    ensure!(
        (ApiVersion::Php82..=ApiVersion::Php84).contains(&api),
        "curry builds for PHP 8.2 to 8.4, and this is PHP {}; set PHP_CONFIG to choose another",
        php.version()?
    );
    emit_check_cfg();
    emit_php_cfg_flags(api);
    if php.thread_safety()? {
        println!("cargo:rustc-cfg=php_zts");
    }
    if php.debug()? {
        println!("cargo:rustc-cfg=php_debug");
    }
    Ok(())
}
