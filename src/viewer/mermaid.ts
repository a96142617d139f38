import { plural, printable } from '../base/text.js';
import type { Diagram, DiagramBox } from './diagram.js';
import type { BoxLink } from './links.js';
import { MARKER } from './marker.js';

/** Mermaid's default `maxEdges` and `maxTextSize`, which a diagram cannot raise for itself. */
const MOST_LINKS = 500;
const MOST_CHARACTERS = 50_000;

/** A label is read as HTML and as Markdown, so all punctuation that could mean something becomes an entity. */
function escapeText(text: string): string {
  return printable(text)
    .replace(/[\n\t]/g, ' ')
    .replace(/[^\p{L}\p{N}\p{M} ./-]/gu, (character) => `#${character.codePointAt(0)};`);
}

function boxLine({ key, path, fileCount, focused }: DiagramBox): string {
  // Mermaid takes a line that holds `direction TB` for a command, and a label that starts `- ` or `1. ` for a list.
  const name = escapeText(path).replaceAll(' ', '#32;');
  const shape = fileCount === undefined ? `("${name}")` : `["${name}<br>${plural(fileCount, 'file')}"]`;
  return `  ${key}${shape}${focused ? ':::focus' : ''}`;
}

function linkLine({ from, to, weight, cyclic }: BoxLink<DiagramBox>): string {
  return `  ${from.key} ${cyclic ? '-.->' : '-->'}${weight > 1 ? `|${weight}|` : ''} ${to.key}`;
}

export function renderMermaid({ boxes, links }: Diagram): string {
  const style = boxes.some((box) => box.focused) ? ['  classDef focus stroke:#0072b2,stroke-width:3px'] : [];
  return `${['flowchart TD', `%% ${MARKER}`, ...boxes.map(boxLine), ...links.map(linkLine), ...style].join('\n')}\n`;
}

export function exceedsMermaidLimits(diagram: Diagram, text: string): boolean {
  return diagram.links.length > MOST_LINKS || text.length > MOST_CHARACTERS;
}
