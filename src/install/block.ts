/** A run of lines between two markers, inside a user's file. */
import { OptimoError } from '../base/errors.js';
import { escapeRegExp } from '../base/text.js';
import {
  appendLines,
  cutLines,
  endsLine,
  lineEndOf,
  splice,
  withoutFirstLineEnd,
  withoutLastLineEnd,
} from './text-file.js';

export interface Markers {
  start: string;
  end: string;
}

type Span = [start: number, end: number];

/** Markers that a closed code fence holds are the user's example, not our block. */
function withoutFencedCode(text: string): string {
  return text
    .split(/^(?=```)/m)
    .map((part, at, parts) => {
      const isFenced = (text.startsWith('```') ? at % 2 === 0 : at % 2 === 1) && at < parts.length - 1;
      return isFenced ? ' '.repeat(part.length) : part;
    })
    .join('');
}

function placesOf(marker: string, text: string): number[] {
  return [...withoutFencedCode(text).matchAll(new RegExp(`^${escapeRegExp(marker)}`, 'gm'))].map(({ index }) => index);
}

/** True for a block that has lost its end, too. */
export function startsBlock(text: string, markers: Markers): boolean {
  return placesOf(markers.start, text).length > 0;
}

export function findBlock(text: string, markers: Markers): Span | undefined {
  const [start, ...moreStarts] = placesOf(markers.start, text);
  const [end, ...moreEnds] = placesOf(markers.end, text);
  if (start === undefined && end === undefined) return undefined;
  if (start === undefined || end === undefined || end < start || moreStarts.length + moreEnds.length > 0)
    throw new OptimoError(
      `it needs one "${markers.start}" line and then one "${markers.end}". Mend the markers or delete the block.`,
    );
  return [start, end + markers.end.length];
}

export function blockText(markers: Markers, body: string, lineEnd: string): string {
  return [markers.start, ...body.split('\n'), markers.end].join(lineEnd);
}

/** Replaces the block where it stands, or adds it with a blank line between it and the rest. */
export function putBlock(text: string, markers: Markers, body: string, place: 'first' | 'last' = 'last'): string {
  const lineEnd = lineEndOf(text);
  const block = blockText(markers, body, lineEnd);
  const span = findBlock(text, markers);
  if (span) return splice(text, ...span, block);
  if (text === '') return block + lineEnd;
  return place === 'first' ? block + lineEnd + lineEnd + text : appendLines(text, lineEnd + block);
}

export function removeBlock(text: string, markers: Markers): string {
  const span = findBlock(text, markers);
  if (!span) return text;
  const [start, end] = span;
  if (start === 0) return withoutFirstLineEnd(cutLines(text, start, end));
  const above = withoutLastLineEnd(text.slice(0, start));
  return cutLines(text, endsLine(above) ? above.length : start, end);
}
