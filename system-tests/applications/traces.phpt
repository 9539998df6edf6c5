--TEST--
PHPUnit, Monolog and Symfony's error pages show which stage failed
--INI--
zend.exception_ignore_args=0
--FILE--
<?php

use Monolog\Formatter\{JsonFormatter, LineFormatter};
use Monolog\Handler\TestHandler;
use Monolog\Logger;
use Symfony\Component\ErrorHandler\ErrorRenderer\HtmlErrorRenderer;
use Symfony\Component\ErrorHandler\Exception\FlattenException;

require __DIR__ . '/load.inc';

[$stage, $stageLine] = [Curry\map('array_sum'), __LINE__];
[$report, $pipeLine] = [pipe(Curry\filter(), $stage, Curry\to_list()), __LINE__];
[$error, $callLine] = [caught(fn() => $report(new ArrayIterator(['tea' => [1], 'jam' => 2]))), __LINE__];
$places = array_map(fn($line) => __FILE__ . ":$line", [$stageLine, $pipeLine, $callLine]);
$text = '#0 ' . __FILE__ . "($stageLine): array_sum(2)\n"
    . '#1 ' . __FILE__ . "($pipeLine): Curry\{map}('jam')\n"
    . '#2 ' . __FILE__ . "($callLine): Curry\{pipe stage 3}()\n";

$case = 'getTraceAsString() has the frames';
same(substr($error->getTraceAsString(), 0, strlen($text)), $text);

$logged = function ($formatter) use ($error) {
    $handler = (new TestHandler())->setFormatter($formatter);
    (new Logger('app', [$handler]))->error('failed', ['exception' => $error]);
    return $handler->getRecords()[0]['formatted'];
};

$case = "Monolog's lines have the frames";
same(str_contains($logged(new LineFormatter(includeStacktraces: true)), str_replace('\\', '\\\\', $text)), true);

$case = "Monolog's JSON has the places";
$record = json_decode($logged(new JsonFormatter(includeStacktraces: true)), true);
same(array_slice($record['context']['exception']['trace'], 0, 3), $places);

// Its first frame stands for the exception's own line.
$frames = array_slice(FlattenException::createFromThrowable($error)->getTrace(), 1, 3);

$case = "Symfony's FlattenException has the functions";
same(array_column($frames, 'function'), ['array_sum', 'Curry\{map}', 'Curry\{pipe stage 3}']);

$case = "Symfony's FlattenException has the places";
same(array_map(fn($frame) => "$frame[file]:$frame[line]", $frames), $places);

$case = "Symfony's FlattenException has the key";
same($frames[1]['args'], [['string', 'jam']]);

$case = "Symfony's error page has the stage";
same(str_contains((new HtmlErrorRenderer(true))->render($error)->getAsString(), 'Curry\{pipe stage 3}'), true);

$test = <<<'PHP'
    <?php
    class ReportTest extends PHPUnit\Framework\TestCase {
        function testError() {
            $clean = pipe('trim', curry('explode', ','), 'trim');
            $clean('a,b');
        }
        function testAssertion() {
            $check = Curry\map($this->assertIsInt(...));
            $check([1, 'two']);
        }
        function testWarning() {
            $ids = Curry\map(Curry\index('id'));
            $ids([[]]);
        }
    }
    PHP;
mkdir($folder = sys_get_temp_dir() . '/' . uniqid('curry'));
file_put_contents($file = "$folder/ReportTest.php", $test);
$php = php_command([
    'extension' => [getenv('CURRY_MODULE'), 'dom', 'mbstring', 'tokenizer', 'xml', 'xmlwriter'],
    'include_path' => SHARE . '/php',
]);
$arguments = [SHARE . '/../bin/phpunit', '--no-configuration', '--do-not-cache-result', $file];
$output = shell_exec("$php " . implode(' ', array_map('escapeshellarg', $arguments)) . ' 2>&1');
$output = str_replace(realpath($file), 'line', $output);
unlink($file);
rmdir($folder);

$case = 'for an error, PHPUnit lists the line that made the pipe and the line that called it';
same(str_contains($output, "must be of type string, array given\n\nline:4\nline:5\n\n") ?: $output, true);

// Its own exceptions keep a copy of the trace that they were made with.
$reports = [
    'an assertion that fails in a stage' => "Failed asserting that 'two' is of type \"int\".\n\nline:9\n\n",
    'a warning in a stage' => "Undefined array key \"id\"\n\nline:13\n\n",
];
foreach ($reports as $kind => $expected) {
    $case = "for $kind, PHPUnit lists the line that called the stage";
    same(str_contains($output, $expected) ?: $output, true);
}
done();
?>
--EXPECT--
ok
