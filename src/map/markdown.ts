import { markdownCode, markdownText } from '../base/markdown.js';
import type { Index } from '../model/repository.js';
import type { Fact } from './entries.js';
import { MAP_VERSION } from './format.js';
import type { Header } from './header.js';
import { sectionsOf } from './sections.js';
import type { Selection } from './selection.js';

const PLAIN_KEYS: ReadonlySet<string> = new Set(['upstream', 'downstream', 'defs']);

function factLine({ key, items, separator }: Fact): string {
  const value = items.join(separator);
  if (key === 'about') return `  - about: ${markdownText(value)}`;
  return `  - ${PLAIN_KEYS.has(key) ? key : markdownCode(key)}${value && `: ${markdownCode(value)}`}`;
}

function headerLines([key, value]: Header[number]): string[] {
  if (!Array.isArray(value)) return [`- ${key}: ${markdownText(value.items.join(value.separator))}`];
  const lines = value.map((fact) => `  - ${markdownCode(fact.key)}: ${markdownText(fact.items.join(fact.separator))}`);
  return [`- ${key}:`, ...lines];
}

export function* renderMarkdown(index: Index, selection: Selection): Generator<string> {
  const header = selection.header.flatMap(headerLines).join('\n');
  yield `<!-- optimo: ${MAP_VERSION} -->\n# ${markdownText(index.project)}\n\n${header}\n\n`;
  for (const { title, files, rest } of sectionsOf(index, selection)) {
    const lines = files.flatMap(({ name, facts }) => [`- ${markdownCode(name)}`, ...facts.map(factLine)]);
    for (const list of rest) lines.push(`- ${files.length > 0 ? 'more: ' : ''}${markdownText(list)}`);
    yield `## ${markdownCode(title)}\n\n${lines.join('\n')}\n\n`;
  }
}
