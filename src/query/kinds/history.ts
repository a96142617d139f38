import { truncate } from '../../base/text.js';
import { diffSignatures, type SymbolChange } from '../../map/changes.js';
import type { CommittedFile } from '../../model/commits.js';
import { redactSecrets } from '../../secrets/secrets.js';
import { briefNames, codeBySymbol } from '../changed-code.js';
import type { QueryContext } from '../context.js';
import { noteOn } from '../log.js';
import { fileNamed } from '../paths.js';
import type { Query } from '../query.js';

type Version = ReadonlyMap<string, string>;

const SHORT_ID = 10;
const LONGEST_SUBJECT = 200;

/** By the id of the file's content. */
async function versionsOf(context: QueryContext, files: readonly CommittedFile[]): Promise<Map<string, Version>> {
  const paths = new Map<string, string>();
  for (const { path, renamedFrom, before, after } of files) {
    if (before) paths.set(before, renamedFrom ?? path);
    if (after) paths.set(after, path);
  }
  const texts = await context.git.texts([...paths.keys()]);
  const sources = [...texts].map(([id, text]) => ({ id, path: paths.get(id) as string, text }));
  const facts = await context.workspace.extract(sources);
  return new Map(sources.map(({ id, text }, at) => [id, codeBySymbol(facts[at]?.symbols ?? [], text)]));
}

export const query: Query<'history'> = {
  async find(context, { subject, limit }) {
    const log = await context.git.log(fileNamed(context, subject).path, true);
    const edits = log.commits.flatMap((commit) => commit.files.slice(0, 1).map((file) => ({ commit, file })));
    const shown = edits.slice(0, limit);
    const versions = await versionsOf(
      context,
      shown.map(({ file }) => file),
    );
    let isIncomplete = false;
    const results = shown.map(({ commit: { id, date, author, subject }, file }) => {
      const [before, after] = [file.before, file.after].map((blob) => (blob ? versions.get(blob) : new Map()));
      isIncomplete ||= !before || !after;
      const changes = before && after ? diffSignatures(before, after) : [];
      const names = (wanted: SymbolChange['change']): string[] =>
        changes.filter(({ change }) => change === wanted).map(({ name }) => name);
      return {
        path: file.path,
        commit: id.slice(0, SHORT_ID),
        date,
        author,
        subject: truncate(redactSecrets(subject), LONGEST_SUBJECT),
        added: names('added'),
        removed: names('removed'),
        changed: names('changed'),
      };
    });
    const missing = 'This clone lacks some old versions of the file, so those commits list no symbols.';
    return { results, total: edits.length, note: noteOn(log) ?? (isIncomplete ? missing : undefined) };
  },
  rows: ({ commit, date, author, subject, added, removed, changed }) => [
    {
      commit,
      date,
      author,
      subject,
      symbols: [...briefNames('+', added), ...briefNames('-', removed), ...briefNames('~', changed)],
    },
  ],
};
