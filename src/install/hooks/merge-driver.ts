/**
 * Keeps the map out of merge conflicts. A driver sees one file and not the merged tree, so it only keeps our side, and a
 * hook then builds the real map. Both settings are in `.git`, so a teammate without the hooks merges as before.
 */
import { dirname, join, posix } from 'node:path';
import { childOf } from '../../base/paths.js';
import type { Checkout } from '../../git/checkout.js';
import { type Plan, prefixOf, readIfPresent } from '../plan.js';
import { appendLines, cutLines, openText } from '../text-file.js';
import { idOf, launcherWord } from './script.js';

const PURPOSE = 'no merge conflicts in the map';

interface Setting {
  location: string;
  /** Finds our lines. Markers would not do: git deletes a comment with the section above it. */
  pattern: RegExp;
}

function driverName(plan: Plan): string {
  return `optimo-${idOf(prefixOf(plan))}`;
}

function settingsOf(plan: Plan, { commonFolder }: Checkout): Record<'config' | 'attributes', Setting> {
  const name = driverName(plan);
  return {
    config: {
      location: join(commonFolder, 'config'),
      pattern: new RegExp(`^\\[merge "${name}"\\](?:\\r?\\n[ \\t].*)*`, 'm'),
    },
    attributes: { location: join(commonFolder, 'info/attributes'), pattern: new RegExp(`^.* merge=${name}$`, 'm') },
  };
}

/** With no `lines`, ours are taken out. */
function planSetting(plan: Plan, { location, pattern }: Setting, lines?: string): void {
  const before = readIfPresent(location);
  const { text, encode } = openText(before ?? Buffer.alloc(0));
  const found = pattern.exec(text);
  if (found?.[0] === lines) return;
  const rest = found ? cutLines(text, found.index, found.index + found[0].length) : text;
  const edited = lines === undefined ? rest : appendLines(rest, lines);
  // A remote's address can hold a token.
  plan.changes.push({
    location,
    purpose: PURPOSE,
    before,
    after: edited ? encode(edited) : undefined,
    isPrivate: true,
  });
  if (!edited) plan.spareFolders.push(dirname(location));
}

function doubleQuoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

export function planMergeDriver(plan: Plan, checkout: Checkout, map: string): void {
  const { config, attributes } = settingsOf(plan, checkout);
  const prefix = prefixOf(plan);
  // On a branch without optimo no hook would follow, so git's own merge runs. To git, `%` starts a placeholder.
  const command = `test -f ${launcherWord(prefix).replaceAll('%', '%%')} || git merge-file %A %O %B`;
  planSetting(plan, config, `[merge "${driverName(plan)}"]\n\tdriver = ${doubleQuoted(command)}`);
  const pattern = `/${childOf(prefix, posix.normalize(map))}`.replace(/[\\*?[]/g, '\\$&');
  planSetting(plan, attributes, `${doubleQuoted(pattern)} merge=${driverName(plan)}`);
}

export function planMergeDriverRemoval(plan: Plan, checkout: Checkout): void {
  for (const setting of Object.values(settingsOf(plan, checkout))) planSetting(plan, setting);
}
