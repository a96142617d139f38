/** A file's declarations and expressions, by its language's rules. `docs/adding-a-language.md` explains those. */
import { groupBy, memoize } from '../base/collections.js';
import { CodeReader, type ParseAgain } from '../languages/code/reader.js';
import { unreadCode } from '../languages/code/unread.js';
import type { Word } from '../languages/code/writer.js';
import type { Grammar, Language, ParsedFile } from '../languages/language.js';
import { languageOf } from '../languages/registry.js';
import type { FileCode } from '../model/code.js';
import { redactSecrets } from '../secrets/secrets.js';
import { lineFinder, wordsIn } from '../syntax/words.js';
import { type LoadedGrammar, loadGrammar } from './parser.js';
import { withoutDeepNesting } from './recovery.js';
import { sourceOf } from './source.js';
import { copyTree } from './tree.js';

type LocatedWord = [word: string, line: number];

function locate(spans: readonly Word[], lineAt: (offset: number) => number): LocatedWord[] {
  const byOffset = new Map<number, LocatedWord>();
  for (const { text, start } of spans) {
    for (const { 0: word, index } of wordsIn(text)) byOffset.set(start + index, [word, lineAt(start + index)]);
  }
  return [...byOffset.values()];
}

/** Words are matched by their line, since a rewrite for the parser keeps lines and may move offsets. */
function withoutThose(words: readonly LocatedWord[], accounted: readonly LocatedWord[]): LocatedWord[] {
  const counts = new Map<string, number>();
  for (const [word, line] of accounted) counts.set(`${line} ${word}`, (counts.get(`${line} ${word}`) ?? 0) + 1);
  return words.filter(([word, line]) => {
    const count = counts.get(`${line} ${word}`) ?? 0;
    if (count > 0) counts.set(`${line} ${word}`, count - 1);
    return count === 0;
  });
}

/** Offsets past the end of the parsed text are in the source as it is written. */
function linesOfBoth({ text, source }: ParsedFile): (offset: number) => number {
  const [inText, inSource] = [lineFinder(text), lineFinder(source)];
  return (offset) => (offset > text.length ? inSource(offset - text.length - 1) : inText(offset));
}

/** With no rewrites, which would move offsets. */
const plainGrammar = memoize((grammar: Grammar): Grammar => ({ ...grammar, prepare: undefined, repairs: undefined }));

/** The keywords that it finds are added to `inert`. */
function parserOfParts(plain: LoadedGrammar, { path, text }: ParsedFile, inert: Word[]): ParseAgain {
  return (before, { start, end }, after) =>
    plain.withTree('code', path, before + text.slice(start, end) + after, ({ root }) => {
      if (root.hasError) return undefined;
      const copy = copyTree({ root, text }, start - before.length);
      for (const word of copy.inert) if (word.start >= start && word.end <= end) inert.push(word);
      return copy.root;
    });
}

/**
 * The words of the code are found without the parser. Those that no rule accounts for stay `unread`, so a form that the
 * rules or the grammar do not know becomes a guess and never vanishes.
 */
async function readCode(path: string, text: string, { grammar, syntax }: Language): Promise<FileCode> {
  const unparsed = unreadCode(text, syntax);
  if (!syntax || !grammar?.loadCodeRules) return unparsed;
  const { rules, readUnparsed } = await grammar.loadCodeRules();
  const plain = await loadGrammar(plainGrammar(grammar));
  return (await loadGrammar(grammar)).withTree('code', path, withoutDeepNesting(text, syntax) ?? text, (file) => {
    const { root, inert } = copyTree(file);
    const lineAt = linesOfBoth(file);
    const read = new CodeReader(rules, lineAt, parserOfParts(plain, file, inert), path);
    readUnparsed?.({ text: file.source, start: file.text.length + 1 }, file.text, read);
    read.visit(root);
    const code = read.finish();
    const unnamed = withoutThose(unparsed.unread, locate(read.named, lineAt));
    const unread = withoutThose(unnamed, locate([...read.dismissed, ...inert], lineAt));
    const dismissed = groupBy(withoutThose(unnamed, unread), ([word]) => word);
    return {
      ...code,
      unread,
      dismissed: [...dismissed].map(([word, places]) => [word, places.map(([, line]) => line)]),
    };
  });
}

/** The code is cached on disk, and a secret must not be copied there. */
function withoutSecrets(code: FileCode, text: string): FileCode {
  const redacted = redactSecrets(text);
  if (redacted === text) return code;
  for (const expression of code.expressions)
    if (expression.form === 'text' && !redacted.includes(expression.value)) expression.value = '';
  for (const spelling of Object.values(code.spellings ?? {}))
    if (spelling.value !== undefined && text.includes(spelling.value) && !redacted.includes(spelling.value))
      spelling.value = '';
  // A literal without quotes, such as an item of Ruby's `%w[]`, is also among the words.
  const isShown = ([word]: [string, unknown]): boolean => redacted.includes(word) || !text.includes(word);
  return { ...code, unread: code.unread.filter(isShown), dismissed: code.dismissed.filter(isShown) };
}

export async function extractCode(path: string, text: string): Promise<FileCode> {
  const source = sourceOf(path, text, languageOf(path, text), 'code');
  return withoutSecrets(await readCode(path, source.text, source.language), source.text);
}
