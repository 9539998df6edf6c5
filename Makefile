# PHP_CONFIG chooses the PHP; TARGET chooses where the build goes.
PHP_CONFIG ?= php-config
TARGET ?= target
CARGO ?= cargo

MODULE = $(abspath $(TARGET))/curry.so
# These are expanded late, because `setup` may have to install PHP first. Cargo needs absolute paths.
PHP = $(shell $(PHP_CONFIG) --php-binary)
FOR_PHP = PHP="$(PHP)" PHP_CONFIG="$(abspath $(shell command -v $(PHP_CONFIG)))" CARGO_TARGET_DIR="$(abspath $(TARGET))"
WITH_MODULE = $(FOR_PHP) CURRY_MODULE="$(MODULE)"
SETUP = PHP_CONFIG="$(PHP_CONFIG)" scripts/setup

.NOTPARALLEL:
.PHONY: build module demo test test-applications test-fpm test-matrix test-install fuzz lint
.PHONY: bench bench-compiler install uninstall dist clean

build:
	@$(SETUP) build
	@$(MAKE) --no-print-directory module

module:
	$(FOR_PHP) $(CARGO) build --release --locked
	@# A fresh file, so that a running PHP keeps the one that it has mapped.
	@cp "$(TARGET)"/release/libcurry.so "$(MODULE).new" && mv "$(MODULE).new" "$(MODULE)"

demo: build
	"$(PHP)" -n -d extension="$(MODULE)" examples/orders.php

test: build
	$(FOR_PHP) $(CARGO) test --release --locked --quiet
	@$(WITH_MODULE) scripts/run-phpt php-tests

test-applications: build
	@$(WITH_MODULE) system-tests/applications/run

test-fpm: build
	@$(WITH_MODULE) system-tests/fpm/run

test-matrix: build
	@$(WITH_MODULE) system-tests/matrix

test-install: build
	@$(WITH_MODULE) system-tests/install

SECONDS_TO_FUZZ ?= 600
fuzz: build
	@$(WITH_MODULE) system-tests/fuzz $(SECONDS_TO_FUZZ)

lint: build
	@$(SETUP) lint
	$(CARGO) fmt --check
	$(FOR_PHP) $(CARGO) check --locked
	$(FOR_PHP) $(CARGO) clippy --locked --all-targets -- --deny warnings
	phpcs

bench: build
	@$(WITH_MODULE) "$(PHP)" benches/run.php $(BENCH_FLAGS)

bench-compiler: build
	@$(WITH_MODULE) benches/compiler-hook

# Under sudo there is usually no cargo, so a module that is already built is only copied.
install: $(if $(SUDO_USER),,build)
	@$(WITH_MODULE) scripts/install

uninstall:
	@$(WITH_MODULE) scripts/install --undo

dist: build
	@$(SETUP) dist
	@$(WITH_MODULE) scripts/dist

clean:
	rm -rf "$(TARGET)"
