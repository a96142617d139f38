/** Each name of a `use` tree is declared in its own scope, since links do not tell a file's modules and blocks apart. */
import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { isCapitalised, moduleInFile, plainWord, readSegments, segmentsOf } from './paths.js';

const STANDARD_CRATE = /^(?:std|core|alloc)$/;
/** No real path is longer, and each leaf of a tree repeats the path to it. */
const LONGEST_PATH = 32;

interface Leaf {
  segments: readonly SyntaxNode[];
  alias?: SyntaxNode;
  isGlob?: boolean;
}

function leavesOf(node: SyntaxNode | undefined, prefix: readonly SyntaxNode[], depth: number = 0): Leaf[] {
  if (!node || depth > LONGEST_PATH) return [];
  const extended = (path: SyntaxNode | undefined): SyntaxNode[] => [...prefix, ...segmentsOf(path)];
  switch (node.type) {
    case 'use_list':
      return node.named.flatMap((each) => leavesOf(each, prefix, depth + 1));
    case 'scoped_use_list':
      return leavesOf(node.get('list'), extended(node.get('path')), depth + 1);
    case 'use_as_clause':
      return [{ segments: extended(node.get('path')), alias: node.get('alias') }];
    case 'use_wildcard':
      return [{ segments: extended(node.first), isGlob: true }];
    default:
      return [{ segments: extended(node) }];
  }
}

/** Whether the path can be followed without the file's links, which have no name for an enum's cases. */
function isFollowedHere(segments: readonly SyntaxNode[], read: CodeReader): boolean {
  const qualifiers = segments.slice(0, -1);
  if (STANDARD_CRATE.test(qualifiers[0]?.text ?? '') || qualifiers.some(isCapitalised)) return true;
  return moduleInFile(segments, read) !== undefined;
}

/** A link leads only to the file of an enum, so its name is sought like any other. */
function readUsedPath(segments: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const isOwn = STANDARD_CRATE.test(segments[0]?.text ?? '') || moduleInFile(segments, read);
  const typeAt = isOwn ? 0 : Math.max(0, segments.findIndex(isCapitalised));
  if (typeAt > 0) readSegments(segments.slice(0, typeAt), read, 'type');
  return readSegments(segments.slice(typeAt), read, 'import');
}

/** The links have the globs of other files. Those of an enum or an inline module are opened here. */
function readGlob(segments: readonly SyntaxNode[], read: CodeReader): void {
  const last = segments.at(-1);
  const rest = moduleInFile(segments, read)?.rest ?? segments;
  const opened = last && isCapitalised(last) ? readUsedPath(segments, read) : readSegments(segments, read, 'type');
  if (last && (isCapitalised(last) || (rest.length === 1 && last.type === 'identifier'))) read.open(opened);
}

function readLeaf({ segments: written, alias }: Leaf, read: CodeReader): void {
  const namesModule = written.length > 1 && written.at(-1)?.text === 'self';
  if (namesModule) read.dismiss(written.at(-1));
  const segments = namesModule ? written.slice(0, -1) : written;
  const name = plainWord(segments.at(-1), read);
  const local = plainWord(alias, read) ?? name;
  // A lone name is an item or a macro of this file, unless it is a crate that gets another name.
  const isOwnItem = name && written.length === 1 && (!alias || isCapitalised(name));
  if (isOwnItem || isFollowedHere(segments, read) || local?.text === '_') {
    read.declare('import', local, { value: readUsedPath(segments, read) });
    return;
  }
  readSegments(segments.slice(0, -1), read, 'type');
  read.declare('import', local, { value: read.imported(name, local) });
}

export function readUse(node: SyntaxNode, read: CodeReader): void {
  read.dismiss(node.child('visibility_modifier'));
  for (const leaf of leavesOf(node.get('argument'), []).filter(({ segments }) => segments.length <= LONGEST_PATH)) {
    if (leaf.isGlob) readGlob(leaf.segments, read);
    else readLeaf(leaf, read);
  }
}
