import { folderOf, nameOf } from '../../../base/paths.js';
import { formatCount, plural } from '../../../base/text.js';
import { isTest, type ViewSymbol } from '../../data.js';
import { showCycle } from '../actions.js';
import { button, type Child, classes, element, styled } from '../dom.js';
import { cycleOf, data, downstreamOf, fileAt, mostImportantFirst } from '../repository.js';
import type { State } from '../state.js';
import { applicationSections } from './application.js';
import { chips, figures, fileRow, heading, section } from './parts.js';

const FIRST_SYMBOLS = 60;
const PARSE_NOTES = { full: '', none: '', partial: 'partly parsed', regex: 'read by patterns' };

function symbolLine([level, name, signature, line]: ViewSymbol, isSelected: boolean): HTMLElement {
  const word = signature.indexOf(` ${name}`);
  const at = signature.startsWith(name) ? 0 : word >= 0 ? word + 1 : signature.indexOf(name);
  const breakable = (part: string): Child[] => part.split(/(?<=[,(])/).flatMap((piece) => [piece, element('wbr', '')]);
  const text =
    at < 0
      ? breakable(signature)
      : [signature.slice(0, at), element('b', '', name), ...breakable(signature.slice(at + name.length))];
  const parts = [element('code', '', ...text), element('span', { class: 'amount', title: `Line ${line}` }, `${line}`)];
  return styled(element('div', classes({ symbol: true, selected: isSelected }), ...parts), { '--level': level });
}

export function filePanel(file: number, state: State): Child[] {
  const { path, language, role, parsed, about, tokens, mapTokens, symbols, upstream, external, unresolved } =
    fileAt(file);
  const cycle = cycleOf.get(file);
  const neighbours = (title: string, all: readonly number[]): Child => {
    const shown = mostImportantFirst(all.filter((other) => state.tests || !isTest(fileAt(other))));
    return section(title, shown, (other) => fileRow(other), { kind: title.toLowerCase(), first: 6 });
  };
  return [
    heading(nameOf(path), folderOf(path)),
    element('p', 'note', [language, role !== 'source' && role, PARSE_NOTES[parsed]].filter(Boolean).join(' · ')),
    about && element('p', 'about', about),
    figures([
      [formatCount(tokens), 'tokens'],
      [formatCount(mapTokens), 'in the map'],
      [formatCount(symbols.length), symbols.length === 1 ? 'symbol' : 'symbols'],
    ]),
    cycle !== undefined &&
      cycle !== state.cycle &&
      button(
        'control cyclic',
        () => showCycle(cycle),
        `↻ In a cycle of ${plural(data.cycles[cycle]?.files.length ?? 0, 'file')}`,
      ),
    ...applicationSections([file]),
    neighbours('Upstream', upstream),
    neighbours('Downstream', downstreamOf(file)),
    chips('Packages', external),
    chips('Unresolved', unresolved),
    section('Signatures', symbols, (symbol, place) => symbolLine(symbol, place === state.symbol), {
      first: FIRST_SYMBOLS + (state.symbol ?? 0),
    }),
  ];
}
