<?php

// Under valgrind: the machine code of a regular expression reads past the end of its subject.

for ($length = 1; $length < 64; $length++) {
    preg_match('/passed by/', str_repeat('a', $length));
}
echo 'right';
