import { folderOf, isInside, nameOf } from '../../../base/paths.js';
import { plural } from '../../../base/text.js';
import type { ViewCycle } from '../../data.js';
import { folderId } from '../../tree.js';
import { showCycle } from '../actions.js';
import { button, type Child, element } from '../dom.js';
import { data, fileAt, mostImportantFirst } from '../repository.js';
import { fileRow, heading, row, section } from './parts.js';

const WHAT_COUNTS = 'Type-only imports, and those that run after a file has loaded, do not count.';

function commonFolder({ files }: ViewCycle): string {
  const paths = files.map((file) => fileAt(file).path);
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) while (!isInside(path, folder)) folder = folderOf(folder);
  return folderId(folder);
}

function cycleRow(place: number): HTMLElement {
  const cycle = data.cycles[place] as ViewCycle;
  const names = [...cycle.loop, ...cycle.loop.slice(0, 1)].map((file) => nameOf(fileAt(file).path));
  const drawn = row(plural(cycle.files.length, 'file'), commonFolder(cycle), () => showCycle(place));
  drawn.append(element('span', 'about', names.join(' → ')));
  return drawn;
}

export function cycleListPanel(cycles: readonly number[]): Child[] {
  const lead =
    cycles.length > 0 ? 'Files that import each other. Choose a cycle to see it alone.' : 'There are no import cycles.';
  return [
    heading('Cycles'),
    element('p', 'about', lead),
    element('p', 'note', WHAT_COUNTS),
    section('Largest first', cycles, cycleRow, { first: 40 }),
  ];
}

export function cyclePanel(place: number): Child[] {
  const cycle = data.cycles[place] as ViewCycle;
  return [
    heading(`Cycle of ${plural(cycle.files.length, 'file')}`, commonFolder(cycle)),
    element('p', 'about', 'Each of these files reaches every other through its imports.'),
    button('control', () => showCycle('list'), 'All cycles'),
    section('One way round', cycle.loop, (file) => fileRow(file), { kind: 'loop', first: 20 }),
    cycle.files.length > cycle.loop.length &&
      section('All files', mostImportantFirst(cycle.files), (file) => fileRow(file), { first: 20 }),
  ];
}
