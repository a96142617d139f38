import { tally } from '../../base/collections.js';
import { languageNamed } from '../../languages/registry.js';
import type { IndexedFile } from '../../model/repository.js';
import { flattenSymbols, isCallable } from '../../model/symbols.js';
import { blankLiterals } from '../../syntax/masking.js';
import { noteOn, touchedPaths } from '../log.js';
import { placeNamed } from '../paths.js';
import type { Query } from '../query.js';

const BRANCH =
  /\b(?:if|elif|elsif|elseif|unless|guard|for|foreach|while|until|case|when|catch|except|rescue|and|or)\b|&&|\|\|/g;

/** Close to cyclomatic complexity: one for the file, one for each function, and one for each branch. */
function complexityOf(file: IndexedFile, text: string): number {
  const { syntax } = languageNamed(file.language);
  const branches = (syntax ? blankLiterals(text, syntax) : text).match(BRANCH)?.length ?? 0;
  return 1 + branches + flattenSymbols(file.symbols).filter(({ symbol }) => isCallable(symbol)).length;
}

export const query: Query<'hotspots'> = {
  async find(context, { subject }) {
    const place = placeNamed(context, subject);
    const log = await context.git.log(place.path, place.file !== undefined);
    const results = tally(touchedPaths(log).flat()).flatMap(([path, commits]) => {
      const file = context.index.files.get(path);
      if (file?.role !== 'source') return [];
      const complexity = complexityOf(file, context.workspace.read(file) ?? '');
      return [{ path, commits, complexity, score: commits * complexity }];
    });
    return { results: results.sort((left, right) => right.score - left.score), note: noteOn(log) };
  },
};
