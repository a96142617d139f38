/** The variables that code reads, by itself or through the repository's own functions. */
import { memoize } from '../../../base/collections.js';
import { folderOf } from '../../../base/paths.js';
import { escapeRegExp } from '../../../base/text.js';
import { languageNamed } from '../../../languages/registry.js';
import { type EnvUse, UNKNOWN_PART } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import { filesMentioning } from '../../../semantic/name-index.js';
import { bareName, targetAround } from '../../../semantic/targets.js';
import { blankComments } from '../../../syntax/masking.js';
import { matchesAt } from '../../../syntax/positions.js';
import { lineFinder } from '../../../syntax/words.js';
import type { Project } from '../../framework.js';
import { KEY, namePatterns, readPattern } from './forms.js';

const DEEPEST_WRAPPER = 3;
const CAPITALS = /^[A-Z][A-Z\d_]+$/;
const CONSTANT = /\b(\w+)(?:: ?[&\w' ]{1,20}| string)? {0,60}:?= ?["']([A-Z][A-Z\d_]+)["']/g;
const ASSIGNMENT = /\]? *=(?![=~>])/y;
/** A WSGI application has a parameter of this name, which holds the request. */
const FOREIGN_ENVIRON = /^environ\b/;

interface Code {
  file: IndexedFile;
  /** Without comments. */
  text: string;
  lineAt(offset: number): number;
}

/** A function that passes a parameter on as a variable's name. */
interface Wrapper {
  name: string;
  file: IndexedFile;
}

function codeOf({ read }: Project, file: IndexedFile): Code {
  const { syntax } = languageNamed(file.language);
  const text = syntax ? blankComments(read(file), syntax) : read(file);
  return { file, text, lineAt: lineFinder(text) };
}

function useAt({ file, text, lineAt }: Code, name: string, match: RegExpExecArray, offset: number = 0): EnvUse {
  const isSet = matchesAt(ASSIGNMENT, text, match.index + match[0].length) || match[0].includes('setdefault');
  return { name, kind: isSet ? 'set' : 'read', path: file.path, line: lineAt(match.index + offset) };
}

function namedUses(code: Code): EnvUse[] {
  return namePatterns(code.file.language).flatMap((pattern) =>
    [...code.text.matchAll(pattern)].flatMap((match) => {
      const { name, names = '' } = match.groups ?? {};
      if (name) return useAt(code, name, match, match[0].lastIndexOf(name));
      const listed = [...`,${names}`.matchAll(/,\s*([A-Z][A-Z\d_]+)\b/g)];
      return listed.map((each) => useAt(code, each[1] as string, match, each.index + each[0].length));
    }),
  );
}

function wrapperAround({ file, lineAt }: Code, parameter: string, offset: number): Wrapper | undefined {
  const symbol = targetAround(file, lineAt(offset))?.symbol;
  const parameters = symbol?.signature.slice(symbol.signature.indexOf(symbol.name) + symbol.name.length);
  return symbol && parameters?.split(/\W+/).includes(parameter) ? { name: bareName(symbol.name), file } : undefined;
}

/** A name such as `get` means the wrapper only in files that can see it. */
function callersOf({ index }: Project, { name, file: home }: Wrapper): IndexedFile[] {
  const canSee = ({ path, upstream }: IndexedFile): boolean =>
    folderOf(path) === folderOf(home.path) || upstream.includes(home.path);
  return filesMentioning(index, name, home).filter((file) => /env/i.test(name) || canSee(file));
}

export function variablesInCode(project: Project, files: readonly IndexedFile[]): EnvUse[] {
  const codeIn = memoize((file: IndexedFile) => codeOf(project, file));
  const constantsIn = memoize((file: IndexedFile) => {
    const assignments = codeIn(file).text.matchAll(CONSTANT);
    return new Map([...assignments].map(([, constant, value]) => [constant, value]));
  });
  const constantFor = (identifier: string, user: IndexedFile): string | undefined => {
    const name = bareName(identifier);
    const others = /[A-Z]/.test(name) ? filesMentioning(project.index, name, user) : [];
    const isNear = ({ path }: IndexedFile): boolean =>
      user.upstream.includes(path) || folderOf(path) === folderOf(user.path);
    return [user, ...others.filter(isNear)].map((file) => constantsIn(file).get(name)).find(Boolean);
  };

  const uses: EnvUse[] = [];
  const wrappers = new Map<string, Wrapper & { depth: number }>();
  const readCalls = (code: Code, pattern: RegExp, depth: number): void => {
    const hasOwnEnviron = /^from os import .*\benviron\b/m.test(code.text);
    for (const match of code.text.matchAll(pattern)) {
      if (FOREIGN_ENVIRON.test(match[0]) && !hasOwnEnviron) continue;
      const { name: written, rest = '', identifier = '' } = match.groups ?? {};
      const wrapper = written ? undefined : wrapperAround(code, identifier, match.index);
      const name = wrapper ? undefined : (written ?? constantFor(identifier, code.file));
      const key = `${wrapper?.file.path}:${wrapper?.name}`;
      if (wrapper && depth < DEEPEST_WRAPPER && !wrappers.has(key)) wrappers.set(key, { ...wrapper, depth: depth + 1 });
      if (name && (depth === 0 || CAPITALS.test(name)))
        uses.push(useAt(code, /^["'`]?$/.test(rest) ? name : name + UNKNOWN_PART, match));
    }
  };
  for (const file of files) {
    const patterns = [readPattern(file.language), ...namePatterns(file.language)];
    const text = project.read(file);
    if (!patterns.some((pattern) => text.search(pattern) >= 0)) continue;
    for (const use of namedUses(codeIn(file))) uses.push(use);
    readCalls(codeIn(file), readPattern(file.language), 0);
  }
  // The loop also reaches the wrappers that it adds.
  for (const wrapper of wrappers.values()) {
    const call = new RegExp(`\\b${escapeRegExp(wrapper.name)}(?:(?:::)?<[\\w, ]{1,40}>)?\\(${KEY.source}`, 'g');
    for (const file of callersOf(project, wrapper)) readCalls(codeIn(file), call, wrapper.depth);
  }
  return uses;
}
