<?php

// Runs PHPStan on each set of files, and compares its errors with the comments in them: `// error:` with a
// part of the message, or `// A mistake` for any. `// error at max:` holds for that level alone.

declare(strict_types=1);

require __DIR__ . '/../php-tests/support/manual.inc';

/** @return array<string, list<string>> the messages, by file and line */
function analyse(string $phpstan, array $options, string $setup, int|string $level, array $files, string $work): array
{
    $neon = "$work/" . md5(serialize(func_get_args())) . '.neon';
    $parameters = ['tmpDir' => "$neon.cache", 'scanFiles' => [__DIR__ . '/helpers.php']];
    $includes = [$setup];
    file_put_contents($neon, json_encode(compact('includes', 'parameters'), JSON_UNESCAPED_SLASHES));
    $command = [
        PHP_BINARY, ...$options, $phpstan, 'analyse', '--no-progress', '--error-format=json', '--memory-limit=1G',
    ];
    $autoload = str_starts_with($setup, $work) ? "$work/type-tests/autoload.php" : __DIR__ . '/autoload.php';
    $command = [...$command, '-c', $neon, '-a', $autoload, "--level=$level", ...$files];
    $output = (string) shell_exec(implode(' ', array_map('escapeshellarg', $command)) . " 2> $work/log");
    $report = json_decode($output, true) ?? ['errors' => [$output . file_get_contents("$work/log")]];
    $found = $report['errors'] ? ['PHPStan' => $report['errors']] : [];
    foreach ($report['files'] ?? [] as $file => $details) {
        foreach ($details['messages'] as $message) {
            $found["$file:$message[line]"][] = $message['message'];
        }
    }
    return $found;
}

/** @return list<string> */
function differences(array $found, array $files, int|string $level): array
{
    [$differences, $comment] = [[], "~^.* // (?:error(?: at $level)?: (.*)|A mistake.*)\n~"];
    foreach ($files as $file) {
        foreach (preg_filter($comment, '$1', file($file)) as $index => $expected) {
            $place = $file . ':' . ($index + 1);
            if (count($found[$place] ?? []) === 1 && stripos($found[$place][0], $expected) !== false) {
                unset($found[$place]);
            } else {
                $differences[] = "$place: expected one error with '$expected'";
            }
        }
    }
    foreach ($found as $place => $messages) {
        $differences[] = "$place: " . implode(' ', $messages);
    }
    return $differences;
}

/** @return list<string> */
function changes(array $without, array $with): array
{
    $changes = $without === [] || isset($without['PHPStan']) ? ['PHPStan has not analysed the files.'] : [];
    foreach (array_keys($without + $with) as $place) {
        [$before, $after] = [implode(' ', $without[$place] ?? []), implode(' ', $with[$place] ?? [])];
        $changes = $before === $after ? $changes : [...$changes, "$place: '$before' became '$after'"];
    }
    return $changes;
}

/**
 * PHPStan's own rules report each use of its internals. This finds a comment that would hide one more.
 *
 * @return list<string>
 */
function hiddenErrors(array $files): array
{
    $allowed = ['CurriedType.php: @phpstan-ignore phpstanApi.interface'];
    $found = [];
    foreach ($files as $file) {
        $comments = preg_filter('~^.*(@phpstan-ignore.*)\n~', basename($file) . ': $1', file($file));
        $found = [...$found, ...$comments];
    }
    return $found === $allowed ? [] : ['The hidden errors are not the allowed ones:', ...$found];
}

/** Copies the extension, which takes only the functions in its own folder for ours. Gives the copy's setup. */
function withNewStubs(string $root, string $work): string
{
    [$from, $to] = [escapeshellarg($root), escapeshellarg($work)];
    exec("cd $from && tar -cf - stubs/*.php stubs/*.neon stubs/src type-tests/autoload.php | tar -xf - -C $to");
    $added = explode('namespace Curry;', file_get_contents(__DIR__ . '/stub-only/functions.php'))[1];
    file_put_contents("$work/stubs/functions.php", $added, FILE_APPEND);
    return "$work/stubs/extension.neon";
}

$root = dirname(__DIR__);
mkdir($work = sys_get_temp_dir() . '/curry-types-' . getmypid());
$manual = [];
foreach (manual_examples() as $name => $example) {
    // An example of newer syntax is left to the PHP that can read it.
    if (!$example['needs']) {
        // An example that shows the `{}` of a lazy result must have that reported.
        $code = str_starts_with($example['output'] ?? '', '{}')
            ? preg_replace('~json_encode\(.*~', '$0 // error: to_list()', $example['code'], 1)
            : $example['code'];
        file_put_contents($manual[] = "$work/" . strtr($name, ' /#', '---') . '.php', "<?php $code");
    }
}
[$cases, $source] = [glob(__DIR__ . '/cases/*.php'), glob("$root/stubs/src/*/*.php")];
[$extension, $stubs] = ["$root/stubs/extension.neon", "$root/stubs/stubs.neon"];
[$plain, $newer] = [glob(__DIR__ . '/plain/*.php'), __DIR__ . '/newer-syntax'];
$runs = [
    'the cases' => [[], $extension, 8, $cases],
    'the cases, at level max' => [[], $extension, 'max', $cases],
    'the cases, with the module loaded' => [['-d', 'extension=' . getenv('CURRY_MODULE')], $extension, 8, $cases],
    'newer syntax' => [[], "$newer/stand-ins.neon", 'max', ["$newer/calls.php"]],
    'plain PHP, with and without the extension' => [[], $extension, 'max', $plain],
    'the example and the manual' => [[], $extension, 8, [...glob("$root/examples/*.php"), ...$manual]],
    'functions with only a stub' => [[], withNewStubs($root, $work), 'max', [__DIR__ . '/stub-only/calls.php']],
    'the stubs alone' => [[], $stubs, 8, glob(__DIR__ . '/stub-cases/*.php')],
    "the extension's source" => [[], $stubs, 8, $source],
    "PHPStan's rules for its API" => [[], $stubs, 8, [__DIR__ . '/api/internals.php']],
];
$failed = 0;
foreach ($runs as $name => [$options, $setup, $level, $files]) {
    $found = analyse($argv[1], $options, $setup, $level, $files, $work);
    $differences = $files === $plain
        ? changes(analyse($argv[1], $options, $stubs, $level, $files, $work), $found)
        : differences($found, $files, $level);
    $differences = [...$differences, ...$files === $source ? hiddenErrors($source) : []];
    $failed += (int) ($differences !== []);
    echo $differences ? "FAIL $name\n" . implode("\n", $differences) . "\n" : '';
}
exec('rm -r ' . escapeshellarg($work));
printf("%d passed, %d failed\n", count($runs) - $failed, $failed);
exit($failed ? 1 : 0);
