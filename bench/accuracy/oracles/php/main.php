<?php
// Definitions from PHP's tokenizer, run in the mode that also parses. Classes load at run time, so there are no edges.

const TYPES = [T_CLASS, T_INTERFACE, T_TRAIT, T_ENUM];
const OPENERS = ['(', '[', '{', T_CURLY_OPEN, T_DOLLAR_OPEN_CURLY_BRACES, T_ATTRIBUTE];
const MODIFIERS = [T_PUBLIC, T_PROTECTED, T_PRIVATE, T_READONLY];

function definition(PhpToken $name, string $kind, string $owner, bool $optional = false): array
{
    $text = trim($name->text, '$\'"');
    return ['name' => $text, 'kind' => $kind, 'line' => $name->line, 'owner' => $owner, 'optional' => $optional];
}

/** Turns each bracketed run into an array that starts with its opening token. */
function nest(array $tokens): array
{
    $open = [[]];
    foreach ($tokens as $token) {
        $isText = $token->is([T_INLINE_HTML, T_ENCAPSED_AND_WHITESPACE]);
        if ($isText || $token->isIgnorable()) {
            continue;
        }
        if ($token->is(OPENERS)) {
            $open[] = [$token];
            continue;
        }
        $item = $token->is([')', ']', '}']) ? array_pop($open) : $token;
        $open[count($open) - 1][] = $item;
    }
    return $open[0];
}

function is(mixed $item, int|string|array $kind): bool
{
    return $item instanceof PhpToken && $item->is($kind);
}

function isGroup(mixed $item, string $opener): bool
{
    return is_array($item) && $item[0]->is($opener);
}

/** The position of the block or the `;` that ends a declaration. */
function endOf(array $items, int $at): int
{
    while ($at < count($items) && !is($items[$at], [';', T_CLOSE_TAG]) && !isGroup($items[$at], '{')) {
        $at++;
    }
    return $at;
}

function promotedFields(array $parameters, string $owner): Generator
{
    $promoted = false;
    foreach ($parameters as $item) {
        if ($promoted && is($item, T_VARIABLE)) {
            yield definition($item, 'field', $owner);
        }
        $promoted = is($item, MODIFIERS) || ($promoted && !is($item, ','));
    }
}

function definitions(array $items, string $owner): Generator
{
    $hidden = false;
    for ($at = 0; $at < count($items); $at++) {
        [$item, $next] = [$items[$at], $items[$at + 1] ?? null];
        $hidden = is($item, [T_PRIVATE, T_PROTECTED]) || ($hidden && is($item, [T_FINAL, T_CONST]));
        if (is($item, [T_USE, T_DECLARE]) && !isGroup($next, '(')) {
            $at = endOf($items, $at);
        } elseif (is($item, TYPES)) {
            $at = endOf($items, $at);
            if (is($next, T_STRING)) {
                yield definition($next, strtolower($item->text), '');
                yield from definitions($items[$at], $next->text);
            }
        } elseif (is($item, T_FUNCTION)) {
            $name = is($next, '&') ? $at + 2 : $at + 1;
            if (is($items[$name], T_STRING)) {
                yield definition($items[$name], $owner === '' ? 'function' : 'method', $owner);
                yield from promotedFields($items[$name + 1], $owner);
            }
            $at = endOf($items, $at);
        } elseif (is($item, T_CONST)) {
            for ($end = endOf($items, $at); $at < $end; $at++) {
                if (is($items[$at + 1], '=')) {
                    yield definition($items[$at], 'constant', $owner, $hidden);
                }
            }
            $hidden = false;
        } elseif ($owner !== '' && is($item, [T_CASE, T_VARIABLE])) {
            yield is($item, T_CASE) ? definition($next, 'member', $owner) : definition($item, 'field', $owner);
        } elseif (is($item, 'define') && isGroup($next, '(') && is($next[1] ?? null, T_CONSTANT_ENCAPSED_STRING)) {
            yield definition($next[1], 'constant', '');
        } elseif (is($item, T_NAMESPACE) && is($next, [T_STRING, T_NAME_QUALIFIED])) {
            yield definition($next, 'module', '', true);
        } elseif ($owner === '' && isGroup($item, '{')) {
            yield from definitions($item, '');
        }
    }
}

foreach (explode("\n", stream_get_contents(STDIN)) as $path) {
    try {
        $tokens = @PhpToken::tokenize(file_get_contents("$argv[1]/$path"), TOKEN_PARSE);
        $facts = ['definitions' => iterator_to_array(definitions(nest($tokens), ''), false)];
    } catch (CompileError $error) {
        $facts = ['error' => $error->getMessage()];
    }
    echo json_encode(['path' => $path] + $facts, JSON_INVALID_UTF8_SUBSTITUTE), "\n";
}
