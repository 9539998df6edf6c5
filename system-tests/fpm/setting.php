<?php

// One request: it tells what curry.globals says, and whether the global names are there.

echo json_encode(['setting' => (bool) ini_get('curry.globals'), 'names' => function_exists('partial')]);
