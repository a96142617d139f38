import { expect, test } from 'vitest';
import { extractFacts } from '../../src/extract/facts.js';
import { flattenSymbols } from '../../src/model/symbols.js';
import { edgesOf, indexOf } from '../support/index.js';

async function signatures(path, text) {
  const { symbols } = await extractFacts(path, text);
  return flattenSymbols(symbols).map(({ symbol }) => symbol.signature);
}

test.each([
  [
    'main.tf',
    'resource "aws_vpc" "this" {}\nresource "aws_eip" "this" {\n  x = <<EOT\noutput "no" {\nEOT\n}\nvariable "id" {}\noutput "id" {}\n',
    ['aws_vpc.this', 'aws_eip.this', 'var.id', 'output.id'],
  ],
  [
    'list.zig',
    'count: u32 = 7,\npub fn List(comptime T: type) type {\n    return struct {\n        pub fn pop(self: *@This()) ?T {}\n    };\n}\nconst U = union(enum) {};\nfn two() struct { u8, u8 } {}\n',
    ['count:u32', 'List(comptime T:type)->type', 'pop()->?T', 'union U', 'two()->struct(…)'],
  ],
  [
    'schema.sql',
    "CREATE FUNCTION f(a text DEFAULT 'x)') RETURNS int AS $$\nCREATE TEMP TABLE scratch (a int);\n$$;\nCREATE PROCEDURE p AS SELECT g('x');\nCREATE TABLE q AS\n  SELECT a,\n  b as c FROM x;\n",
    ['f(a text=…)', 'p(…)', 'table q'],
  ],
  [
    'api.graphql',
    'type T {\n  f(\n    "Why"\n    a: Int = 3 @deprecated(reason: "x")\n    b: String = "y"\n    c: ID\n  ): Int\n}\n',
    ['type T', 'f(a:Int=3,b:String=…,c:ID):Int'],
  ],
  ['A.pm', '=pod\n\nsub in_prose;\n\n=cut\nsub f { <<END }\nsub in_text;\nEND\n__DATA__\nsub in_data;\n', ['sub f']],
  ['a.R', 'f <- function(a = "x)", b = 1) 1\n', ['f(a=…,b=1)']],
  ['a.jl', 'f(x="a"; y=2) = 1\nfunction k(x) "body" end\n', ['f(x=…;y=2)', 'k(x)']],
  ['A.hs', 'f\n  :: Int -- ^ count\n  -> String\nclass C a where\n', ['f::Int->String', 'class C a']],
  ['a.clj', '(def ^{:doc "x"} k "y")\n', ['k']],
  ['a.prisma', 'model M {\n  u Unsupported("x")\n}\n', ['model M', 'u Unsupported']],
  ['Makefile', 'a b: c\ndefine T\nsome text: x\nendef\n$(info it is: x)\nV = a \\\nvalue: b\n', ['a', 'b']],
  ['Dockerfile.dev', 'FROM a AS tools\n', ['tools']],
  ['compose.prod.yml', 'services:\n  web: {}\n', ['web']],
])('%s gives its names, and neither values nor locals', async (path, text, expected) => {
  expect(await signatures(path, text)).toEqual(expected);
});

test.each([
  ['Tiny.pm', 'package Tiny;\n__END__\n\n=head1 NAME\n\nTiny - A small C<HTTP> client\n', 'A small HTTP client'],
  ['go.mod', 'module example.com/shop\n', 'module example.com/shop'],
  ['LICENSE.md', '# MIT License\n', undefined],
  ['init.lua', '--- Prices a cart.\nlocal tax = require("tax")\nreturn {}\n', 'Prices a cart.'],
])('what %s is about', async (path, text, expected) => {
  expect((await extractFacts(path, text)).about).toBe(expected);
});

test('a folder that spells part of a module name is no place to look for modules', async () => {
  const index = await indexOf({
    'lib/My/A.pm': 'use Carp;\nuse My::B;\n',
    'lib/My/B.pm': '',
    'lib/My/Carp.pm': '',
    'perl/Shop/Cart.pm': 'package Shop::Cart;\nuse POSIX;\n',
    'perl/Shop/POSIX.pm': '',
    'Tools/run.pl': 'use Helper;\n',
    'Tools/Helper.pm': 'package Helper;\n',
    'app/Main.hs': 'import Shop.Cart\nimport Options\n',
    'app/Options.hs': '',
    'app/Shop/Cart.hs': 'import Prelude\n',
    'app/Shop/Prelude.hs': '',
  });
  expect(edgesOf(index)).toEqual({
    'lib/My/A.pm': ['lib/My/B.pm'],
    'Tools/run.pl': ['Tools/Helper.pm'],
    'app/Main.hs': ['app/Options.hs', 'app/Shop/Cart.hs'],
  });
});
