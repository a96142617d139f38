/** The files that a reply may draw on, and what showing each of their lines is worth. */
import type { IndexedFile } from '../../model/repository.js';
import type { QueryContext } from '../context.js';
import { chancesOf } from './line-chances.js';
import { lineFeaturesOf, type Wording } from './line-features.js';
import { type Sheet, sheetOf } from './sheet.js';

export interface Page extends Sheet {
  file: IndexedFile;
  /** About the chance that the task needs each line. */
  worth: Float64Array;
  /** The lines that make sense by themselves, as those that grep finds do. */
  loneLines: Set<number>;
}

export type Pages = Map<IndexedFile, Page>;

/** Of a longer file, which is data, the start says enough. */
const MOST_LINES_WEIGHED = 20_000;
/** A line with none of the task's words near it gives the reader no reason to believe in it. */
const SHARE_FAR_FROM_A_MATCH = 0.6;
const BEST_MATCHES = 3;
const SHARE_OF_BEST_MATCH = 0.2;
/** A comment or an import shows less than the code that it stands beside. */
const SHARE_OF_AN_ASIDE = 0.3;

export function pageOf(pages: Pages, { workspace }: QueryContext, file: IndexedFile): Page {
  let page = pages.get(file);
  if (!page) {
    const sheet = sheetOf(file.path, workspace.read(file) ?? '', file.symbols);
    page = { ...sheet, file, worth: new Float64Array(sheet.lines.length), loneLines: new Set() };
    pages.set(file, page);
  }
  return page;
}

/** Shares the worth of a file among its lines: by how likely each is to change, and by how well it shows why the file is there. */
export function weighLines(page: Page, wording: Wording, worth: number): void {
  const [lines, owners] = [page.lines.slice(0, MOST_LINES_WEIGHED), page.owners.slice(0, MOST_LINES_WEIGHED)];
  const features = lineFeaturesOf({ path: page.path, lines, owners }, wording);
  const chances = chancesOf(features);
  for (const [at, chance] of chances.entries())
    (page.worth[at] as number) += worth * chance * (features.wordsNear[at] ? 1 : SHARE_FAR_FROM_A_MATCH);
  const isAside = (at: number): boolean => Boolean(features.comment[at] || features.import[at]);
  const matchOf = (at: number): number => (features.words[at] as number) * (isAside(at) ? SHARE_OF_AN_ASIDE : 1);
  const matching = [...chances.keys()]
    .filter(matchOf)
    .sort((left, right) => matchOf(right) - matchOf(left) || (chances[right] as number) - (chances[left] as number));
  for (const [place, at] of matching.slice(0, BEST_MATCHES).entries())
    addLoneLine(page, at + 1, (worth * SHARE_OF_BEST_MATCH * matchOf(at)) / (place + 1) ** 2);
}

/** `line` counts from 1. */
export function addLoneLine(page: Page, line: number, worth: number): void {
  if (line < 1 || line > page.lines.length) return;
  (page.worth[line - 1] as number) += worth;
  page.loneLines.add(line - 1);
}

/** Shares some worth evenly among the lines of a range. */
export function addRange(page: Page, line: number, endLine: number, worth: number): void {
  const end = Math.min(endLine, page.lines.length);
  for (let at = Math.max(line, 1) - 1; at < end; at++) (page.worth[at] as number) += worth / (end - line + 1);
}
