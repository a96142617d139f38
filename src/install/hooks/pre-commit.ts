/**
 * Our entry in the config of the pre-commit framework. Like its other fixers, it rewrites the file and stages nothing:
 * the framework sets unstaged changes aside meanwhile, and could not put them back over a map that was staged.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isSeq, type ParsedNode, type YAMLSeq } from 'yaml';
import { OptimoError } from '../../base/errors.js';
import type { Edit } from '../edit.js';
import { type Plan, prefixOf } from '../plan.js';
import { cutLines, lineEndOf, splice } from '../text-file.js';
import { lineStartOf, readYamlList } from '../yaml-list.js';
import { idOf, launcherWord } from './script.js';

export const PRE_COMMIT_CONFIG = '.pre-commit-config.yaml';

export function usesPreCommit({ top }: Plan): boolean {
  return existsSync(join(top, PRE_COMMIT_CONFIG));
}

function settingsFor(prefix: string): Record<string, string | boolean | string[]> {
  return {
    id: `optimo-${idOf(prefix)}`,
    name: 'optimo map',
    entry: `node ${launcherWord(prefix)} build --staged`,
    language: 'system',
    always_run: true,
    pass_filenames: false,
    stages: ['pre-commit'],
  };
}

function spelled(value: string | boolean | string[]): string {
  if (Array.isArray(value)) return `[${value.join(', ')}]`;
  return /^[\w ./'-]+$/.test(String(value)) ? String(value) : JSON.stringify(value);
}

function insertFirst(text: string, list: YAMLSeq.Parsed, settings: ReturnType<typeof settingsFor>): string {
  const [start] = list.range;
  const pairs = Object.entries(settings).map(([key, value]) => `${key}: ${spelled(value)}`);
  if (list.flow) {
    const item = `{repo: local, hooks: [{${pairs.join(', ')}}]}${list.items.length > 0 ? ', ' : ''}`;
    return splice(text, start + 1, start + 1, item);
  }
  const lines = ['- repo: local', '  hooks:', ...pairs.map((pair, at) => `    ${at === 0 ? '-' : ' '} ${pair}`), ''];
  return splice(text, start, start, lines.join(lineEndOf(text) + text.slice(lineStartOf(text, start), start)));
}

function cutItem(text: string, list: YAMLSeq.Parsed, { range: [start, end] }: ParsedNode): string {
  if (list.flow) return splice(text, start, text.startsWith(', ', end) ? end + 2 : end);
  // The node runs on over the comments below it, which are about the next item.
  const own = text.slice(start, end).split(/\r?\n[ \t]*#/)[0] ?? '';
  return cutLines(text, lineStartOf(text, start), start + own.trimEnd().length);
}

/** YAML can spell a list in more ways than these edits know, so each result is read back. */
function checked(edited: string, repos: unknown[], others: object, fix: string): string {
  const result = readYamlList(edited, 'repos');
  if (isDeepStrictEqual([result.items, result.others], [repos, others])) return edited;
  throw new OptimoError(`its "repos" list has a form that optimo cannot edit. ${fix} by hand.`);
}

export function preCommitEdit(plan: Plan): Edit {
  const settings = settingsFor(prefixOf(plan));
  const idsIn = (repo: unknown): unknown[] =>
    [(repo as { hooks?: { id?: unknown }[] } | null)?.hooks ?? []].flat().map((hook) => hook?.id);
  const isOurs = (repo: unknown): boolean => idsIn(repo).includes(settings.id);
  return {
    purpose: 'maps what is staged',
    add(text) {
      const { pair, items, others } = readYamlList(text, 'repos');
      if (items.some(isOurs)) return { text };
      const edited = isSeq(pair?.value) ? insertFirst(text, pair.value, settings) : text;
      const fix = `Add a local hook that runs \`${settings.entry}\``;
      return { text: checked(edited, [{ repo: 'local', hooks: [settings] }, ...items], others, fix), receipt: {} };
    },
    remove(text) {
      if (!text.includes(String(settings.id))) return text;
      const { pair, items, others } = readYamlList(text, 'repos');
      const at = items.findIndex(isOurs);
      if (at < 0) return text;
      // A hook of the user's own may have joined ours.
      const list = isSeq(pair?.value) && idsIn(items[at]).length === 1 ? pair.value : undefined;
      const edited = list ? cutItem(text, list, list.items[at] as ParsedNode) : text;
      return checked(edited, items.toSpliced(at, 1), others, `Remove the hook ${settings.id}`);
    },
  };
}
