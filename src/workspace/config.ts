/** Reads and edits `.optimo.json`. */
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../base/errors.js';
import { locateInRoot, writeAtomically } from '../base/files.js';
import { followLinks } from '../git/links.js';
import { readText } from '../scan/read.js';
import type { Config } from './config-schema.js';
import type { Settings, WorkspaceOptions } from './types.js';

export const CONFIG_FILE = '.optimo.json';
export const LEGACY_CONFIG_FILE = '.optimo-algo.json';

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  output: 'context.toon',
  ignore: [],
  include: [],
  maxTokens: 50_000,
  maxFileSize: 10 * 1024 * 1024,
  model: 'qwen2.5:1.5b',
  summarize: false,
};

function readConfigText(root: string, name: string): string | undefined {
  if (!lstatSync(join(root, name), { throwIfNoEntry: false })) return undefined;
  const text = readText(root, name);
  if (text === undefined) throw new UsageError(`${name} cannot be read. Make it a readable file inside the project.`);
  return text;
}

/** Only what the user wrote. Throws a `UsageError` that names what is wrong. */
export async function readConfig(root: string): Promise<Config> {
  for (const name of [CONFIG_FILE, LEGACY_CONFIG_FILE]) {
    const text = readConfigText(root, name);
    if (text !== undefined)
      return (await import('./config-schema.js')).parseConfig(text, name, name === LEGACY_CONFIG_FILE);
  }
  return {};
}

export async function loadSettings(options: WorkspaceOptions): Promise<Settings> {
  const { $schema: _, summarize = false, ...config } = await readConfig(options.root);
  const settings = { ...DEFAULT_SETTINGS, ...config };
  return {
    ...settings,
    output: options.output ?? settings.output,
    ignore: [...settings.ignore, ...(options.exclude ?? [])],
    include: options.include ?? settings.include,
    summarize: summarize === true ? 'files' : summarize,
  };
}

/** Sets keys and keeps the rest of the file, comments included. A new file takes over the legacy file's keys. */
export async function updateConfig(root: string, change: (config: Config) => Config): Promise<void> {
  const { editConfig } = await import('./config-edit.js');
  const config = await readConfig(root);
  const location = locateInRoot(root, followLinks(join(root, CONFIG_FILE)));
  const exists = readConfigText(root, CONFIG_FILE) !== undefined;
  const values = exists ? change(config) : { ...config, ...change(config) };
  writeAtomically(location, exists ? editConfig(location, values) : `${JSON.stringify(values, undefined, 2)}\n`);
}
