<?php

// The collector overlooks a cycle whose last holder during a collection was a call that PHP then gives up.
// right: null
// fault: stdClass(.* 1 memory leaks detected ===)?

function cycle()
{
    $object = new stdClass();
    $object->self = $object;
    $GLOBALS['weak'] = WeakReference::create($object);
    return $object;
}

try {
    (fn($a, $b) => 0)(cycle(), gc_collect_cycles(), throw new RuntimeException());
} catch (RuntimeException) {
    gc_collect_cycles();
}
echo get_debug_type($weak->get());
