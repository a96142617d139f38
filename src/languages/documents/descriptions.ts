/** What a project says that it is, in its manifest or its README. */
import { nameOf } from '../../base/paths.js';
import { parseJson, parseToml, parseYaml, stringAt } from '../common/manifest.js';
import { firstSentence } from '../common/prose/sentence.js';
import { openingSentences } from './titles.js';

/** What a generator of projects leaves behind. */
const STOCK =
  /^(?:add your description|a new flutter|demo project for|the (?:laravel framework|skeleton application)|this (?:is a \S+ project bootstrapped|project was (?:bootstrapped|generated)|template (?:provides|should help)|library was generated|readme would normally)|todo\b)/i;
/** Speaks to the reader, or of the project's state, and not of what it is. */
const ASIDE =
  /^(?:please|see|read|visit|check|join|follow|for (?:more|a|the)|to \w+|if you|you|we|i|thanks?|note|warning|run|install|first|make sure|click|english)\b|^\(|:$|https?:|\b(?:sponsor|donat|licen[sc]ed|is available|business model)/i;
/** As in "Pond is a shop for…". */
const DEFINITION = /^(?:\S+ ){1,4}(?:is|are) (?:an?|the|your) |^an? /i;

function declaredIn(text: string, name: string): string | undefined {
  if (name.endsWith('.json')) return stringAt(parseJson(text), 'description');
  if (name.endsWith('.yaml')) return stringAt(parseYaml(text), 'description');
  if (name.endsWith('.toml')) {
    const manifest = parseToml(text);
    const tables = [['package'], ['project'], ['tool', 'poetry'], ['workspace', 'package']];
    return tables.map((keys) => stringAt(manifest, ...keys, 'description')).find(Boolean);
  }
  const [, tagged, , assigned] =
    /<description>([^<$]{1,500})<|(?:\bdescription|\.summary) ?[=:] ?(["'])([^\n$]{1,500}?)\2/i.exec(text) ?? [];
  return tagged ?? assigned;
}

export function manifestDescription(text: string, path: string): string | undefined {
  const declared = declaredIn(text, nameOf(path))?.replace(/\s+/g, ' ').trim();
  return declared?.includes(' ') && !STOCK.test(declared) ? firstSentence(declared) : undefined;
}

export interface ReadmeDescription {
  /** A sentence near the top that says what the project is. */
  definition?: string;
  /** The first sentence, which often does. */
  opening?: string;
}

export function readmeDescription(text: string): ReadmeDescription {
  const sentences = openingSentences(text).filter((sentence) => !ASIDE.test(sentence));
  if (sentences.some((sentence) => STOCK.test(sentence))) return {};
  return { definition: sentences.find((sentence) => DEFINITION.test(sentence)), opening: sentences[0] };
}
