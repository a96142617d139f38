/** Breaks the lines of a command's own help between words, as commander does for the flags. */
import type { Help } from 'commander';

/** A row of a list is indented, and has two spaces or more between its name and its text. */
const ROW_NAME = /^ +\S.*? {2,}/;

export function wrapDetails(details: string, help: Help, width: number): string {
  const wrapLine = (line: string): string => {
    const name = ROW_NAME.exec(line)?.[0] ?? '';
    const text = help.boxWrap(line.slice(name.length), width - name.length);
    return name + text.replaceAll('\n', `\n${' '.repeat(name.length)}`);
  };
  return details.split('\n').map(wrapLine).join('\n');
}
