import { endOfBrackets } from '../../syntax/brackets.js';
import type { Fallback } from '../language.js';
import { parseImport, REQUIRE } from './imports.js';
import { NAME } from './syntax.js';
import { abridge, tidy } from './wording.js';

const KEYWORDS = '(?:(?:export|default|declare|abstract|async) )*';
const MODIFIERS = '(?:(?:public|private|protected|static|readonly|override|abstract|async|get|set) )*';
const NOT_A_STATEMENT = '(?!(?:if|for|while|switch|catch|return|function|super|await|default|case)\\b)';
const FUNCTION_VALUE = `(?::[^=]+)? = (?:async )?(?:function\\b|[(<].*=>|\\(\\{?$|${NAME} =>)`;
const IMPORT = /^[ \t]*(?:import|export)\b(?:[\w$\s,{}*]{1,2000}?\bfrom)?[ \t]*['"][^'"\n]+['"]/gm;
const LOAD = /(?<![\w$.])(require|import)\(\s*['"]([^'"\n]+)['"]\s*\)/g;

function declared(keyword: string, rest: string = ''): RegExp {
  return new RegExp(`^${KEYWORDS}${keyword}(?<name>${NAME})${rest}`);
}

function member(rest: string): RegExp {
  return new RegExp(`^${MODIFIERS}${NOT_A_STATEMENT}\\*?(?<name>#?${NAME})${rest}`);
}

/** From the name to the body. Parameters that never close are left out, since what follows them is not theirs. */
function callableHead(name: string, declaration: string): string {
  const text = tidy(declaration.slice(Math.max(0, declaration.indexOf('('))));
  const end = text.startsWith('(') ? endOfBrackets(text, 0, '()') : undefined;
  if (end === undefined) return `${name}(…)`;
  const result = /^:[\w$.<>[\]|, ]+(?=\{|=>|;|$)/.exec(text.slice(end))?.[0] ?? '';
  return name + abridge(text.slice(0, end) + result);
}

export const javascriptFallback: Fallback = {
  definitions: [
    { kind: 'class', pattern: declared('class (?!extends\\b)') },
    { kind: 'interface', pattern: declared('interface ') },
    { kind: 'enum', pattern: declared('(?:const )?enum ') },
    { kind: 'module', pattern: declared('namespace ', ' ?\\{') },
    { kind: 'type', pattern: declared('(?:opaque )?type ', ' ?[<=]') },
    { kind: 'function', pattern: declared('function\\b ?\\*? ?'), within: 'file' },
    { kind: 'function', pattern: declared('(?:const|let|var) ', FUNCTION_VALUE), within: 'file' },
    { kind: 'constant', pattern: new RegExp(`^export (?:declare )?const (?<name>${NAME})`), within: 'file' },
    { kind: 'method', pattern: member(`(?:\\??(?:<.*>)?\\(|${FUNCTION_VALUE})`), within: 'type' },
    { kind: 'field', pattern: member('[?!]?(?::| = |;)'), within: 'type' },
  ],
  signature(declaration, { name, kind }) {
    if (kind === 'function' || kind === 'method')
      return (/^[^(]*\basync /.test(declaration) ? 'async ' : '') + callableHead(name, declaration);
    return kind === 'constant' || kind === 'field' ? name : `${kind === 'module' ? 'namespace' : kind} ${name}`;
  },
  exported: (name, declaration) =>
    !/^(?:async )?(?:private|protected|function|class|interface|enum|type|const|let|var)[ *]/.test(declaration) &&
    !name.startsWith('#'),
  imports: (text) => [
    ...(text.match(IMPORT) ?? []).flatMap((statement) => parseImport(statement.trim())),
    ...[...text.matchAll(LOAD)].map(([, keyword, specifier = '']) =>
      keyword === 'require' ? { specifier, form: REQUIRE } : { specifier, lazy: true },
    ),
  ],
};
