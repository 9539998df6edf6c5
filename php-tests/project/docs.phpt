--TEST--
The manual's examples print what it says, and its links lead somewhere
--FILE--
<?php

require __DIR__ . '/../support/check.inc';
require __DIR__ . '/../support/manual.inc';

check_examples(null);

$case = 'stages/exact-totals.phpt or applications/manual.phpt runs each of the other examples';
$needed = array_filter(array_column(iterator_to_array(manual_examples()), 'with'));
same(array_diff($needed, ['bcmath', 'intl', 'pdo_sqlite', 'Laravel']), []);

$root = dirname(__DIR__, 2);
$anchor = fn($heading) => preg_replace('/[^\w-]/', '', strtr(strtolower($heading), ' ', '-'));
foreach (manual_pages() as $page => $text) {
    $prose = preg_replace('/^```.*?^```/ms', '', $text);
    preg_match_all('/\]\(([\w.\/-]*)(?:#([\w-]+))?\)/', $prose, $links, PREG_SET_ORDER);
    foreach ($links as $link) {
        $case = "the link $link[0] in $page";
        $file = $link[1] === '' ? "$root/$page" : dirname("$root/$page") . "/$link[1]";
        preg_match_all('/^#+ (.*)/m', is_file($file) ? file_get_contents($file) : '', $headings);
        same(isset($link[2]) ? in_array($link[2], array_map($anchor, $headings[1]), true) : file_exists($file), true);
    }
}
done();
?>
--EXPECT--
ok
