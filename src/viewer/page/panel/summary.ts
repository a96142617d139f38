/** The panel for the whole repository, and for a folder. */
import { groupBy, sumOf } from '../../../base/collections.js';
import { formatCount, plural } from '../../../base/text.js';
import type { BoxLink } from '../../links.js';
import { folderId, type TreeNode } from '../../tree.js';
import { goTo, toggle } from '../actions.js';
import { button, type Child, element, styled } from '../dom.js';
import { neighboursOf } from '../neighbours.js';
import { compact, percent } from '../numbers.js';
import { aboutOf, data, downstreamOf, fileAt, files, pathOf, totalsOf, wholeTree } from '../repository.js';
import { openNodes, sceneOf, siblingsAbove } from '../scene.js';
import type { State } from '../state.js';
import { applicationSections, commandsSection } from './application.js';
import { chips, figures, fileRow, heading, row, section } from './parts.js';

const MOST_LANGUAGES = 4;
const MOST_KEY_FILES = 6;

function sizeFigures(node: TreeNode, mapTokens: number): HTMLElement {
  return figures([
    [formatCount(node.files.length), node.files.length === 1 ? 'file' : 'files'],
    [compact(totalsOf(node).tokens), 'tokens'],
    [compact(mapTokens), 'in the map'],
  ]);
}

function languagesOf(node: TreeNode): Child {
  const code = node.files.map(fileAt).filter((file) => file.drawn);
  const total = sumOf(code, (file) => file.tokens);
  const languages = [...groupBy(code, (file) => file.language)]
    .map(([name, own]) => ({ name, tokens: sumOf(own, (file) => file.tokens) }))
    .filter(({ tokens }) => tokens > total / 200)
    .sort((left, right) => right.tokens - left.tokens);
  const bar = ({ name, tokens }: (typeof languages)[number]): HTMLElement =>
    styled(element('div', 'share', element('span', '', name), element('i', ''), percent(tokens, total)), {
      '--share': tokens / total,
    });
  return section('Languages', languages, bar, { first: MOST_LANGUAGES, counted: false });
}

function keyFilesOf(node: TreeNode): Child {
  // Rank alone also favours a large file that few import directly.
  const weightOf = (file: number): number => fileAt(file).rank * Math.log2(1.5 + downstreamOf(file).length);
  const code = node.files.filter((file) => fileAt(file).drawn);
  const ranked = code.sort((left, right) => weightOf(right) - weightOf(left)).slice(0, MOST_KEY_FILES);
  const draw = (file: number): HTMLElement => {
    const { about } = fileAt(file);
    const drawn = fileRow(
      file,
      downstreamOf(file).length > 0 ? `used by ${formatCount(downstreamOf(file).length)}` : '',
    );
    if (about) drawn.append(element('span', 'about', about));
    return drawn;
  };
  return section('Key files', ranked, draw, { counted: false });
}

export function repositoryPanel(): Child[] {
  const unresolved = sumOf(files, (file) => file.unresolved.length);
  const counts = [
    plural(
      sumOf(files, (file) => file.upstream.length),
      'import',
    ),
    unresolved > 0 && `${formatCount(unresolved)} unresolved`,
    data.skipped > 0 && `${plural(data.skipped, 'path')} skipped`,
  ];
  return [
    heading(data.project),
    element('p', 'note', counts.filter(Boolean).join(' · ')),
    data.about && element('p', 'about', data.about),
    sizeFigures(wholeTree.root, data.map.tokens),
    languagesOf(wholeTree.root),
    section('Entry points', data.entryPoints, (file) => fileRow(file), { first: 3 }),
    ...applicationSections(wholeTree.root.files),
    keyFilesOf(wholeTree.root),
    commandsSection(),
    chips('Packages', data.packages, false),
    element(
      'p',
      'note hint',
      'Click a box to see its imports, and a folder again to open it. Arrows move, Enter selects, Esc goes back.',
    ),
  ];
}

export function folderPanel(node: TreeNode, state: State): Child[] {
  const scene = sceneOf(state);
  const isDrawn = scene.nodes.get(node.id) === node;
  const neighbours = isDrawn ? neighboursOf(scene, node, (leaf) => siblingsAbove(node, leaf)[1]) : undefined;
  const placeOf = ({ parent }: TreeNode): string =>
    parent && parent.id !== folderId('') ? pathOf(parent).slice(0, -1) : '';
  const linkRow = ({ from, to, weight }: BoxLink<TreeNode>): HTMLElement => {
    const other = from === node ? to : from;
    return row(other.label, placeOf(other), () => goTo(other.id), plural(weight, 'import'));
  };
  const about = aboutOf(node);
  const action = openNodes(state).has(node) ? 'Close' : 'Open';
  return [
    heading(node.label, placeOf(node)),
    about && element('p', 'about', about),
    sizeFigures(node, totalsOf(node).mapTokens),
    isDrawn && node.parent && state.tab === 'graph' && button('control', () => toggle(node), `${action} in the graph`),
    keyFilesOf(node),
    ...applicationSections(node.files),
    section('Upstream', neighbours?.upstream ?? [], linkRow, { kind: 'upstream', first: 6 }),
    section('Downstream', neighbours?.downstream ?? [], linkRow, { kind: 'downstream', first: 6 }),
    languagesOf(node),
  ];
}
