import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { lazy } from '../base/collections.js';
import { type Checkout, checkoutAt } from '../git/checkout.js';
import type { Diagnostic } from '../model/repository.js';
import { type GitRecords, recordsOf } from './git-records.js';
import { createMatcher, type Matcher, patternsIn } from './patterns.js';
import { readRuleLines } from './read.js';
import { foldersUpFrom, isAboveProjects } from './root.js';
import { spellingOf } from './spelling.js';

/** One rule file, and how much of a checkout-relative path lies above it. */
interface Layer {
  matcher: Matcher;
  offset: number;
}

/** How git sees the entries of one folder. */
export interface GitView {
  checkout?: Checkout;
  /** The folder's path from the top of its checkout, ending in `/` unless empty. */
  prefix: string;
  /** Deepest first, as are the next two. */
  ignores: readonly Layer[];
  generated: readonly Layer[];
  inLfs: readonly Layer[];
  /** Whether the folder is ignored, so that only tracked entries count. */
  isTrackedOnly(): boolean;
  records: GitRecords;
}

/** A folder on disk. */
export interface Place {
  location: string;
  has(name: string): boolean;
}

export function placeAt(location: string): Place {
  return { location, has: (name) => existsSync(join(location, name)) };
}

/** The lines of `.gitattributes` that set or unset an attribute, as gitignore patterns. */
function attributePatterns(lines: readonly string[], name: string, settings: readonly string[]): string[] {
  return lines.flatMap((line) => {
    const [pattern = '', ...attributes] = line.trim().split(/\s+/);
    const attribute = attributes.findLast((word) => word.replace(/^[-!]|=.*/g, '') === name);
    if (attribute === undefined || /^[#!]/.test(pattern)) return [];
    return settings.some((setting) => attribute === name + setting) ? [pattern] : [`!${pattern}`];
  });
}

function withLayer(layers: readonly Layer[], lines: readonly string[], offset: number): readonly Layer[] {
  const patterns = patternsIn(lines);
  return patterns.length === 0 ? layers : [{ matcher: createMatcher(patterns), offset }, ...layers];
}

function withRuleFiles(view: GitView, { location, has }: Place): GitView {
  const lines = (name: string): string[] => (has(name) ? readRuleLines(join(location, name)) : []);
  const attributes = lines('.gitattributes');
  const offset = view.prefix.length;
  return {
    ...view,
    ignores: withLayer(view.ignores, lines('.gitignore'), offset),
    generated: withLayer(view.generated, attributePatterns(attributes, 'linguist-generated', ['', '=true']), offset),
    inLfs: withLayer(view.inLfs, attributePatterns(attributes, 'filter', ['=lfs']), offset),
  };
}

/** The view at the top of a checkout, or of a tree without one. */
export function viewFromTop(place: Place, checkout: Checkout | undefined, diagnostics: Diagnostic[]): GitView {
  const records = recordsOf(checkout, diagnostics);
  const view = { checkout, prefix: '', ignores: [], generated: [], inLfs: [], isTrackedOnly: () => false, records };
  return withRuleFiles(view, place);
}

function verdictOf(layers: readonly Layer[], path: string, isFolder: boolean): boolean | undefined {
  for (const { matcher, offset } of layers) {
    const verdict = matcher(path.slice(offset), isFolder);
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

function isExcluded(view: GitView, name: string, isFolder: boolean): boolean {
  const path = view.prefix + name;
  const verdict = verdictOf(view.ignores, path, isFolder);
  return verdict || view.isTrackedOnly() || (verdict === undefined && view.records.isPrivatelyIgnored(path, isFolder));
}

/** The view inside a subfolder of the same checkout. */
export function viewInside(view: GitView, name: string, place: Place): GitView {
  const isTrackedOnly = lazy(() => isExcluded(view, name, true));
  return withRuleFiles({ ...view, prefix: `${view.prefix}${name}/`, isTrackedOnly }, place);
}

/** Whether git lists neither this entry nor anything in it. */
export function isGitIgnored(view: GitView, name: string, isFolder: boolean): boolean {
  return !view.records.isTracked(view.prefix + name) && isExcluded(view, name, isFolder);
}

export function isMarkedGenerated(view: GitView, name: string): boolean {
  return verdictOf(view.generated, view.prefix + name, false) ?? false;
}

/** Git LFS gives one checkout such a file's content, and another a few lines that point to it. */
export function isInLfs(view: GitView, name: string): boolean {
  return verdictOf(view.inLfs, view.prefix + name, false) ?? false;
}

/** The view at the root, under the rules of the folders above it. Those lapse if they ignore the root itself. */
export function viewAtRoot(root: string, diagnostics: Diagnostic[]): GitView {
  const folders = foldersUpFrom(root);
  const checkoutDepth = folders.findIndex((folder) => checkoutAt(folder) !== undefined);
  const topDepth = checkoutDepth >= 0 ? checkoutDepth : Math.max(0, folders.findIndex(isAboveProjects) - 1);
  const [top = root, ...below] = folders.slice(0, topDepth + 1).reverse();
  let view = viewFromTop(placeAt(top), checkoutAt(top), diagnostics);
  for (const folder of below) {
    const name = spellingOf(view.records, view.prefix, basename(folder));
    if (isGitIgnored(view, name, true)) return viewFromTop(placeAt(root), undefined, diagnostics);
    view = viewInside(view, name, placeAt(folder));
  }
  return view;
}
