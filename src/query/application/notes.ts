/** What the queries about an application have in common: finding by name, and what they say when they find nothing. */
import { nearestWords } from '../../base/text.js';
import { faultMessage, frameworksFor, type Scope } from '../../frameworks/application.js';
import { FRAMEWORKS } from '../../frameworks/registry.js';
import type { Index } from '../../model/repository.js';
import { quoted } from '../paths.js';
import type { Findings } from '../query.js';
import { joinNotes } from '../references.js';

export function noteOnFrameworks(index: Index, part: 'routes' | 'models', all: boolean | undefined): string {
  const usedWith = (scope: { all?: boolean }): string =>
    [...new Set(frameworksFor(index, part, scope).map(({ entry }) => entry.name))].join(', ');
  const used = usedWith({ all });
  if (used) return `No ${part} were found. Looked for: ${used}.`;
  const inTests = usedWith({ all: true });
  if (inTests) return `Only tests and examples use a known framework (${inTests}). The option 'all' includes them.`;
  const known = new Set(FRAMEWORKS.filter(({ parts }) => parts.includes(part)).map(({ name }) => name));
  return `No known framework is used for ${part}. Known: ${[...known].join(', ')}.`;
}

/** One framework that cannot be read costs only its own results, and the note says so. */
export async function notingFaults<Kind extends 'routes' | 'models'>(
  part: Kind,
  all: boolean | undefined,
  find: (scope: Scope) => Promise<Findings<Kind>>,
): Promise<Findings<Kind>> {
  const faults: string[] = [];
  const findings = await find({
    all,
    onFault: (framework, error) => faults.push(faultMessage(part, framework, error)),
  });
  return { ...findings, note: joinNotes(...faults, findings.note) };
}

export function noteOnNoMatch(noun: string, text: string, names: readonly string[]): string {
  const near = nearestWords(text, names);
  const fix = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : 'With no argument, all are listed.';
  return `No ${noun} matches ${quoted(text)}. ${fix}`;
}

/** Those that have the text as a whole name, in any case, or else those that have it in one. */
export function withName<Item>(items: readonly Item[], text: string, namesOf: (item: Item) => string[]): Item[] {
  const wanted = text.toLowerCase();
  const having = (test: (name: string) => boolean): Item[] =>
    items.filter((item) => namesOf(item).some((name) => test(name.toLowerCase())));
  const exact = wanted === '' ? [] : having((name) => name === wanted);
  return exact.length > 0 ? exact : having((name) => name.includes(wanted));
}
