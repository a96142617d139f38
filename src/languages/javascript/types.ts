/** Classes, interfaces, aliases and the bodies that hold their members. */
import type { Node } from 'web-tree-sitter';
import { memoizeWeakly } from '../../base/collections.js';
import { splitTopLevel } from '../../syntax/brackets.js';
import { withoutArguments, withSupertypes } from '../common/signature.js';
import type { Description, ParsedFile } from '../language.js';
import { childrenOf } from './values.js';
import { abridge, LONGEST_TYPE, rewritten, tidy, typeParametersOf, written } from './wording.js';

/** A description before anything is known about who may use it. */
export type Wording = Omit<Description, 'exported'>;

const UNNAMED_MEMBERS: ReadonlySet<string> = new Set(['call_signature', 'construct_signature', 'index_signature']);

/** Definitions are described outermost first, so a body is known here before its members ask. */
const listedBodies = memoizeWeakly((_file: ParsedFile) => new Set<number>());

export function listMembersOf(body: Node | null | undefined, file: ParsedFile): void {
  if (body) listedBodies(file).add(body.id);
}

/** False for a class, object or object type that only stands somewhere inside a definition. */
export function isListed(body: Node, file: ParsedFile): boolean {
  return listedBodies(file).has(body.id);
}

/** `extends` and `implements`. The arguments of a mixin can hold whole functions, so only plain names stay. */
function heritageOf(node: Node, file: ParsedFile): { heritage: string; bases: string[] } {
  const clause = childrenOf(node).find(({ type }) => type === 'class_heritage' || type === 'extends_type_clause');
  if (!clause) return { heritage: '', bases: [] };
  const lists = written(clause, file).includes('(') ? clause.descendantsOfType('arguments') : [];
  const edits = lists.flatMap((list): [Node, string][] =>
    list && !/^\([\w$.,()\s]{0,80}\)$/.test(file.textOf(list)) ? [[list, '(…)']] : [],
  );
  const heritage = abridge(tidy(rewritten(clause, edits, file)));
  const names = splitTopLevel(heritage.replace(/^extends\b|\bimplements\b/g, ','));
  return { heritage: ` ${heritage}`, bases: names.map(withoutArguments).filter((name) => name !== '') };
}

export function wordClass(name: string, node: Node, file: ParsedFile): Wording {
  listMembersOf(node.childForFieldName('body'), file);
  const { heritage, bases } = heritageOf(node, file);
  const isAbstract = node.type === 'abstract_class_declaration';
  const signature = `${isAbstract ? 'abstract ' : ''}class ${name}${typeParametersOf(node, file)}${heritage}`;
  return { kind: 'class', signature, bases, modifiers: isAbstract ? ['abstract'] : undefined };
}

/** Call and index signatures, and Flow's spreads, have no name to be listed under, so they join the type's own line. */
function unnamedMembersOf(body: Node | null, file: ParsedFile): string {
  const unnamed = childrenOf(body).filter((member) => UNNAMED_MEMBERS.has(member.type));
  const [first, ...others] = unnamed.map((member) => tidy(written(member, file)));
  if (first === undefined) return '';
  const all = [first, ...others].join(';');
  return `{${others.length === 0 || all.length <= LONGEST_TYPE ? abridge(all) : `${abridge(first)};…`}}`;
}

export function wordInterface(name: string, node: Node, file: ParsedFile): Wording {
  const body = node.childForFieldName('body');
  listMembersOf(body, file);
  const { heritage, bases } = heritageOf(node, file);
  const head = `interface ${name}${typeParametersOf(node, file)}${heritage}`;
  const unnamed = unnamedMembersOf(body, file);
  const signatureWith = (added: readonly string[]): string =>
    withSupertypes(head, heritage === '' ? ' extends ' : ',', added) + unnamed;
  return { signature: signatureWith([]), signatureWith, bases };
}

/** The object type in `{…}`, `Base & {…}` or `Readonly<{…}>`. */
function recordIn(type: Node | null | undefined, file: ParsedFile): Node | undefined {
  let inner = type;
  if (inner?.type === 'intersection_type') inner = childrenOf(inner).at(-1);
  if (inner?.type === 'generic_type' && /^\$?Read[oO]nly</.test(file.textOf(inner)))
    inner = childrenOf(inner.childForFieldName('type_arguments'))[0];
  const isRecord = inner?.type === 'object_type' && childrenOf(inner).some(({ type }) => !UNNAMED_MEMBERS.has(type));
  return isRecord ? (inner as Node) : undefined;
}

/** A record too long for one line is listed as an interface is. `finish` gives it back its kind. */
export function wordAlias(name: string, node: Node, file: ParsedFile): Wording {
  const head = `type ${name}${typeParametersOf(node, file)}`;
  const value = node.childForFieldName('value');
  const text = tidy(written(value, file));
  const record = text.length > LONGEST_TYPE ? recordIn(value, file) : undefined;
  if (!value || !record) return { signature: `${head}=${abridge(text)}` };
  listMembersOf(record, file);
  const rest = tidy(rewritten(value, [[record, unnamedMembersOf(record, file) || '{…}']], file));
  return { kind: 'interface', modifiers: ['alias'], signature: rest === '{…}' ? head : `${head}=${abridge(rest)}` };
}
