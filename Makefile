# PHP_CONFIG chooses the PHP; TARGET chooses where the build goes.
PHP_CONFIG ?= php-config
TARGET ?= target
CARGO ?= cargo

MODULE = $(abspath $(TARGET))/curry.so
# CARGO_BUILD_TARGET is set for a cross build. PHP's modules end in .so on macOS too, but Rust's libraries do not.
LIBRARY = $(TARGET)/$(CARGO_BUILD_TARGET)/release/libcurry.$(if $(filter Darwin,$(shell uname -s)),dylib,so)
SHELL_SCRIPTS = .ci/run $(shell grep -rlE '^\#( shellcheck|!/usr/bin/env bash|!/bin/sh)' benches scripts system-tests type-tests)
RUST_FILES = build.rs $(shell find src -name '*.rs')
# These are expanded late, because `setup` may have to install PHP first. Cargo needs absolute paths.
PHP = $(shell $(PHP_CONFIG) --php-binary)
FOR_PHP = PHP="$(PHP)" PHP_CONFIG="$(abspath $(shell command -v $(PHP_CONFIG)))" CARGO_TARGET_DIR="$(abspath $(TARGET))"
WITH_MODULE = $(FOR_PHP) CURRY_MODULE="$(MODULE)"
WITH_PORTABLE = $(FOR_PHP) CURRY_MODULE="$(abspath $(TARGET))/portable/curry.so"
SETUP = PHP_CONFIG="$(PHP_CONFIG)" CARGO="$(CARGO)" scripts/setup

.NOTPARALLEL:
.PHONY: build module demo test test-applications test-frameworks test-fpm test-matrix test-install test-types
.PHONY: test-dist test-alpine test-release fuzz lint format clippy stubs bench bench-compiler
.PHONY: install uninstall dist dist-tools publish clean

build:
	@$(SETUP) build
	@$(MAKE) --no-print-directory module

module:
	$(FOR_PHP) $(CARGO) build --release --locked
	@# A fresh file, so that a running PHP keeps the one that it has mapped.
	@cp "$(LIBRARY)" "$(MODULE).new" && mv "$(MODULE).new" "$(MODULE)"

demo: build
	"$(PHP)" -n -d extension="$(MODULE)" examples/orders.php

test: build
	$(if $(TESTS),,$(FOR_PHP) $(CARGO) test --release --locked --quiet)
	@$(WITH_MODULE) scripts/run-phpt $(or $(TESTS),php-tests)

test-applications: build
	@$(WITH_MODULE) system-tests/applications/run

test-frameworks: build
	@$(WITH_MODULE) system-tests/frameworks/run

test-types: build
	@$(WITH_MODULE) type-tests/run $(TYPE_TEST_FLAGS)

test-fpm: build
	@$(WITH_MODULE) system-tests/fpm/run

test-matrix: build
	@$(WITH_MODULE) system-tests/matrix

# What is too slow for every change. `make test-matrix MATRIX=NAME` runs one configuration alone.
test-release: test-frameworks
	@$(MAKE) --no-print-directory test-matrix MATRIX="thread-safe debug php-8.4 php-8.5.9 valgrind-8.6 old-glibc musl arm64"

test-install: build
	@$(WITH_MODULE) system-tests/refusals
	@$(WITH_MODULE) system-tests/install

test-dist: dist
	@$(WITH_PORTABLE) scripts/run-phpt $(or $(TESTS),php-tests)

# IMAGE is the start of the tag of one of PHP's Docker images, such as 8.5-zts.
test-alpine:
	@php_config=$$(scripts/alpine-php "$(IMAGE)") && $(MAKE) --no-print-directory test-dist LIBC=musl PHP_CONFIG="$$php_config"

SECONDS_TO_FUZZ ?= 300
fuzz: build
	@$(WITH_MODULE) system-tests/fuzz $(SECONDS_TO_FUZZ)

lint: build
	@$(SETUP) lint
	@# `cargo fmt` would miss the files that a macro names.
	@rustfmt --check --edition 2024 $(RUST_FILES)
	$(FOR_PHP) $(CARGO) check --locked --release
	@$(MAKE) --no-print-directory clippy
	$(FOR_PHP) RUSTDOCFLAGS="--deny warnings" $(CARGO) doc --locked --release --no-deps --document-private-items
	phpcs
	shellcheck --external-sources $(SHELL_SCRIPTS)
	"$(PHP)" -n scripts/check-layout.php
	tools=$$(scripts/conda-forge lint actionlint=1.7.12 cargo-deny=0.19.0)/bin && \
		"$$tools/actionlint" .github/workflows/*.yml && "$$tools/cargo-deny" --locked check licenses sources

format:
	@rustfmt --edition 2024 $(RUST_FILES)

clippy:
	@$(SETUP) lint
	$(FOR_PHP) $(CARGO) clippy --locked --release --all-targets -- --deny warnings

stubs: build
	"$(PHP)" -n -d extension="$(MODULE)" scripts/global-stubs.php > stubs/globals.php

# Laravel comes from Debian's packages, whose list depends on the machine's own PHP and not on the one that is measured.
bench: build
	@$(WITH_MODULE) CURRY_OPCACHE="$$($(PHP_CONFIG) --extension-dir)/opcache.so" \
		CURRY_APPLICATIONS="$$(PHP_CONFIG=php-config scripts/applications)" "$(PHP)" -n benches/run.php $(BENCH_FLAGS)

bench-compiler: build
	@$(WITH_MODULE) benches/compiler-hook

# Under sudo there is usually no cargo, so a module that is already built is only copied.
install: $(if $(SUDO_USER),,build)
	@$(WITH_MODULE) scripts/install

uninstall:
	@$(WITH_MODULE) scripts/install --undo

# LIBC=musl builds for Alpine, and needs the PHP_CONFIG of a PHP that runs on musl.
dist: dist-tools
	@$(WITH_PORTABLE) scripts/portable-module
	@$(WITH_PORTABLE) scripts/dist

# Apart, because make expands a whole recipe before it runs any of it, and PHP may be missing.
dist-tools:
	@$(SETUP) build dist

publish:
	scripts/publish "$(TAG)" "$(TARGET)/dist"

clean:
	rm -rf "$(TARGET)"
