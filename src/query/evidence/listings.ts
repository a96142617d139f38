/** The chosen lines of one file, as text and as data. */
import type { Listing } from '../present.js';
import type { QueryResults } from '../results.js';
import type { Page } from './pages.js';
import { shownText } from './sheet.js';

export interface Shown {
  page: Page;
  /** In order. */
  lines: ReadonlySet<number>;
}

type Excerpts = QueryResults['context']['excerpts'];

function runsOf({ page, lines }: Shown): Excerpts {
  const runs: Excerpts = [];
  for (const at of lines) {
    const text = shownText(page.lines[at] ?? '');
    const last = runs.at(-1);
    if (last?.endLine === at) Object.assign(last, { endLine: at + 1, source: `${last.source}\n${text}` });
    else runs.push({ line: at + 1, endLine: at + 1, symbol: page.owners[at]?.qualifiedName, source: text });
  }
  return runs;
}

export function resultOf(shown: Shown): { excerpts: Excerpts } {
  return { excerpts: runsOf(shown) };
}

const LIKE_A_GAP = /^(?=… line \d+$)/gm;

/** One title for the file, since a path costs as much as a line of code. Each gap says where the lines go on. */
export function listingOf(shown: Shown): Listing {
  const runs = runsOf(shown);
  return {
    title: `${shown.page.path}:${runs[0]?.line}-${runs.at(-1)?.endLine}`,
    source: runs
      .map(({ line, source }, at) => (at > 0 ? `… line ${line}\n` : '') + source.replace(LIKE_A_GAP, '\\'))
      .join('\n'),
  };
}
