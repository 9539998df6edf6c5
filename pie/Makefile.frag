CURRY_SOURCES = $(shell cd $(srcdir)/.. && find "$$PWD/src" "$$PWD/build.rs" "$$PWD"/Cargo.* -type f)

# A real file with real prerequisites, so that `sudo make install` finds it up to date and never runs cargo.
$(phplibdir)/curry.so: $(CURRY_SOURCES) $(builddir)/config.status
	$(MAKE) -C $(srcdir)/.. module CARGO="$(CARGO)" PHP_CONFIG="$(CURRY_PHP_CONFIG)" TARGET="$(builddir)/target"
	mkdir -p $(phplibdir)
	cp $(builddir)/target/curry.so $@
