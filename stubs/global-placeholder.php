<?php

// Leave this file out if the application has its own __(). Never include it.

/** The placeholder, which leaves an argument's position open. */
function __(): \Curry\Placeholder
{
}
