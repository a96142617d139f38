import { markdownCode, markdownText } from '../base/markdown.js';
import { nameOf } from '../base/paths.js';
import type { Index } from '../model/repository.js';
import { type Fact, factsOf } from './entries.js';
import { MAP_VERSION } from './format.js';
import { headerOf } from './header.js';
import { shortNames } from './names.js';
import { sectionsOf } from './sections.js';
import type { Selection } from './selection.js';

const PLAIN_KEYS: ReadonlySet<string> = new Set(['upstream', 'downstream', 'defs']);

function factLine({ key, items, separator }: Fact): string {
  const value = items.join(separator);
  if (key === 'about') return `  - about: ${markdownText(value)}`;
  return `  - ${PLAIN_KEYS.has(key) ? key : markdownCode(key)}${value && `: ${markdownCode(value)}`}`;
}

export function* renderMarkdown(index: Index, selection: Selection): Generator<string> {
  const header = headerOf(index, selection.omitted).map(([key, value]) => `- ${key}: ${markdownText(value)}\n`);
  yield `<!-- optimo: ${MAP_VERSION} -->\n# ${markdownText(index.project)}\n\n${header.join('')}\n`;
  const shortName = shortNames(index);
  for (const { title, files, rest } of sectionsOf(index, selection)) {
    const lines = files.flatMap((file) => [
      `- ${markdownCode(nameOf(file.path))}`,
      ...factsOf(file, selection, shortName).map(factLine),
    ]);
    if (rest) lines.push(`- ${files.length > 0 ? 'more: ' : ''}${rest}`);
    yield `## ${markdownCode(title)}\n\n${lines.join('\n')}\n\n`;
  }
}
