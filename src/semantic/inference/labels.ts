/** Which parameter each argument fills, where labels are part of a function's name and arguments keep their order. */
import { type Call, TRAILING_LABEL } from '../../model/code.js';
import { type Entity, is } from './units.js';

function isRequired(parameter: Entity): boolean {
  return !is(parameter, 'optional') && !is(parameter, 'variadic');
}

export function hasFixedLabels(parameters: readonly Entity[]): boolean {
  return parameters[0]?.label !== undefined;
}

/** A trailing closure fills the first parameter that is required, or else the last before the next label. */
function placeOfTrailing(open: readonly Entity[], nextLabel: string | undefined): number {
  const next = open.findIndex(({ label }) => label === nextLabel);
  const candidates = next < 0 ? open : open.slice(0, next);
  const required = candidates.findIndex(isRequired);
  return required < 0 ? candidates.length - 1 : required;
}

/** The parameter of each argument. Nothing if the labels do not fit. */
export function matchLabels(parameters: readonly Entity[], { labels = [] }: Call): Entity[] | undefined {
  const matched: Entity[] = [];
  let open = parameters;
  for (const [at, label] of labels.entries()) {
    const previous = matched.at(-1);
    if (label === '' && previous && is(previous, 'variadic')) {
      matched.push(previous);
      continue;
    }
    const place =
      label === TRAILING_LABEL ? placeOfTrailing(open, labels[at + 1]) : open.findIndex((each) => each.label === label);
    const parameter = open[place];
    if (!parameter || open.slice(0, place).some(isRequired)) return undefined;
    matched.push(parameter);
    open = open.slice(place + 1);
  }
  return open.some(isRequired) ? undefined : matched;
}
