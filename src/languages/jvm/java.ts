import { nameOf } from '../../base/paths.js';
import type { FileFacts } from '../../model/facts.js';
import { splitTopLevel, takeBrackets } from '../../syntax/brackets.js';
import type { Syntax } from '../../syntax/masking.js';
import { anyOf, blank, C_SYNTAX, QUOTED } from '../../syntax/masking.js';
import { commentAbove } from '../common/comments.js';
import {
  countTypeParameters,
  type Head,
  type HeadStyle,
  hasKeyword,
  headOf,
  mapParameters,
  modifiersOf,
  shownKeywords,
  wordedBy,
} from '../common/namespaces/head.js';
import { codeOf, followsDot, isCapitalised, type NameUse, referencesIn } from '../common/namespaces/uses.js';
import { firstSentence } from '../common/prose/sentence.js';
import { withoutArguments } from '../common/signature.js';
import type { Description, Fallback, Language, ParsedFile } from '../language.js';
import { JAVA_SCOPING } from './code/java/scoping.js';
import { jvmEcosystem } from './ecosystem.js';
import { ANNOTATION, finishFile, HEADER_STATEMENT, importsIn, packagesIn, withDoc } from './header.js';

const TEXT_BLOCK = /"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*(?:""")?/;
const SYNTAX: Syntax = { ...C_SYNTAX, string: anyOf(TEXT_BLOCK, QUOTED) };

const MODIFIERS =
  /\b(?:public|protected|private|static|final|abstract|default|native|synchronized|transient|volatile|strictfp)\b ?/g;

function wordType(head: Head, exported: boolean): Description {
  const keyword = /@?\w+$/.exec(head.before)?.[0] ?? 'class';
  const [generics, afterGenerics] = takeBrackets(head.after, '<>');
  const [components, rest] = takeBrackets(afterGenerics, '()');
  const inheritance = rest.replace(/ ?\bpermits .*/, '');
  const bases = splitTopLevel(inheritance.replace(/^extends |\bimplements /g, ',')).map(withoutArguments);
  const modifiers = shownKeywords(head, ['abstract']) + (/(?<!non-)\bsealed /.test(head.before) ? 'sealed ' : '');
  // The components are listed as fields, with their types.
  const order = mapParameters(components, (component) => /[\w$]+$/.exec(component)?.[0] ?? component);
  return {
    signature: `${modifiers}${keyword} ${head.name}${generics}${order} ${inheritance}`.trimEnd(),
    exported,
    bases,
    modifiers: modifiersOf(head, keyword === 'record' && 'record'),
    typeParameterCount: countTypeParameters(generics),
  };
}

function wordMethod(head: Head, exported: boolean): Description {
  const [generics, result] = takeBrackets(head.before.replace(MODIFIERS, ''), '<>');
  const parameters = takeBrackets(head.after, '()')[0].replace(/\bfinal /g, '');
  const type = result === '' || result === 'void' ? undefined : result;
  const keywords = shownKeywords(head, ['static', 'abstract', 'default']);
  const signature = `${keywords}${head.name}${generics}${parameters}${type ? `->${type}` : ''}`;
  return { signature, exported, type, modifiers: modifiersOf(head) };
}

function wordField(head: Head, exported: boolean): Description | undefined {
  const { name, before, after, parent } = head;
  const type = before.replace(MODIFIERS, '') + (/^(?:\[\])*/.exec(after)?.[0] ?? '');
  const isConstant = parent?.kind === 'interface' || shownKeywords(head, ['static', 'final']) === 'static final ';
  if (isConstant && !exported) return undefined;
  const signature = `${isConstant ? '' : shownKeywords(head, ['static'])}${name}:${type}`;
  return {
    kind: isConstant ? 'constant' : 'field',
    signature,
    exported,
    type,
    modifiers: modifiersOf(head, isConstant && 'static'),
  };
}

function word(head: Head): Description | undefined {
  const exported = !hasKeyword(head, 'private');
  switch (head.kind) {
    case 'member':
      return { signature: head.name, exported };
    case 'field':
      return wordField(head, exported);
    case 'function':
    case 'method':
      return wordMethod(head, exported);
    default:
      return wordType(head, exported);
  }
}

