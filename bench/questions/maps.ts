/** The kinds of map that the trial compares, each held to a budget of o200k tokens. */
import { lstatSync, readFileSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { OptimoError } from '../../src/base/errors.js';
import { countTokens } from '../../src/tokens/count.js';
import { git } from '../map/history.js';
import { installPythonPeers } from '../peers/peers.js';
import { BIN } from '../support/optimo.js';
import { runProgram } from '../support/run.js';

export const KINDS = ['new', 'old', 'aider', 'list'] as const;
export type Kind = (typeof KINDS)[number];
export const BUDGETS = [2000, 8000];

/** The README and the list each get what the other leaves. */
const README_SHARE = 0.3;
const PICTURE_OR_FONT = /\.(png|jpe?g|gif|webp|svg|ico|woff2?|ttf|otf|eot)$/i;
/** aider takes its budget as a guide, and may pass it by 15% or more. */
const AIDER_ATTEMPTS = 4;
/** aider stalls on a larger source file, which is filler or inlined data in these repositories. */
const AIDER_MOST_BYTES = 500_000;

function trackedPaths(root: string): string[] {
  return git(root, 'ls-files', '-z').split('\0').filter(Boolean);
}

function removeLargeFiles(scratchRoot: string): void {
  for (const path of trackedPaths(scratchRoot).map((each) => join(scratchRoot, each)))
    if ((lstatSync(path, { throwIfNoEntry: false })?.size ?? 0) > AIDER_MOST_BYTES) rmSync(path);
}

/** What `render` gives for the largest size, up to `most`, that fits. */
function largestFitting(most: number, budget: number, render: (size: number) => string): string {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (countTokens(render(middle)) <= budget) low = middle;
    else high = middle - 1;
  }
  return render(low);
}

function firstLines(text: string, budget: number): string {
  const lines = text.split('\n');
  return largestFitting(lines.length, budget, (count) => lines.slice(0, count).join('\n'));
}

function optimoMap(bin: string, root: string, budget: number): string {
  return runProgram(process.execPath, [bin, '--path', root, 'build', '--max-tokens', String(budget), '--output', '-']);
}

/** Asks again for less when the map is too long, since cutting its end would drop files by name and not by rank. */
function aiderMap(root: string, budget: number): string {
  const { aider, env } = installPythonPeers();
  removeLargeFiles(root);
  let [map, asked] = ['', budget];
  for (let attempt = 0; attempt < AIDER_ATTEMPTS; attempt++) {
    const [program, ...args] = aider(root, asked);
    map = runProgram(program, args, { env });
    if (countTokens(map) <= budget) break;
    asked = Math.floor(asked * Math.min(0.9, budget / countTokens(map)));
  }
  return firstLines(map, budget);
}

/** Badges, pictures and addresses would use up the README's share before its first sentence. */
function proseOf(markdown: string): string {
  const withoutPictures = markdown.replace(/!\[[^\]\n]*\]\([^)\n]*\)/g, '');
  const withoutAddresses = withoutPictures.replace(/\[([^\]\n]*)\]\([^)\n]*\)/g, '$1');
  const withoutTags = withoutAddresses.replace(/<\/?(a|p|b|br|img|div|span|h\d|picture|source|strong)\b[^<>]*>/g, '');
  const lines = withoutTags.split('\n').map((line) => line.trim());
  return lines.filter((line) => /\w/.test(line)).join('\n');
}

/** A line for each folder, so that its path is paid for once. */
function byFolder(paths: readonly string[]): string {
  const folders = new Map<string, string[]>();
  for (const path of [...paths].sort()) {
    const folder = posix.dirname(path);
    folders.set(folder, [...(folders.get(folder) ?? []), posix.basename(path)]);
  }
  return [...folders].map(([folder, names]) => `${folder}/: ${names.join(' ')}`).join('\n');
}

/** What is cut first has the highest number: hidden folders, then tests and bulk, then the deepest paths. */
function cutOrder(path: string): number {
  const isHidden = /(^|\/)\.[^/]*\//.test(path);
  const isTestOrBulk = /(^|[/._-])(tests?|testing|spec|mocks|migrations?|migrate|locales|docs)[/._-]/i.test(path);
  return (isHidden ? 200 : 0) + (isTestOrBulk ? 100 : 0) + path.split('/').length;
}

function listMap(root: string, budget: number): string {
  const paths = trackedPaths(root).filter((path) => !PICTURE_OR_FONT.test(path));
  paths.sort((left, right) => cutOrder(left) - cutOrder(right));
  const readme = paths.find((path) => /^readme(\.\w+)?$/i.test(path));
  const prose = readme ? proseOf(readFileSync(join(root, readme), 'utf8')) : '';
  const start = `\n\nThe start of the README:\n${prose}`;
  const room = budget - Math.min(budget * README_SHARE, countTokens(start));
  const list = largestFitting(paths.length, room, (count) => {
    return `Files (${count} of ${paths.length}):\n${byFolder(paths.slice(0, count))}`;
  });
  return firstLines(list + start, budget);
}

/** `root` is a scratch clone, which a kind may change. */
export function makeMap(kind: Kind, root: string, budget: number, release: string | undefined): string {
  if (kind === 'aider') return aiderMap(root, budget);
  if (kind === 'list') return listMap(root, budget);
  if (kind === 'new') return optimoMap(BIN, root, budget);
  if (!release) throw new OptimoError('The old map needs --release, the path of a released bin/optimo.js.');
  return optimoMap(release, root, budget);
}
