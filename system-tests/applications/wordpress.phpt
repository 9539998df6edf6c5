--TEST--
WordPress keeps its __(), and takes curried functions as filters
--FILE--
<?php

require __DIR__ . '/load.inc';

$before = __();
define('ABSPATH', SHARE . '/wordpress/');
define('WPINC', 'wp-includes');
foreach (['plugin', 'pomo/mo', 'l10n'] as $file) {
    require ABSPATH . WPINC . "/$file.php";
}
$l10n = ['default' => new MO()];
$l10n['default']->add_entry(new Translation_Entry(['singular' => 'text', 'translations' => ['texte']]));
same([$before, __('text'), __('other')], [Curry\__(), 'texte', 'other']);
throws(fn() => __(), ArgumentCountError::class, 'Too few arguments to function __()*');

$shout = pipe('strtoupper', curry('sprintf', '%s%s', Curry\__(), '!'));
add_filter('gettext', $shout);
add_filter('gettext', curry(fn($glue, $translation, $text) => $translation . $glue . $text, '/'), 20, 2);
same([__('text'), has_filter('gettext', $shout)], ['TEXTE!/text', 10]);
same([remove_filter('gettext', $shout), __('text')], [true, 'texte/text']);
same(array_map(curry_right('__', 'default'), ['text']), ['texte/text']);
done();
?>
--EXPECT--
ok
