<?php

// Under valgrind: the machine code of a regular expression reads past the end of its subject.
// right: matched
// fault: ==\d+== (Invalid read|Conditional jump).*matched

for ($length = 1; $length < 64; $length++) {
    preg_match('/passed by/', str_repeat('a', $length));
}
echo 'matched';
