import { truncate } from '../../base/text.js';
import { languageNamed } from '../../languages/registry.js';
import type { IndexedFile } from '../../model/repository.js';
import { redactSecrets } from '../../secrets/secrets.js';
import { targetAround } from '../../semantic/targets.js';
import { blankComments } from '../../syntax/masking.js';
import { filesAt } from '../paths.js';
import type { Query } from '../query.js';
import type { QueryResults } from '../results.js';

const TAG = /(?<![\w.'"`-])(?:TODO|FIXME|HACK|XXX)(?![\w'"`]|-X)/;
/** Where there are no lexical rules, or the comment is a docstring, a tag has to open its line or follow a marker. */
const COMMENT_START = /(?:^|#|\/\/|\/\*|<!--|--|[;%*-]|"""|''') ?$/;
const LONGEST_TEXT = 200;

function todosIn(file: IndexedFile, written: string): QueryResults['todo'][] {
  if (!TAG.test(written)) return [];
  const text = redactSecrets(written);
  const { syntax } = languageNamed(file.language);
  const code = syntax && blankComments(text, syntax).split('\n');
  return text.split('\n').flatMap((line, at) => {
    const { 0: tag, index = 0 } = TAG.exec(line) ?? {};
    if (tag === undefined) return [];
    const before = line.slice(0, index).trim();
    const rest = line.slice(index + tag.length, index + 2 * LONGEST_TEXT);
    const isComment = code
      ? code[at]?.[index] === ' ' || (/^(?:"""|'''|<!--)?$/.test(before) && /^[:(]/.test(rest))
      : COMMENT_START.test(before);
    if (!isComment) return [];
    const words = rest.replace(/^[\s:-]+/, '').replace(/(?:\*\/|-->|"""|''').*/, '');
    const symbol = targetAround(file, at + 1)?.qualifiedName;
    return [{ path: file.path, line: at + 1, tag, symbol, text: truncate(words.trim(), LONGEST_TEXT) }];
  });
}

export const query: Query<'todo'> = {
  find: (context, { subject }) => ({
    results: filesAt(context, subject).flatMap((file) => todosIn(file, context.workspace.read(file) ?? '')),
  }),
};
