--TEST--
The manual's examples with a database, a locale or Laravel print what it says
--FILE--
<?php

require __DIR__ . '/load.inc';
require __DIR__ . '/../../php-tests/support/manual.inc';

check_examples('intl', with_extension('intl'));
check_examples('pdo_sqlite', with_extension('pdo', 'pdo_sqlite'));
$files = [__DIR__ . '/load.inc', SHARE . '/php/Illuminate/Collections/helpers.php'];
check_examples('Laravel', prelude: vsprintf("require '%s'; require '%s';", $files));
done();
?>
--EXPECT--
ok
