<?php

// The collector overlooks a cycle whose last holder during a collection was a call that PHP then gives up.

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
echo $weak->get() === null ? 'right' : 'wrong';
