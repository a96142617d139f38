/** The routes and models of the whole repository, or of some of its files. */
import { nameOf } from '../../../base/paths.js';
import type { ViewModel, ViewRoute } from '../../data.js';
import { goTo } from '../actions.js';
import { type Child, element, styled } from '../dom.js';
import { data, fileAt } from '../repository.js';
import { row, section } from './parts.js';

const FIRST_ROWS = 6;

function routeRow({ method, route, handler, file }: ViewRoute): HTMLElement {
  const { path } = fileAt(file);
  return row(route, handler ?? nameOf(path), () => goTo(path), method);
}

function modelRow({ name, fields, file }: ViewModel): HTMLElement {
  const { path } = fileAt(file);
  const drawn = row(name, nameOf(path), () => goTo(path));
  drawn.append(element('span', 'about', fields.join(', ')));
  return drawn;
}

export function applicationSections(files: readonly number[]): Child[] {
  const held = new Set(files);
  const isHeld = ({ file }: { file: number }): boolean => held.has(file);
  return [
    section('Routes', data.routes.filter(isHeld), routeRow, { first: FIRST_ROWS }),
    section('Models', data.models.filter(isHeld), modelRow, { first: FIRST_ROWS }),
  ];
}

export function commandsSection(): Child {
  const draw = (run: string): HTMLElement =>
    styled(element('div', 'symbol', element('code', '', run)), { '--level': 0 });
  return section('Commands', data.commands, draw, { counted: false });
}
