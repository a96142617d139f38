// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are code in other languages
import { expect, test } from 'vitest';
import { languageOf } from '../../src/languages/registry.js';
import { blankComments, blankLiterals, C_SYNTAX, identifiersIn } from '../../src/syntax/masking.js';

test.each([
  ['a.sh', '"plain $LIMIT ${OTHER:-1} $(price) `total`"', 'LIMIT OTHER price total'],
  ['a.php', '"plain {$cart->total()} $shop->name $count"', 'cart total shop name count'],
  ['a.kt', '"plain $name ${cart.total} \\$escaped"', 'name cart total'],
  ['a.scala', 's"plain $name ${cart.total}"', 'name cart total'],
  ['a.dart', "'plain $name ${cart.total}'", 'name cart total'],
  ['a.rs', '"plain {name} {LIMIT:>width$} {:?} \\u{feff}"', 'name LIMIT width'],
  ['a.py', 'f"plain {name}" "{other} $more"', 'f name'],
  ['a.ts', '`plain ${name} $other {more}`', 'name'],
])('%s names the code in %s', (path, text, names) => {
  expect(identifiersIn(text, languageOf(path).syntax).all.join(' ')).toBe(names);
});

test('a string with millions of escapes is one string', () => {
  const code = `a = "${'\\"'.repeat(5_000_000)}"; b`;
  const text = `${code} // c\\d`;
  expect(blankLiterals(text, C_SYNTAX) === `${'a ='.padEnd(code.indexOf(';'))}; b`.padEnd(text.length)).toBe(true);
  expect(blankComments(text, C_SYNTAX) === code.padEnd(text.length)).toBe(true);
});
