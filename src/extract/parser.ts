import { existsSync, readFileSync } from 'node:fs';
import { Language as CompiledGrammar, type Node, Parser, Query, type Tree } from 'web-tree-sitter';
import { memoize } from '../base/collections.js';
import { packageFile } from '../base/installation.js';
import type { Captures, Grammar, ParsedFile, ParsePurpose } from '../languages/language.js';

export interface LoadedGrammar {
  /** Parses, gives the tree to `read`, and frees it. No node may outlive the call. */
  withTree<Result>(purpose: ParsePurpose, path: string, text: string, read: (file: ParsedFile) => Result): Result;
  /** Of the language's `outline.scm`. */
  matches(file: ParsedFile): Captures[];
}

let runtime: Promise<void> | undefined;

const loadBuild = memoize(async (wasm: string): Promise<CompiledGrammar> => {
  // The runtime prints when it aborts, and stdout may be a protocol stream.
  runtime ??= Parser.init({ print: () => {}, printErr: () => {} });
  await runtime;
  return CompiledGrammar.load(readFileSync(packageFile(`dist/grammars/${wasm}.wasm`)));
});

function querySource(grammar: Grammar): string {
  const paths = grammar.queries.map((folder) => packageFile(`grammars/${folder}/outline.scm`));
  return paths.map((path) => (existsSync(path) ? readFileSync(path, 'utf8') : '')).join('\n');
}

function parseWithRepairs(parser: Parser, grammar: Grammar, source: string): { tree: Tree; text: string } {
  const parse = (text: string): Tree => {
    const tree = parser.parse(text);
    if (!tree) throw new Error('the parser gave no tree');
    return tree;
  };
  let text = source;
  let parsed = source;
  let tree = parse(parsed);
  // The first attempt is with the disguise alone.
  for (const repair of [(same: string) => same, ...(grammar.repairs ?? [])]) {
    if (!tree.rootNode.hasError) break;
    text = repair(text);
    const disguised = grammar.disguise?.(text) ?? text;
    if (disguised === parsed) continue;
    tree.delete();
    parsed = disguised;
    tree = parse(parsed);
  }
  return { tree, text };
}

/** Loads a grammar when the first file needs it, and compiles its query when it is first run. */
export const loadGrammar = memoize(async (grammar: Grammar): Promise<LoadedGrammar> => {
  const build = await loadBuild(grammar.wasm);
  const parser = new Parser().setLanguage(build);
  let query: Query | undefined;
  return {
    withTree(purpose, path, source, read) {
      const { tree, text } = parseWithRepairs(parser, grammar, grammar.prepare?.(source, purpose) ?? source);
      const textOf = (node: Node | null | undefined): string =>
        node ? text.slice(node.startIndex, node.endIndex) : '';
      try {
        return read({ path, text, source, root: tree.rootNode, textOf });
      } finally {
        tree.delete();
      }
    },
    matches(file) {
      query ??= new Query(build, querySource(grammar));
      return query.matches(file.root).map((match) => {
        const captures: Record<string, Node> = {};
        for (const capture of match.captures) captures[capture.name] ??= capture.node;
        return captures;
      });
    },
  };
});
