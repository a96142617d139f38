import type { ServerFlags } from '../../summarize/server/address.js';
import { PROVIDERS } from '../../summarize/server/types.js';
import type { Scope } from '../../summarize/subjects.js';
import type { Settings } from '../../workspace/types.js';
import type { FlagSpec } from '../command.js';

export interface SummarizeFlags extends ServerFlags {
  summarize?: boolean | Scope;
}

export const SERVER_FLAGS: FlagSpec[] = [
  { flags: '--host <address>', description: 'the model server (default: OLLAMA_HOST, or Ollama on this machine)' },
  { flags: '--provider <name>', description: 'openai is any OpenAI-compatible server', choices: PROVIDERS },
];

export const MODEL_FLAGS: FlagSpec[] = [
  ...SERVER_FLAGS,
  { flags: '--allow-cloud', description: "allow a model that runs in Ollama's cloud" },
];

export const SUMMARIZE_FLAGS: FlagSpec[] = [
  {
    flags: '--summarize [what]',
    description: 'have a local model describe the files, or their symbols too',
    choices: ['files', 'symbols'],
  },
  { flags: '--no-summarize', description: 'ask no model, whatever the config says' },
  ...MODEL_FLAGS,
];

/** What to summarise, if anything. */
export function scopeOf({ summarize }: SummarizeFlags, settings: Settings): Scope | false {
  return summarize === true ? settings.summarize || 'files' : (summarize ?? settings.summarize);
}
