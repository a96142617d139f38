import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { callsByPath } from './calls.mjs';
import { ts } from './compiler.mjs';
import { definitionsOf } from './definitions.mjs';
import { edgesOf } from './edges.mjs';

// Comments are matched so that a script inside one is passed over.
const SCRIPT =
  /<!--[\s\S]*?-->|<script(?<attributes>(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)(?<!\/)>(?<code>[\s\S]*?)<\/script>/dg;
const FRONT_MATTER = /^\s*---(?<code>[\s\S]*?\n)---/dg;
const CODE_BLOCKS = { '.vue': [SCRIPT], '.svelte': [SCRIPT], '.astro': [FRONT_MATTER, SCRIPT] };

/** A component's code, on the lines where it stands. */
function scriptsOf(text, patterns) {
  let code = '';
  let end = 0;
  for (const match of patterns.flatMap((pattern) => [...text.matchAll(pattern)])) {
    const range = match.indices.groups.code;
    if (!range || range[0] < end || /\btype=["'][^"']*(json|template|importmap)/.test(match.groups.attributes))
      continue;
    code += `;${text.slice(end, range[0]).replace(/[^\n]/g, '')}${match.groups.code}`;
    end = range[1];
  }
  return code;
}

function parse(fileName) {
  const text = ts.sys.readFile(fileName);
  const patterns = CODE_BLOCKS[extname(fileName)];
  if (!patterns) return ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const kind = /\blang=["'][jt]sx/.test(text) ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
  return ts.createSourceFile(fileName, scriptsOf(text, patterns), ts.ScriptTarget.Latest, true, kind);
}

const [root, flag] = process.argv.slice(2);
const paths = readFileSync(0, 'utf8').split('\n');
const calls = flag === '--calls' ? callsByPath(root, paths) : new Map();

function answer(path) {
  const file = parse(join(root, path));
  const [problem] = file.parseDiagnostics;
  if (problem) return { path, error: ts.flattenDiagnosticMessageText(problem.messageText, ' ') };
  const definitions = definitionsOf(file).map(({ node, ...definition }) => definition);
  return { path, definitions, edges: edgesOf(root, file), calls: calls.get(path) };
}

for (const path of paths) console.log(JSON.stringify(answer(path)));
