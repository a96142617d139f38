/** Writes file names without the ending that they share, such as `*.py cart stock` or `*_job.rb mail purge`. */
import { groupBy, tally } from '../base/collections.js';
import { extensionOf, nameOf, withoutExtension } from '../base/paths.js';
import { quoted } from './names.js';

/** Such as `_job`, `.html` or `Controller`, after at least two characters. */
const LAST_WORD = /(?<=..)(?:[._-][a-zA-Z]+|(?<=[a-z\d])[A-Z][a-z]+)$/;
/** A last word is written once when it is a convention: this many names in the list have it, and this much of a folder. */
const CONVENTION = { fewest: 4, share: 0.66 };

/** The last word and the extension. */
function longEndingOf(path: string): string {
  return (LAST_WORD.exec(withoutExtension(nameOf(path)))?.[0] ?? '') + extensionOf(path);
}

/** For the paths of one list, which it is then given a folder at a time. It states the ending whenever that changes. */
export function nameWriter(all: readonly string[]): (paths: readonly string[]) => string[] {
  const inList = new Map(tally(all.map(longEndingOf)));
  let current: string | undefined;
  return (paths) => {
    const [endings, extensions] = [new Map(tally(paths.map(longEndingOf))), new Map(tally(paths.map(extensionOf)))];
    const endingOf = (path: string): string => {
      const [ending, extension] = [longEndingOf(path), extensionOf(path)];
      const isConvention =
        (inList.get(ending) ?? 0) >= CONVENTION.fewest &&
        (endings.get(ending) ?? 0) >= CONVENTION.share * (extensions.get(extension) ?? 0);
      return extension && isConvention ? ending : extension;
    };
    const whole: string[] = [];
    const stems: string[] = [];
    const groups = [...groupBy(paths, endingOf)];
    const inForce = groups.filter(([ending]) => ending === current);
    for (const [ending, alike] of [...inForce, ...groups.filter((group) => !inForce.includes(group))]) {
      const names = alike.map(nameOf);
      // A lone name is written whole, unless its ending is a second extension, which the next folders will share.
      const isLone = alike.length === 1 && !/^\..*\./.test(ending);
      if (ending !== current && (isLone || !/\.\w+$/.test(ending))) whole.push(...names.map(quoted));
      else {
        if (ending !== current) stems.push(`*${ending}`);
        stems.push(...names.map((name) => quoted(name.slice(0, -ending.length))));
        current = ending;
      }
    }
    return [...whole, ...stems];
  };
}
