--TEST--
Under either JIT, wrapped callables disturb neither their callers nor the plain ones at the same call site
--SKIPIF--
<?php

PHP_VERSION_ID >= 80500 || is_file(getenv('CURRY_EXTENSION_DIR') . '/opcache.so') or print 'skip needs opcache';
?>
--FILE--
<?php

require __DIR__ . '/../support/phases.inc';

for ($seed = 0; $seed < 2 + scaled(40); $seed++) {
    Phases::check($seed, 'tracing');
    Phases::check($seed, 'function');
}
done();
?>
--EXPECT--
ok