const STYLE: HeadStyle = { syntax: SYNTAX, annotation: ANNOTATION, boundary: /[{;=]/g, word };

/** Only a type makes an edge, so a chain ends with its last capitalised name. */
function readUse(use: NameUse): string[] {
  const length = use.segments.findLastIndex(isCapitalised) + 1;
  if (length === 0 || followsDot(use)) return [];
  const isVariable = use.segments.length === 1 && /^=/.test(use.after);
  return isVariable ? [] : [use.segments.slice(0, length).join('.')];
}

function finish(facts: FileFacts, { path, source: text }: ParsedFile): void {
  const code = codeOf(text, SYNTAX);
  finishFile(facts, path, code);
  facts.imports = importsIn(code);
  const localTypes = new Set(Array.from(code.matchAll(/\b(?:class|interface|enum) (\w+)/g), (match) => match[1]));
  facts.references = referencesIn(code.replace(HEADER_STATEMENT, ''), readUse).filter((name) => !localTypes.has(name));
  facts.entry = /\bvoid\s+main\s*\(\s*(?:(?:final\s+)?String\b|\))/.test(code) || undefined;
  if (/^(?:package|module)-info\.java$/.test(nameOf(path))) {
    const start = text.search(/^(?:package|(?:open )?module) /m);
    facts.about = firstSentence(commentAbove(text, Math.max(0, start), SYNTAX) ?? '') ?? facts.about;
  }
}

/** Valid Java that the grammar rejects. */
function rewriteNewSyntax(text: string): string {
  const qualifiedRecordPattern = /\b(?:\w{1,80}\.){1,9}(?=[A-Z]\w*\((?:\)|[\w.<>]+[ (]))/g;
  return (
    text
      .replace(/^import module [\w.]+;|@\w+(?= ?\.\.\.)|(?<=\bcase )final |(?<= _), [\w.]+ _\b/gm, blank)
      .replace(/^.+/gm, (line) =>
        /\b(?:case|instanceof) /.test(line) ? line.replace(qualifiedRecordPattern, blank) : line,
      )
      // Statements may come before the call of another constructor.
      .replace(/(?<=\s)(?:super|this)\(/g, '_(')
  );
}

const LEAD = String.raw`^(?:@[\w.]+(?:\([^()]*\))? +)*(?:[a-z-]+ +)*`;
const TYPE = String.raw`(?!(?:return|new|throw|else|case|package|import)\b)[\w.]+(?:<[^()=]*>)?(?:\[\])*`;

const fallback: Fallback = {
  definitions: [
    { kind: 'class', pattern: new RegExp(`${LEAD}(?:class|record) +(?<name>[\\w$]+)`) },
    { kind: 'interface', pattern: new RegExp(`${LEAD}@?interface +(?<name>[\\w$]+)`) },
    { kind: 'enum', pattern: new RegExp(`${LEAD}enum +(?<name>[\\w$]+)`) },
    { kind: 'function', pattern: new RegExp(`${LEAD}(?:<[^()]*> *)?${TYPE} +(?<name>[\\w$]+) *\\(`), within: 'type' },
    {
      kind: 'field',
      pattern: new RegExp(`(?!private static final)${LEAD}${TYPE} +(?<name>[\\w$]+) *[=;]`),
      within: 'type',
    },
  ],
  ...wordedBy(STYLE),
  imports: importsIn,
  namespaces: packagesIn,
};

export const java: Language = {
  name: 'java',
  extensions: ['.java'],
  syntax: SYNTAX,
  grammar: {
    wasm: 'java',
    loadCodeRules: async () => (await import('./code/java/index.js')).javaCode,
    queries: ['java'],
    repairs: [rewriteNewSyntax],
    describe: withDoc((definition, file) => word(headOf(definition, file, STYLE))),
    finish,
  },
  fallback,
  ecosystem: jvmEcosystem,
  scoping: JAVA_SCOPING,
};
