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

/** Whether every pair of a sorted list compares as its places say. If not, the order is unspecified. */
function is_total_order(array $sorted, Closure $order)
{
    $places = [];
    foreach ($sorted as $at => $value) {
        $places[] = $at ? $places[$at - 1] - $order($sorted[$at - 1], $value) : 0;
        for ($earlier = 0; $earlier < $at; $earlier++) {
            $expected = min(0, $places[$earlier] <=> $places[$at]);
            if ($order($sorted[$earlier], $value) !== $expected || $order($value, $sorted[$earlier]) !== -$expected) {
                return false;
            }
        }
    }
    return true;
}
