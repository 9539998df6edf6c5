<?php

namespace Curry;

/** What __() returns. */
enum Placeholder
{
    case Hole;
}
