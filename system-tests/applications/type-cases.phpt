--TEST--
The types that the cases for PHPStan expect are true of the module's results, and their mistakes fail
--FILE--
<?php

namespace PHPStan\Testing;

use PHPStan\PhpDocParser\Ast\Type;
use PHPStan\PhpDocParser\Lexer\Lexer;
use PHPStan\PhpDocParser\Parser\{ConstExprParser, TokenIterator, TypeParser};

require __DIR__ . '/load.inc';

/** A function is described by what it takes. What it gives is left to the case that calls it. */
function assertType($expected, $value)
{
    $expected = preg_replace('/CurriedFunction\((.*?)\): \w+/', "'CurriedFunction(\$1)'", $expected);
    $type = (new TypeParser(new ConstExprParser()))->parse(new TokenIterator((new Lexer())->tokenize($expected)));
    checked(fits($value, $type), fn() => get_debug_type($value) . ' ' . json_encode($value) . " is no $expected");
}

function fits($value, $type)
{
    $value = $value instanceof \CurriedFunction && $type instanceof Type\ConstTypeNode
        ? 'CurriedFunction(' . signatureLike("$type", signature($value)) . ')'
        : $value;
    return match ($type::class) {
        Type\UnionTypeNode::class => (bool) array_filter($type->types, fn($member) => fits($value, $member)),
        Type\ConstTypeNode::class => $value === (is_numeric("$type") ? (int) "$type" : trim("$type", "'")),
        Type\IdentifierTypeNode::class => is($value, $type->name),
        Type\ArrayShapeNode::class => is_array($value) && fitsShape($value, $type->items),
        Type\CallableTypeNode::class => is($value, $type->identifier->name)
            && (new \ReflectionFunction($value))->getNumberOfRequiredParameters() === count($type->parameters),
        Type\GenericTypeNode::class => is($value, $type->type->name) && fitsWithin($value, ...$type->genericTypes),
    };
}

/** The type of a declared closure has no names for its parameters, and may have no parameters at all. */
function signatureLike($expected, $signature)
{
    return match (true) {
        str_contains($expected, '(...)') => '...',
        default => str_contains($expected, '$') ? $signature : preg_replace('/ \$\w+/', '', $signature),
    };
}

function fitsShape($value, $items)
{
    foreach ($items as $index => $item) {
        $key = (string) ($item->keyName ?? $index);
        if (array_key_exists($key, $value) ? !fits($value[$key], $item->valueType) : !$item->optional) {
            return false;
        }
        unset($value[$key]);
    }
    return $value === [];
}

function fitsWithin($value, ...$types)
{
    if (is_int($value)) {
        return $value >= (int) "$types[0]" && ("$types[1]" === 'max' || $value <= (int) "$types[1]");
    }
    foreach ($value as $key => $item) {
        if (!fits($item, end($types)) || (isset($types[1]) && !fits($key, $types[0]))) {
            return false;
        }
    }
    return true;
}

function is($value, $name)
{
    return match ($name) {
        'mixed' => true,
        'true', 'false' => $value === ($name === 'true'),
        'list', 'non-empty-list' => is_array($value) && array_is_list($value) && ($value || $name === 'list'),
        'Closure', 'Cases\Order', 'Cases\Rush' => $value instanceof $name,
        'non-empty-array' => is_array($value) && $value,
        'non-empty-string' => is_string($value) && $value !== '',
        'non-falsy-string' => is_string($value) && $value,
        default => get_debug_type($value) === $name,
    };
}

require __DIR__ . '/../../type-tests/helpers.php';
foreach (glob(__DIR__ . '/../../type-tests/*cases/*.php') as $file) {
    $GLOBALS['case'] = basename($file);
    (fn() => require $file)();
}
done();
?>
--EXPECT--
ok
