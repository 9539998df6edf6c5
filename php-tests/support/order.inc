<?php

/** The order of sorted(), in plain PHP. */
function in_order($a, $b, $opensLists = true)
{
    $isNumber = fn($value) => is_int($value) || is_float($value);
    $isList = fn($value) => is_array($value) && array_is_list($value);
    if ($a === null && $isNumber($b) || $b === null && $isNumber($a)) {
        return $a === null ? -1 : 1;
    }
    if ($a instanceof UnitEnum && $b instanceof $a) {
        $rank = fn($case) => is_int($case->value ?? null) ? $case->value : array_search($case, $case::cases(), true);
        return $rank($a) <=> $rank($b);
    }
    if ($opensLists && $isList($a) && $isList($b) && count($a) === count($b)) {
        for ($order = $at = 0; $order === 0 && $at < count($a); $at++) {
            $order = in_order($a[$at], $b[$at], false);
        }
        return $order;
    }
    return $a <=> $b;
}
