/** The files that a template names. */
import type { Inclusion } from '../../model/facts.js';

/** A script's path stands in a tag, or is given to a helper that makes its URL. */
const SCRIPT =
  /<!--[\s\S]*?(?:-->|$)|(?:\bsrc=["']?|\b(?:static |asset\(|mix\(|filename=|import |from |vite\((?:\[[^\]\n]{0,200}?)?)["'])~?([\w@./-]+\.[cm]?[jt]sx?)(?![\w.])/g;

/** Rails' helpers take a name without its extension. */
const SCRIPT_OF_RAILS = /\b(?:vite_)?javascript_(?:importmap_tags|include_tag|pack_tag|tag)[ (]+["']([\w/.-]+)["']/g;

/** By the group of each match that has one. */
export function inclusionsMatching(text: string, pattern: RegExp, form: Inclusion['form'] = 'template'): Inclusion[] {
  return [...text.matchAll(pattern)].flatMap(([, ...groups]) => {
    const name = groups.find(Boolean);
    return name ? { form, name } : [];
  });
}

export function scriptsLoadedBy(text: string): Inclusion[] {
  return [SCRIPT, SCRIPT_OF_RAILS]
    .flatMap((pattern) => inclusionsMatching(text, pattern, 'script'))
    .filter(({ name }) => !name.startsWith('//'));
}
