/** The code in a single-file component. */
import { blank } from '../../syntax/masking.js';

/** Comments are matched so that a script inside one is passed over. Whatever is never closed runs to the end. */
const SCRIPT = /<!--[\s\S]*?(?:-->|$)|<script(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'<>]){0,2000})>/g;
const FRONT_MATTER = /^\s*---[ \t]*\n(?:[\s\S]*?\n)??(?=---|$)/;
const CODE_TYPE = /^(?:module|(?:text|application)\/(?:javascript|typescript|babel))$/;

export interface Scripts {
  /** The file with everything else blanked, so that offsets and lines stay. */
  code: string;
  /** Each block's `lang`. */
  dialects: string[];
  /** Each block's `src`. */
  sources: string[];
}

function attribute(attributes: string, name: string): string | undefined {
  return new RegExp(`(?:^|\\s)${name}=["']?([^"'\\s]+)`).exec(attributes)?.[1];
}

export function frontMatterOf(text: string): string {
  return FRONT_MATTER.exec(text)?.[0] ?? '';
}

export function scriptsOf(text: string, hasFrontMatter: boolean): Scripts {
  const frontMatter = hasFrontMatter ? frontMatterOf(text) : '';
  const scripts: Scripts = { code: frontMatter.replace('---', blank), dialects: [], sources: [] };
  const pattern = new RegExp(SCRIPT);
  pattern.lastIndex = frontMatter.length;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const attributes = match[1];
    if (attributes === undefined) continue;
    const source = attribute(attributes, 'src');
    if (source?.startsWith('.')) scripts.sources.push(source);
    if (attributes.endsWith('/')) continue;
    const start = pattern.lastIndex;
    const close = text.indexOf('</script', start);
    pattern.lastIndex = close < 0 ? text.length : close;
    if (!CODE_TYPE.test(attribute(attributes, 'type') ?? 'module')) continue;
    scripts.dialects.push(attribute(attributes, 'lang') ?? 'js');
    // The semicolon keeps a block from continuing the last statement of the one before.
    const separator = scripts.code === '' ? ' ' : ';';
    scripts.code +=
      blank(text.slice(scripts.code.length, start - 1)) + separator + text.slice(start, pattern.lastIndex);
  }
  return scripts;
}
