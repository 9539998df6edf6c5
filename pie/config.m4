dnl Lets phpize, and so PIE, build the extension with cargo. It has a directory of its own because `phpize --clean`
dnl deletes the Makefile beside it.

PHP_ARG_ENABLE([curry],
  [whether to enable curry],
  [AS_HELP_STRING([--enable-curry], [Enable native currying])],
  [yes])

if test "$PHP_CURRY" != "no"; then
  AC_PATH_PROG([CARGO], [cargo], [], [$PATH:$HOME/.cargo/bin])
  if ! CURRY_PROBLEM=$(CARGO="$CARGO" sh "$abs_srcdir/../scripts/check-rust" 2>&1); then
    AC_MSG_ERROR([$CURRY_PROBLEM])
  fi

  CURRY_PHP_CONFIG=$(command -v "$PHP_CONFIG")
  case $CURRY_PHP_CONFIG in
    /*) ;;
    *) CURRY_PHP_CONFIG=$(pwd)/$CURRY_PHP_CONFIG ;;
  esac
  PHP_MODULES="$PHP_MODULES \$(phplibdir)/curry.so"

  PHP_SUBST([CARGO])
  PHP_SUBST([CURRY_PHP_CONFIG])
  PHP_ADD_MAKEFILE_FRAGMENT([$abs_srcdir/Makefile.frag], [$abs_srcdir], [$abs_builddir])
fi
