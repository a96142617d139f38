/** Writes a sheet in a size that a model's file reader shows whole. */
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LONGEST_LINE = 1900;
const LONGEST_SHEET = 90_000;
const ROOM_FOR_INSTRUCTIONS = 3000;

/** A long line is broken after a space, a comma or a semicolon where it has one. */
function wrapped(text: string): string {
  const piece = new RegExp(`.{1,${LONGEST_LINE}}$|.{1,${LONGEST_LINE - 1}}[ ,;]|.{${LONGEST_LINE}}`, 'g');
  const lines = text.split('\n');
  return lines.flatMap((line) => (line.length > LONGEST_LINE ? (line.match(piece) ?? []) : line)).join('\n');
}

function packed(sections: readonly string[]): string[] {
  const parts: string[] = [];
  for (const section of sections) {
    const joined = `${parts.at(-1)}\n\n${section}`;
    if (parts.length > 0 && joined.length <= LONGEST_SHEET - ROOM_FOR_INSTRUCTIONS) parts[parts.length - 1] = joined;
    else parts.push(section);
  }
  return parts;
}

/** The files `<name><ending>` and `<name>.<part><ending>` in a folder. */
export function partsOf(folder: string, name: string, ending: string): string[] {
  const isPart = (file: string): boolean => file.startsWith(`${name}.`) && file.endsWith(ending);
  return readdirSync(folder)
    .filter(isPart)
    .map((file) => join(folder, file));
}

/** Each part stands alone: it has the instructions, which are given its path without `.md`, and whole sections. */
export function writeSheet(
  folder: string,
  name: string,
  instructions: (stem: string) => string,
  sections: readonly string[],
): void {
  for (const earlier of partsOf(folder, name, '.md')) rmSync(earlier);
  const parts = packed(sections.map(wrapped));
  for (const [at, part] of parts.entries()) {
    const stem = join(folder, parts.length === 1 ? name : `${name}.${at + 1}`);
    writeFileSync(`${stem}.md`, `${instructions(stem)}\n\n${part}\n`);
    console.log(`${stem}.md`);
  }
}
