import { foldName } from '../../base/case.js';
import { folderOf, nameOf, withoutExtension } from '../../base/paths.js';
import type { FileFacts } from '../../model/facts.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { isContainer } from '../../model/symbols.js';
import { namesakeDoc } from '../common/documentation.js';
import type { Captures, ParsedFile } from '../language.js';
import { blocksOf, fullName } from './blocks.js';
import { CONSTANT_PATH } from './syntax.js';

/** Ends the name of a class or module that a file opens only to put others inside it. */
export const ONLY_OPENED = '::';

function onlyWraps(symbol: CodeSymbol): boolean {
  return !symbol.bases && symbol.members.length > 0 && symbol.members.every(isContainer);
}

/** The name as the source has it, such as `Admin::User`. */
function writtenName(symbol: CodeSymbol): string {
  return symbol.writtenName ?? symbol.name;
}

function constantsIn(symbols: readonly CodeSymbol[], nesting: readonly string[]): string[] {
  return symbols
    .filter((symbol) => isContainer(symbol) || symbol.kind === 'constant')
    .flatMap((symbol) => {
      const name = fullName(writtenName(symbol), nesting);
      return [onlyWraps(symbol) ? name + ONLY_OPENED : name, ...constantsIn(symbol.members, [name, ...nesting])];
    });
}

/** A wrapping module goes when a folder already says its name, or else moves into the name of its only member. */
function unwrap(symbols: readonly CodeSymbol[], path: string): CodeSymbol[] {
  const folders = folderOf(path).split('/').map(foldName);
  return symbols.flatMap((symbol) => {
    if (symbol.kind !== 'module' || !onlyWraps(symbol)) return symbol;
    if (foldName(symbol.name) === foldName(withoutExtension(nameOf(path)))) return symbol;
    const members = unwrap(symbol.members, path);
    if (folders.includes(foldName(symbol.name))) return members;
    const [only] = members;
    if (!only || members.length > 1 || writtenName(only).startsWith('::')) return symbol;
    const scope = `${writtenName(symbol)}::`;
    return { ...only, writtenName: scope + writtenName(only), signature: only.signature.replace(' ', ` ${scope}`) };
  });
}

/** Each constant in use, followed after spaces by the nesting that it is looked up in. */
function constantsUsed(file: ParsedFile, matches: readonly Captures[]): string[] {
  const spans = matches
    .flatMap(({ constant }) => (constant ? [{ start: constant.startIndex, end: constant.endIndex }] : []))
    .sort((left, right) => left.start - right.start || right.end - left.end);
  const used = new Set<string>();
  let readUntil = 0;
  for (const { start, end } of spans) {
    if (start < readUntil) continue;
    readUntil = end;
    const name = file.text.slice(start, end);
    const before = file.text.slice(Math.max(0, start - 8), start);
    if (!CONSTANT_PATH.test(name) || /(?:\b(?:class|module|def) |[^.]\.)$/.test(before)) continue;
    const { nesting, start: blockStart } = blocksOf(file).at(start);
    // A superclass is looked up outside the class that it heads.
    const isSuperclass = /< ?$/.test(before) && /^class [\w:]+ *< ?$/.test(file.text.slice(blockStart, start));
    // In `class Base < Base`, the second is one from further out.
    const scopes = isSuperclass ? nesting.slice(1).filter((outer) => `${outer}::${name}` !== nesting[0]) : nesting;
    used.add([name, ...scopes].join(' '));
  }
  return [...used];
}

export function finishRuby(facts: FileFacts, file: ParsedFile, matches: readonly Captures[]): void {
  facts.namespaces = constantsIn(facts.symbols, []);
  facts.references = constantsUsed(file, matches);
  facts.symbols = unwrap(facts.symbols, file.path);
  facts.about = namesakeDoc(file.path, facts.symbols) ?? (facts.about?.startsWith('= ') ? undefined : facts.about);
  const isProgram = /^if (?:__FILE__ == \$(?:0|PROGRAM_NAME)|\$(?:0|PROGRAM_NAME) == __FILE__)/m.test(file.text);
  facts.entry = isProgram || nameOf(file.path) === 'config.ru' || undefined;
}
