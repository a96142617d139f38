/** Whether a map names the files that people work on. It reads the map's text, as an agent would. */
import { decode } from '@toon-format/toon';

/** The paths in a list such as `5 files (*.py cart stock; api/ users notes.md)`. A word may be a whole name or a stem. */
function pathsInList(folder: string, list: string): string[] {
  let ending = '';
  return (/\((.*)\)$/.exec(list)?.[1] ?? '').split('; ').flatMap((part) => {
    const words = part.split(' ');
    const inside = folder + (words[0]?.endsWith('/') ? words.shift() : '');
    return words.flatMap((word) => {
      if (!word.startsWith('*')) return [inside + word, inside + word + ending];
      ending = word.slice(1);
      return [];
    });
  });
}

export function pathsNamedIn(map: string): Set<string> {
  const sections = Object.entries(decode(map, { strict: true }) as object).filter(([key]) => key.endsWith('/'));
  return new Set(
    sections.flatMap(([title, content]) => {
      const folder = title === './' ? '' : title;
      if (typeof content === 'string') return pathsInList(folder, content);
      return Object.entries(content).flatMap(([name, facts]) =>
        typeof facts === 'string' ? pathsInList(folder, facts) : folder + name,
      );
    }),
  );
}
