<?php

// The tracing JIT of PHP 8.2: if a destructor throws while a function returns, the caller can go on in the wrong code.
// right: 30
// fault: Fatal error: Uncaught RuntimeException .*|.* \[status 13[259]\]

class Touchy
{
    public $round;

    public function __destruct()
    {
        $this->round % 100 === 99 && throw new RuntimeException();
    }
}

function brief($round)
{
    $local = new Touchy();
    $local->round = $round;
    return $round;
}

// Code from eval() is not compiled, so the trace ends where the function returns.
$caught = eval(<<<'PHP'
    for ($round = $caught = 0; $round < 3000; $round++) {
        try {
            brief($round, 'surplus' . $round);
        } catch (RuntimeException) {
            $caught++;
        }
    }
    return $caught;
    PHP);
echo json_encode($caught);
