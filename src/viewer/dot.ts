import { plural, printable } from '../base/text.js';
import type { Diagram, DiagramBox } from './diagram.js';
import type { BoxLink } from './links.js';
import { MARKER } from './marker.js';

/** Graphviz reads entities and backslash codes such as `\N` even inside quotes. */
function escapeText(text: string): string {
  return printable(text)
    .replace(/[\n\t]/g, ' ')
    .replace(/&/g, '&amp;')
    .replace(/["\\]/g, '\\$&');
}

function boxLine({ key, path, fileCount, focused }: DiagramBox): string {
  const label = escapeText(path) + (fileCount === undefined ? '' : `\\n${plural(fileCount, 'file')}`);
  const attributes = [`label="${label}"`];
  if (fileCount !== undefined) attributes.push('shape=tab', 'style=filled');
  if (focused) attributes.push('fillcolor="#cfe3f7"', 'color="#0072b2"');
  return `  ${key} [${attributes.join(', ')}];`;
}

function linkLine({ from, to, weight, cyclic }: BoxLink<DiagramBox>): string {
  const attributes: string[] = [];
  if (weight > 1)
    attributes.push(`label=${weight}`, `weight=${weight}`, `penwidth=${(1 + Math.log10(weight) * 1.5).toFixed(1)}`);
  if (cyclic) attributes.push('color="#c2185b"', 'style=dashed');
  return `  ${from.key} -> ${to.key}${attributes.length > 0 ? ` [${attributes.join(', ')}]` : ''};`;
}

export function renderDot({ boxes, links }: Diagram): string {
  return [
    'digraph {',
    `// ${MARKER}`,
    '  node [shape=box, style="rounded,filled", fillcolor="#f4f6fa", color="#8a94a6", fontname=Helvetica];',
    '  edge [color="#8a94a6", fontname=Helvetica, fontsize=10];',
    ...boxes.map(boxLine),
    ...links.map(linkLine),
    '}\n',
  ].join('\n');
}
