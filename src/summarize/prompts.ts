/** The code comes first and the instructions last: a small model does what it read most recently. */
import { truncate } from '../base/text.js';
import type { Subject } from './subjects.js';

export const REPLY_SCHEMA = {
  type: 'object',
  properties: { summary: { type: 'string' } },
  required: ['summary'],
  additionalProperties: false,
};

const INSTRUCTIONS =
  'Reply in JSON, with the answer under "summary". Answer in one short sentence that starts with a verb.';

/** At temperature 0 the same prompt gets the same reply, so a second try has to differ. */
export const SECOND_TRY = ' Be specific, and use plain words.';

function nameOf({ symbol }: Subject): string {
  return symbol ? `the ${symbol.kind} ${symbol.name}` : 'the code';
}

export function codePrompt(subject: Subject, code: string): string {
  const path = JSON.stringify(subject.file.path);
  return `<code file=${path}>\n${code}\n</code>\n\n${INSTRUCTIONS}\nWhat does ${nameOf(subject)} above do?`;
}

export function mergePrompt(subject: Subject, parts: readonly string[]): string {
  const names = (subject.symbol?.members ?? subject.file.symbols).filter((symbol) => symbol.exported);
  return [
    `File: ${subject.file.path}`,
    `Declares: ${truncate(names.map((symbol) => symbol.name).join(', '), 400)}`,
    'What its parts do:',
    ...[...new Set(parts)].map((part) => `- ${part}`),
    '',
    INSTRUCTIONS,
    `What does ${nameOf(subject)} do as a whole?`,
  ].join('\n');
}

/** `path` is an area's, or `./` for the project. */
export function folderPrompt(path: string, parts: readonly string[]): string {
  const [heading, question] =
    path === './'
      ? ['The parts of a project:', 'What does the project do for its users?']
      : [`Folder: ${path}\nIts main files:`, 'What is the folder for?'];
  return [heading, ...parts.map((part) => `- ${part}`), '', INSTRUCTIONS, question].join('\n');
}
