/**
 * The names that a file uses and does not bind. Words come from the text, since capturing each would cost more than
 * the parse; the query only says where scopes, declarations and literals are.
 */
import type { Node } from 'web-tree-sitter';
import { appendTo } from '../../base/collections.js';
import { blankLiterals, IDENTIFIER } from '../../syntax/masking.js';
import type { Captures, ParsedFile } from '../language.js';
import { GO_SYNTAX } from './syntax.js';

const WORDS = new RegExp(IDENTIFIER, 'g');
/** Each word that is no member and no part of a number, with the member that is selected from it. */
const USES = new RegExp(
  `\\.\\.\\.|\\d[\\w.]*|\\.\\s*${IDENTIFIER.source}|(${IDENTIFIER.source})(?:\\.\\s*(${IDENTIFIER.source}))?`,
  'g',
);
const KEYWORDS: ReadonlySet<string> = new Set(
  `_ break case chan const continue default defer else fallthrough for func go goto if import interface map package
range return select struct switch type var`.split(/\s/),
);
const COLLECTION = /^(?:map)?\[(?:[^[\]]|\[[^[\]]*\])*\]\*?/;

/** A block or a composite literal. */
interface Region {
  node?: Node;
  end: number;
  /** For a literal: its type, as written or as the literal around it implies. */
  literalType?: string;
  /** The names that go out of scope with it. */
  names: string[];
}

interface Landmark {
  start: number;
  node: Node;
  captures: Captures;
}

export interface NameUse {
  /** `name`, or `name.member` where `name` may be a package. */
  references: string[];
  /** The package-level types, constants and variables of this file. */
  declared: string[];
}

function landmarksOf(matches: readonly Captures[]): Landmark[] {
  const landmarks = matches.flatMap((captures) => {
    const { block, literal, label, local, parameter } = captures;
    const node = block ?? literal ?? label ?? local ?? parameter ?? captures['type.parameter'];
    return node ? [{ start: node.startIndex, node, captures }] : [];
  });
  return landmarks.sort((left, right) => left.start - right.start || +!left.captures.block - +!right.captures.block);
}

/** A key names a field, unless the literal is a map, slice or array. */
function isFieldKey(code: string, end: number, region: Region): boolean {
  return region.literalType !== undefined && code[end] === ':' && !COLLECTION.test(region.literalType);
}

export function readNameUse(file: ParsedFile, matches: readonly Captures[]): NameUse {
  const code = blankLiterals(file.text, GO_SYNTAX);
  const landmarks = landmarksOf(matches);
  const packageScope: Region = { end: Infinity, names: [] };
  const regions = [packageScope];
  /** For each name in scope, the offset from which it is bound, outermost first. */
  const bindings = new Map<string, number[]>();
  const references = new Set<string>();
  let declaredUntil = 0;

  function regionAt(offset: number): Region {
    while ((regions.at(-1) as Region).end <= offset) {
      for (const name of regions.pop()?.names ?? []) bindings.get(name)?.pop();
    }
    return regions.at(-1) as Region;
  }

  function bind(names: string, from: number, region: Region): void {
    for (const name of names.match(WORDS) ?? []) {
      region.names.push(name);
      appendTo(bindings, name, Math.min(from, bindings.get(name)?.at(-1) ?? Infinity));
    }
  }

  function pass({ start, node, captures }: Landmark): void {
    const region = regionAt(start);
    const end = node.endIndex;
    if (captures.literal) {
      const literalType = file.textOf(captures['literal.type']) || (region.literalType ?? '').replace(COLLECTION, '');
      regions.push({ end, literalType, names: [] });
    } else if (captures.block) {
      const scope: Region = { node, end, names: [] };
      regions.push(scope);
      // A receiver declares type parameters by mentioning them.
      if (region === packageScope)
        bind(/^func\s*\([^()[]*\[([^\]]*)/.exec(code.slice(start, start + 200))?.[1] ?? '', start, scope);
    } else {
      declaredUntil = end;
      const names = code.slice(start, end);
      if (captures.local) bind(names, captures.declaration?.endIndex ?? start, region);
      // In `func(token token.Token, next token.Token)` the package is hidden only in the body.
      else if (captures.parameter) bind(names, region.node?.childForFieldName('body')?.startIndex ?? Infinity, region);
      else if (!captures.label && region !== packageScope) bind(names, start, region);
    }
  }

  let next = 0;
  for (const { 1: name, 2: member, index } of code.matchAll(USES)) {
    if (name === undefined || KEYWORDS.has(name)) continue;
    for (let mark = landmarks[next]; mark && mark.start <= index; mark = landmarks[++next]) pass(mark);
    if (index < declaredUntil || isFieldKey(code, index + name.length, regionAt(index))) continue;
    const isBound = (bindings.get(name)?.at(-1) ?? Infinity) <= index;
    if (!isBound && code.slice(index - 8, index) !== 'package ') references.add(member ? `${name}.${member}` : name);
  }
  return { references: [...references], declared: packageScope.names };
}
