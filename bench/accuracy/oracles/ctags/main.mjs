// Definitions from Universal Ctags. It is no compiler: it misses some, and its scopes are too unsure to name an owner.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const OPTIONS = [
  ...['--quiet', '--options=NONE', '--output-format=json', '--sort=no', '--fields=NFnKeZspatl'],
  ...['--kinds-C=+p', '--kinds-C++=+p', '--kinds-Sh=f', '--kinds-Elixir=-tie', '--kinds-C#=-d', '-f', '-', '-L', '-'],
];
const ANONYMOUS = /^__anon|^<|\.kts?$/;
const OPTIONAL_KINDS = new Set(['namespace', 'package', 'category']);
const HEADER = /\.h\w*$/;
const KOTLIN_TYPE = /^\s*(?:@?[\w.]+(?:\([^)]*\))?\s+)*(?:class|interface|object)\b/;

/** The lines that open the blocks around a line, going by indentation. */
function enclosingLines(lines, line) {
  const enclosing = [];
  let indent = lines[line - 1].search(/\S/);
  for (let index = line - 2; index >= 0 && indent > 0; index--) {
    const start = lines[index].search(/\S/);
    if (start < 0 || start >= indent || /^\s*([)>]|\/[/*]|\*|--)/.test(lines[index])) continue;
    enclosing.push(lines[index]);
    indent = start;
  }
  return enclosing;
}

function belongsInC(tag, { path, lines, tags }) {
  const isInside = (outer) => outer.kind === 'function' && outer.line < tag.line && tag.line < outer.end;
  if (tag.scopeKind === 'function' || tags.some(isInside)) return false;
  // Only a header's macros are public, and one with no value, such as an include guard, is no constant.
  if (tag.kind === 'macro') return HEADER.test(path) && !/define\s+\w+\s*(\/[/*].*)?$/.test(lines[tag.line - 1]);
  if (tag.kind === 'variable') return false;
  if (tag.kind !== 'function' && tag.kind !== 'prototype') return true;
  // A "function" with no result type that is named in capitals is the use of a macro.
  if (!tag.typeref && /^[A-Z\d_]+$/.test(tag.name) && !tag.scope?.endsWith(tag.name)) return false;
  // Outside a header or a type, a prototype only announces what is defined elsewhere.
  return tag.kind === 'function' || HEADER.test(path) || tag.access !== undefined;
}

/** Ctags takes the parameter of `F(int x) => …` for a field, a `where` clause for a property, and `using A = B` for a type. */
function belongsInCsharp(tag, { lines }) {
  const text = lines[tag.line - 1];
  if (/^\s*(global )?using \w+ *=/.test(text)) return false;
  if (tag.kind === 'field' && text.includes(` ${tag.name})`) && /^[^=]*\w>?\(/.test(text)) return false;
  if (tag.kind === 'property' && /\bwhere \w+ ?:/.test(text) && text.trimEnd().endsWith(tag.name)) return false;
  return !/\bconst\b/.test(text) || /\bpublic\b/.test(text);
}

/** Ctags lists Kotlin's locals too, and its scopes do not always tell them from members. */
function belongsInKotlin(tag, { lines }) {
  // A companion with no name only groups the static members of its class.
  if (tag.name === 'Companion' && !lines[tag.line - 1].includes('Companion')) return false;
  const enclosing = enclosingLines(lines, tag.line);
  if (tag.kind !== 'constant' && tag.kind !== 'variable') {
    // A primary constructor on a line of its own opens the body of its class.
    return enclosing.every((line) => KOTLIN_TYPE.test(line) || /\bconstructor\(/.test(line));
  }
  if (tag.scopeKind === 'method' || !enclosing.every((line) => KOTLIN_TYPE.test(line))) return false;
  const text = lines[tag.line - 1];
  if (!/\bva[lr]\b/.test(text)) return false;
  if (enclosing.length > 0 && !/\bconst\b/.test(text)) return true;
  return tag.kind === 'constant' && !/\b(private|internal)\b/.test(text);
}

/** Ctags reads Elixir line by line, so it also lists the examples in documentation and what a macro's body quotes. */
function belongsInElixir(tag, { lines }) {
  const fences = lines.slice(0, tag.line - 1).filter((line) => /("""|''')\s*$|^\s*("""|''')/.test(line));
  if (fences.length % 2 === 1 || tag.name === 'unquote') return false;
  return !enclosingLines(lines, tag.line).some((line) => /^\s*(def|defmacro)p?\s/.test(line));
}

/** Whether a tag is one that a map must hold. */
const BELONGS = {
  C: belongsInC,
  'C++': belongsInC,
  'C#': belongsInCsharp,
  Elixir: belongsInElixir,
  Kotlin: belongsInKotlin,
  Lua: (tag, { lines }) => !enclosingLines(lines, tag.line).some((line) => /\bfunction\b/.test(line)),
  Sh: (tag, { lines }) => !enclosingLines(lines, tag.line).some((line) => /\(\)|^\s*function\b/.test(line)),
};

const root = process.argv[2];
const input = readFileSync(0, 'utf8');
const tagsByPath = new Map(input.split('\n').map((path) => [path, []]));
const output = execFileSync('ctags', OPTIONS, { cwd: root, input, encoding: 'utf8', maxBuffer: 2 ** 31 - 1 });
for (const line of output.split('\n').filter(Boolean)) {
  const tag = JSON.parse(line);
  if (tag._type === 'tag' && tag.name && !ANONYMOUS.test(tag.name)) tagsByPath.get(tag.path).push(tag);
}

for (const [path, tags] of tagsByPath) {
  const file = { path, tags, lines: readFileSync(join(root, path), 'utf8').split('\n') };
  const definitions = tags.map((tag) => {
    const optional = OPTIONAL_KINDS.has(tag.kind) || BELONGS[tag.language]?.(tag, file) === false;
    return { name: tag.name, kind: tag.kind, line: tag.line, optional };
  });
  console.log(JSON.stringify({ path, definitions }));
}
