import { join } from 'node:path';
import { readOptionalFile } from '../base/regular-file.js';
import type { Checkout } from './checkout.js';

const SECTION = /^\[([\w.-]+)(?:\s+"([^"]*)")?\]/;
const ASSIGNMENT = /^([\w-]+)\s*=(.*)$/;

/** Drops the quotes, the escapes and a trailing comment. */
function plainValue(written: string): string {
  let value = '';
  let quoted = false;
  for (let at = 0; at < written.length; at++) {
    const character = written[at];
    if (character === '"') quoted = !quoted;
    else if (!quoted && (character === '#' || character === ';')) break;
    else value += character === '\\' ? (written[++at] ?? '') : character;
  }
  return value.trim();
}

/** The first value of each key in the repository's own config, such as `core.ignorecase`. Includes are not followed. */
export function readGitConfig(checkout: Checkout): Map<string, string> {
  const settings = new Map<string, string>();
  let section = '';
  for (const written of readOptionalFile(join(checkout.commonFolder, 'config'))?.toString().split('\n') ?? []) {
    const line = written.trim();
    const [header = '', name, subsection] = SECTION.exec(line) ?? [];
    if (name) section = subsection === undefined ? name.toLowerCase() : `${name.toLowerCase()}.${subsection}`;
    const [, variable, value = ''] = ASSIGNMENT.exec(line.slice(header.length).trimStart()) ?? [];
    const key = variable && `${section}.${variable.toLowerCase()}`;
    if (key && !settings.has(key)) settings.set(key, plainValue(value));
  }
  return settings;
}
