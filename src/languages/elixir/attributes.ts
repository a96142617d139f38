import { memoizeWeakly } from '../../base/collections.js';
import { blankLiterals } from '../../syntax/masking.js';
import type { ParsedFile } from '../language.js';
import { ELIXIR_SYNTAX } from './syntax.js';

const MARKS =
  /(?<=^[ \t]{0,40})(?:@(?:module|type)?doc|@(?:type|opaque|(?:macro)?callback)|def(?:p|macrop?|guardp?|delegate|np?|module|protocol|impl)?)\b/gm;
const DOCUMENTATION = new RegExp(`[ (]+(?:~[sS])?(${ELIXIR_SYNTAX.string.source})`, 'y');

/** The text of each `@doc`, `@typedoc` and `@moduledoc`, by the offset of the definition that it is about. */
export const documentationIn: (file: ParsedFile) => ReadonlyMap<number, string> = memoizeWeakly(({ text }) => {
  const documentation = new Map<number, string>();
  let module = -1;
  let pending: string | undefined;
  for (const { 0: mark, index } of blankLiterals(text, ELIXIR_SYNTAX).matchAll(MARKS)) {
    if (mark.endsWith('doc')) {
      DOCUMENTATION.lastIndex = index + mark.length;
      const prose = DOCUMENTATION.exec(text)?.[1]?.replace(/^("""|'''|")([\s\S]*)\1$/, '$2');
      if (mark !== '@moduledoc') pending = prose ?? pending;
      else if (prose && !documentation.has(module)) documentation.set(module, prose);
    } else {
      if (/^def(?:module|protocol|impl)$/.test(mark)) module = index;
      else if (pending) documentation.set(index, pending);
      pending = undefined;
    }
  }
  return documentation;
});
