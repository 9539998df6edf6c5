--TEST--
PHPStan's parser reads every type in the stubs
--FILE--
<?php

use PHPStan\PhpDocParser\Ast\PhpDoc\InvalidTagValueNode;
use PHPStan\PhpDocParser\Lexer\Lexer;
use PHPStan\PhpDocParser\Parser\{ConstExprParser, PhpDocParser, TokenIterator, TypeParser};

require __DIR__ . '/load.inc';

$parser = new PhpDocParser(new TypeParser(new ConstExprParser()), new ConstExprParser());
foreach (glob(__DIR__ . '/../../stubs/*.php') as $file) {
    foreach (array_filter(PhpToken::tokenize(file_get_contents($file)), fn($token) => $token->is(T_DOC_COMMENT)) as $comment) {
        foreach ($parser->parse(new TokenIterator((new Lexer())->tokenize($comment->text)))->getTags() as $tag) {
            // What the parser cannot read as part of the type, it takes for a description.
            same($tag->value instanceof InvalidTagValueNode ? "$tag" : $tag->value->description, '');
        }
    }
}
done();
?>
--EXPECT--
ok
