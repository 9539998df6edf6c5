# shellcheck shell=bash
# Sourced by the scripts that unpack Debian's packages into a cache outside the checkout, without installing them.

cache=${CURRY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/php-curry}
mkdir -p "$cache"

# Points PHP, PHP_CONFIG, CURRY_MODULE and make's TARGET at another PHP, whose build is kept in the cache.
# Usage: switch_to NAME PHP-CONFIG
switch_to() {
    export PHP_CONFIG=$2 TARGET=$cache/target-$1 CURRY_MODULE=$cache/target-$1/curry.so
    PHP=$("$PHP_CONFIG" --php-binary)
    export PHP
    # The tools that a build runs are the same for every PHP. Cargo builds the rest again, because PHP_CONFIG differs.
    if [ ! -e "$TARGET" ] && [ -d "${CARGO_TARGET_DIR:-}" ]; then
        cp -a "$CARGO_TARGET_DIR" "$TARGET"
        rm -f "$CURRY_MODULE"
    fi
    # Variables on an outer make's command line would win over these.
    unset MAKEFLAGS
}

# The same for one of Debian's newer PHPs. Usage: switch_to_debian SERIES
switch_to_debian() {
    local php_config
    php_config=$(scripts/debian-php "$1")
    switch_to "$1" "$php_config"
}

# Runs tests under a JIT for which nearly everything is hot. Usage: with_jit tracing|function RUN-PHPT-ARGUMENT...
with_jit() {
    # From PHP 8.5, opcache is built in.
    local opcache load=()
    opcache=$("$PHP_CONFIG" --extension-dir)/opcache.so
    [ ! -e "$opcache" ] || load=(-d "zend_extension=$opcache")
    scripts/run-phpt "${load[@]}" -d opcache.enable_cli=1 \
        -d opcache.file_update_protection=0 -d opcache.protect_memory=1 -d opcache.jit_buffer_size=64M \
        -d "opcache.jit=$1" -d opcache.jit_hot_func=2 -d opcache.jit_hot_loop=2 -d opcache.jit_hot_return=2 \
        -d opcache.jit_hot_side_exit=2 "${@:2}"
}

# The machine's own Debian mirror for a suite.
debian_mirror() {
    # shellcheck disable=SC2016 # apt expands this name itself.
    local format='$(REPO_URI)' label=Debian
    [[ $1 != *-security ]] || label=Debian-Security
    [ -n "$(apt-get indextargets --format "$format" 'Origin: Debian')" ] || apt-get update -qq >&2 || true
    apt-get indextargets --format "$format" 'Origin: Debian' "Label: $label" | sed -n 1p | grep . || {
        echo "apt knows no Debian mirror for $1 on this machine." >&2
        return 1
    }
}

# Points `separate_apt` at other suites, with lists of its own that go when the script ends. The machine's apt does the
# work, so its settings and keys apply. Usage: use_suites deb|deb-src ARCHITECTURE SUITE...
use_suites() {
    local mirror suite
    apt_state=$(mktemp -d)
    apt_architecture=$2
    trap 'rm -rf "$apt_state"' EXIT
    mkdir -p "$apt_state"/{lists,archives}/partial
    touch "$apt_state/status"
    for suite in "${@:3}"; do
        mirror=$(debian_mirror "$suite")
        echo "$1 [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
    done > "$apt_state/sources.list"
    separate_apt update -o APT::Update::Error-Mode=any
}

separate_apt() {
    apt-get -qq -o "Dir::Etc::sourcelist=$apt_state/sources.list" -o Dir::Etc::sourceparts=- \
        -o "Dir::State::lists=$apt_state/lists" -o "Dir::State::status=$apt_state/status" -o "Dir::Cache=$apt_state" \
        -o "APT::Architecture=$apt_architecture" -o "APT::Architectures=$apt_architecture" \
        -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=3 -o Debug::NoLocking=true "$@" >&2
}

download_alone() { (cd "$apt_state/archives" && separate_apt download "$@"); }
download_with_dependencies() { separate_apt install --yes --download-only --no-install-recommends "$@"; }

# Only the libraries behind the downloads so far: the rest of what they depend on is not always installable together.
download_libraries() {
    local deb needed
    mapfile -t needed < <(for deb in "$apt_state"/archives/*.deb; do
        dpkg-deb --field "$deb" Depends | tr , '\n' | grep -oE '^ ?(lib|zlib)[^ ]*' | tr -d ' '
    done | sort -u)
    download_with_dependencies "${needed[@]}"
}

unpack_downloads() {
    local deb
    mkdir -p "$1"
    for deb in "$apt_state"/archives/*.deb; do dpkg-deb --extract "$deb" "$1"; done
}

# For a PHP that is unpacked in PREFIX/root, and started by PREFIX/bin/php. Usage: write_php_config PREFIX SERIES
write_php_config() {
    cat > "$1/bin/php-config" <<SCRIPT
#!/bin/sh
[ "\$1" = --php-binary ] && exec echo $1/bin/php
sh $1/root/usr/bin/php-config$2 "\$@" | sed 's|/usr\\b|$1/root/usr|g'
SCRIPT
}
