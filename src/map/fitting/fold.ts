/** Puts small folders on the line of the folder above them, so that a long path is paid for once. */
import { groupBy, sumOf } from '../../base/collections.js';
import { nameOf } from '../../base/paths.js';
import { type FolderGroup, LONGEST_LIST } from '../rest.js';

/** A folder with no more names than this does not earn a line of its own. The longer its path, the more it takes. */
const FEWEST_NAMES = { base: 6, perCharacter: 0.6 };

function lengthOf(groups: readonly FolderGroup[], above: string): number {
  return sumOf(
    groups,
    ({ folder, named }) => 4 + folder.length - above.length + sumOf(named, ({ path }) => nameOf(path).length),
  );
}

function isSmall(groups: readonly FolderGroup[], above: string): boolean {
  // A top-level folder has its own line, unless it only holds a tool's settings.
  if (above === '' && !groups[0]?.folder.startsWith('.')) return false;
  return sumOf(groups, ({ named }) => 1 + named.length) <= FEWEST_NAMES.base + FEWEST_NAMES.perCharacter * above.length;
}

/** The groups that share each line. They come and stay in the order of their paths. */
export function foldGroups(all: readonly FolderGroup[]): FolderGroup[][] {
  const lines: FolderGroup[][] = [];
  const pending: [above: string, groups: readonly FolderGroup[]][] = [['', all]];
  for (const [above, groups] of pending) {
    const childOf = ({ folder }: FolderGroup): string => folder.slice(0, `${folder}/`.indexOf('/', above.length + 1));
    const line = groups.filter(({ folder }) => folder === above);
    const inner = groups.filter(({ folder }) => folder !== above);
    let room = LONGEST_LIST - lengthOf(line, above);
    for (const [child, inside] of groupBy(inner, childOf)) {
      const length = lengthOf(inside, above);
      if (isSmall(inside, above) && length <= room) {
        line.push(...inside);
        room -= length;
      } else pending.push([child, inside]);
    }
    if (line.length > 0) lines.push(line);
  }
  return lines;
}
