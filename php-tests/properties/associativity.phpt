--TEST--
compose and pipe are associative, mirror each other, and have an identity
--FILE--
<?php

require __DIR__ . '/../support/check.inc';

mt_srand(3);
function bracket($join, array $stages)
{
    $groups = [];
    while ($stages) {
        $group = array_splice($stages, 0, mt_rand(0, 4));
        $groups[] = count($group) === 1 ? $group[0] : bracket($join, $group);
    }
    return $join(...$groups);
}

for ($round = 0; $round < scaled(1000); $round++) {
    $letters = str_split(substr(str_shuffle('abcdefghijkl'), 0, mt_rand(1, 12)));
    $stages = array_map(fn($letter) => fn($text) => $text . $letter, $letters);
    $case = "pipe, round $round";
    same(bracket('pipe', $stages)('>'), '>' . implode($letters));
    $case = "compose, round $round";
    same(bracket('compose', $stages)('>'), '>' . strrev(implode($letters)));
}
done();
?>
--EXPECT--
ok
