import { takeBrackets } from '../../syntax/brackets.js';
import type { Syntax } from '../../syntax/masking.js';
import { anyOf, C_SYNTAX, DOLLAR_INTERPOLATION } from '../../syntax/masking.js';
import {
  countTypeParameters,
  type Head,
  type HeadStyle,
  hasKeyword,
  headOf,
  mapParameters,
  modifiersOf,
  plainText,
  shownKeywords,
  supertypesIn,
} from '../common/namespaces/head.js';
import { bareType, extensionBlock } from '../common/namespaces/members.js';
import { withoutArguments, withSupertypes } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { BACKTICKED, propertyName, RAW_STRING, TEMPLATE_STRING } from './syntax.js';

/** A lone `'` starts a quotation or a symbol, not a string. */
const PLAIN_LITERAL = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'(?:[^'\\\n]|\\.|\\u\w{4})'/;
const INTERPOLATED = new RegExp(`\\b[a-z]{1,12}(?:${RAW_STRING.source}|${TEMPLATE_STRING.source})`);

export const SCALA_SYNTAX: Syntax = {
  ...C_SYNTAX,
  string: anyOf(INTERPOLATED, RAW_STRING, PLAIN_LITERAL, BACKTICKED),
  interpolation: DOLLAR_INTERPOLATION,
};

/** The type parameters and every parameter list, and what follows them. */
function takeClauses(text: string): [clauses: string[], rest: string] {
  const clauses: string[] = [];
  let rest = text;
  while (/^[([]/.test(rest)) {
    const [clause, after] = takeBrackets(rest, rest.startsWith('(') ? '()' : '[]');
    clauses.push(clause);
    rest = after.replace(/^(?:private|protected)(?:\[\w+\])?(?=\()/, '');
  }
  return [clauses, rest];
}

function wordType(head: Head, exported: boolean): Description {
  const keyword = /(?:package object|\w+)$/.exec(head.before)?.[0] ?? 'class';
  const [clauses, rest] = takeClauses(head.after.replace(/^(?:private|protected)(?:\[\w+\])?/, ''));
  const firstList = clauses.findIndex((clause) => clause.startsWith('('));
  const reword = (clause: string, index: number): string =>
    mapParameters(clause, (each) => propertyName(each, (index === firstList && hasKeyword(head, 'case')) || undefined));
  const parameters = clauses.map((clause, index) => (clause.startsWith('(') ? reword(clause, index) : clause)).join('');
  const listed = /^extends\b ?(.*)/.exec(rest.replace(/ ?\bderives .*|:$/, ''))?.[1] ?? '';
  const supertypes = supertypesIn(listed.replace(/ ?\bwith /g, ','));
  const wrapped = hasKeyword(head, 'implicit') ? /^\([^:]+:([\w.]+)/.exec(clauses[firstList] ?? '')?.[1] : undefined;
  const isCaseClass = keyword === 'class' && hasKeyword(head, 'case');
  const keywords = shownKeywords(head, ['implicit', 'sealed', 'abstract', 'case']);
  return {
    signature: withSupertypes(`${keywords}${keyword} ${head.name}${parameters}`, ' extends ', supertypes),
    modifiers: modifiersOf(head, isCaseClass && 'record', keyword === 'package object' && 'namespace'),
    typeParameterCount: countTypeParameters(clauses.find((clause) => clause.startsWith('[')) ?? ''),
    receiver: wrapped && bareType(wrapped),
    exported,
    bases: supertypes.map(withoutArguments).filter((base) => base !== ''),
    // A companion object joins its class.
    secondary: keyword === 'object',
  };
}

function wordTerm(head: Head, exported: boolean): Description {
  const [clauses, rest] = takeClauses(head.after);
  const result = /^(?:,\w+)*:(.+)/.exec(rest.replace(/ ?\bwith$|:$/, ''))?.[1];
  const type = result === 'Unit' && clauses.length > 0 ? undefined : result;
  const modifiers = shownKeywords(head, ['implicit', 'given', 'var']);
  const colon = /\w$/.test(head.name) || clauses.length > 0 ? ':' : ' :';
  return { signature: `${modifiers}${head.name}${clauses.join('')}${type ? colon + type : ''}`, exported, type };
}

function word(head: Head): Description | undefined {
  // At the top of a file, `private` means the whole package.
  const exported = !head.parent || !/\bprivate\b(?!\[(?!this))/.test(head.before);
  switch (head.kind) {
    case 'member':
      return { signature: head.name + takeClauses(head.after)[0].join(''), exported };
    case 'type':
      return { signature: `${shownKeywords(head, ['opaque'])}type ${head.name}${head.after}`, exported };
    case 'function':
    case 'method':
      return wordTerm(head, exported);
    case 'field':
    case 'variable': {
      const isField = head.kind === 'field' || (head.parent !== undefined && head.parent.kind !== 'module');
      return isField || exported ? { ...wordTerm(head, exported), kind: isField ? 'field' : 'variable' } : undefined;
    }
    default:
      return wordType(head, exported);
  }
}

export const SCALA_STYLE: HeadStyle = {
  syntax: SCALA_SYNTAX,
  annotation: /(?<![\w@])@[A-Za-z][\w.]*(?:\[[\w.]+\])?\(?/g,
  boundary: /[{;]|(?<![=:<>!])=(?![>:=])/g,
  word,
};

/** What has no name of its own, or is not worded from one. */
function describeBlock({ kind, node, captures }: Definition, file: ParsedFile): Description {
  if (kind === 'extension') return extensionBlock(plainText(file.textOf(captures.receiver), SCALA_STYLE));
  if (captures.package) {
    const name = file.textOf(captures.package);
    return { name, signature: `package ${name}`, exported: true, modifiers: ['namespace'] };
  }
  // The compiler names an anonymous given after its type.
  const type = plainText(file.textOf(node.childForFieldName('return_type')), SCALA_STYLE);
  const name = ['given', ...(type.match(/\w+/g) ?? []).slice(0, 3)].join('_');
  return { name, signature: `given ${type}`, exported: true, type };
}

export function describeScala(definition: Definition, file: ParsedFile): Description | undefined {
  const { kind, node, captures, parent } = definition;
  if (!captures.name) return describeBlock(definition, file);
  const head = headOf(definition, file, SCALA_STYLE);
  if (kind === 'type' && !hasKeyword(head, 'opaque'))
    head.after = plainText(file.text.slice(captures.name.endIndex, node.endIndex), SCALA_STYLE);
  if (kind === 'field') {
    // A parameter is a field when it says so, or when it is in the first list of a case class.
    const owner = file.text.slice(captures.class?.startIndex, node.startIndex);
    const isImplied = /\bcase class /.test(owner) && !/\)\s*\(/.test(owner.slice(owner.indexOf('case class ')));
    if (!parent || !(isImplied || hasKeyword(head, 'val', 'var'))) return undefined;
  }
  const description = word(head);
  // An object's members stay apart from their namesakes in the class that it joins.
  const variant = parent?.kind === 'module' ? 'static' : undefined;
  return description && Object.assign(description, { name: head.name, variant });
}
