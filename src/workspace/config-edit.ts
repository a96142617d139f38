import { readFileSync } from 'node:fs';
import { applyEdits, modify, parse } from 'jsonc-parser';
import { decodeText } from '../scan/decode.js';

/** The config's text with these keys set, in its own indentation and line ends. New list items go after the old. */
export function editConfig(location: string, values: object): string {
  const bytes = readFileSync(location);
  let text = decodeText(bytes);
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.startsWith('\t'), tabSize: indent.length, eol: '\n' };
  const set = (path: (string | number)[], value: unknown): void => {
    text = applyEdits(text, modify(text, path, value, { formattingOptions }));
  };
  for (const [key, value] of Object.entries(values)) {
    const old: unknown = parse(text)?.[key];
    if (Array.isArray(old) && Array.isArray(value)) for (const item of value.slice(old.length)) set([key, -1], item);
    else set([key], value);
  }
  return bytes.includes('\r') ? text.replaceAll('\n', '\r\n') : text;
}
