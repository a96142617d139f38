import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { folderOf } from '../base/paths.js';
import { readOptionalFile } from '../base/regular-file.js';
import { type Checkout, checkoutAt } from '../git/checkout.js';
import { trackedPaths } from '../git/tracked.js';
import type { Diagnostic } from '../model/repository.js';
import { decodeText } from './decode.js';
import { createMatcher, type Matcher, patternsIn } from './patterns.js';
import { foldersUpFrom, isAboveProjects } from './root.js';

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
  /** Deepest first, as is `generated`. */
  ignores: readonly Layer[];
  generated: readonly Layer[];
  /** The folder is ignored, so only tracked entries count. */
  trackedOnly: boolean;
  isTracked(path: string): boolean;
}

/** A folder on disk. */
export interface Place {
  location: string;
  has(name: string): boolean;
}

export function placeAt(location: string): Place {
  return { location, has: (name) => existsSync(join(location, name)) };
}

function linesAt(folder: string, name: string): string[] {
  const bytes = readOptionalFile(join(folder, name));
  return bytes ? decodeText(bytes).split('\n') : [];
}

/** The lines of `.gitattributes` that set or unset `linguist-generated`, as gitignore patterns. */
function generatedPatterns(lines: readonly string[]): string[] {
  return lines.flatMap((line) => {
    const [pattern = '', ...attributes] = line.trim().split(/\s+/);
    const attribute = attributes.findLast((word) => /^[-!]?linguist-generated(=|$)/.test(word));
    if (attribute === undefined || /^[#!]/.test(pattern)) return [];
    return /^linguist-generated(=true)?$/.test(attribute) ? [pattern] : [`!${pattern}`];
  });
}

function withLayer(layers: readonly Layer[], lines: readonly string[], offset: number): readonly Layer[] {
  const patterns = patternsIn(lines);
  return patterns.length === 0 ? layers : [{ matcher: createMatcher(patterns), offset }, ...layers];
}

function withRuleFiles(view: GitView, { location, has }: Place): GitView {
  const lines = (name: string): string[] => (has(name) ? linesAt(location, name) : []);
  return {
    ...view,
    ignores: withLayer(view.ignores, lines('.gitignore'), view.prefix.length),
    generated: withLayer(view.generated, generatedPatterns(lines('.gitattributes')), view.prefix.length),
  };
}

/** Tracked files and the folders that hold them. */
function readTracked(checkout: Checkout, diagnostics: Diagnostic[]): Set<string> {
  const tracked = new Set<string>();
  try {
    for (const file of trackedPaths(checkout)) {
      for (let path = file; path !== '' && !tracked.has(path); path = folderOf(path)) tracked.add(path);
    }
  } catch {
    const cause = `Cannot read the git index of ${basename(checkout.top)}`;
    diagnostics.push({ message: `${cause}, so tracked files that an ignore rule matches are left out.` });
  }
  return tracked;
}

/** The view at the top of a checkout, or of a tree without one. The index is read only once a rule matches something. */
export function viewFromTop(place: Place, checkout: Checkout | undefined, diagnostics: Diagnostic[]): GitView {
  let tracked: Set<string> | undefined;
  const isTracked = (path: string): boolean => {
    tracked ??= checkout ? readTracked(checkout, diagnostics) : new Set();
    return tracked.has(path);
  };
  const ignores = withLayer([], checkout ? linesAt(checkout.commonFolder, 'info/exclude') : [], 0);
  return withRuleFiles({ checkout, prefix: '', ignores, generated: [], trackedOnly: false, isTracked }, place);
}

function matches(layers: readonly Layer[], path: string, isFolder: boolean): boolean {
  for (const { matcher, offset } of layers) {
    const verdict = matcher(path.slice(offset), isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

function isExcluded(view: GitView, name: string, isFolder: boolean): boolean {
  return view.trackedOnly || matches(view.ignores, view.prefix + name, isFolder);
}

/** The view inside a subfolder of the same checkout. */
export function viewInside(view: GitView, name: string, place: Place): GitView {
  return withRuleFiles({ ...view, prefix: `${view.prefix}${name}/`, trackedOnly: isExcluded(view, name, true) }, place);
}

/** Whether git lists neither this entry nor anything in it. */
export function isGitIgnored(view: GitView, name: string, isFolder: boolean): boolean {
  return isExcluded(view, name, isFolder) && !view.isTracked(view.prefix + name);
}

export function isMarkedGenerated(view: GitView, name: string): boolean {
  return view.generated.length > 0 && matches(view.generated, view.prefix + name, false);
}

/** The view at the root, under the rules of the folders above it. Those lapse if they ignore the root itself. */
export function viewAtRoot(root: string, diagnostics: Diagnostic[]): GitView {
  const folders = foldersUpFrom(root);
  const checkoutDepth = folders.findIndex((folder) => checkoutAt(folder) !== undefined);
  const topDepth = checkoutDepth >= 0 ? checkoutDepth : Math.max(0, folders.findIndex(isAboveProjects) - 1);
  const [top = root, ...below] = folders.slice(0, topDepth + 1).reverse();
  let view = viewFromTop(placeAt(top), checkoutAt(top), diagnostics);
  for (const folder of below) {
    if (isGitIgnored(view, basename(folder), true)) return viewFromTop(placeAt(root), undefined, diagnostics);
    view = viewInside(view, basename(folder), placeAt(folder));
  }
  return view;
}
