<?php

// The function JIT of PHP 8.2 leaks a property's array if a missing key's warning leads to a write to that property.
// right: null
// fault: stdClass

class Shelf
{
    public $items = [];

    public function read($key)
    {
        $item = $this->items[$key];
        return $item;
    }
}

$shelf = new Shelf();
$shelf->items[1] = new stdClass();
$weak = WeakReference::create($shelf->items[1]);
set_error_handler(function () use ($shelf) {
    unset($shelf->items[5]);
});
$shelf->read(0);
$shelf->items = [];
echo get_debug_type($weak->get());
