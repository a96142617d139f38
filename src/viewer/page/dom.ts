/** Builds elements. A string child is always text, which is what keeps a repository's words from becoming markup. */

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | undefined>;

function fill<Made extends Element>(made: Made, attributes: Attributes, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, `${value}`);
  for (const child of children) if (child) made.append(child);
  return made;
}

/** A string in place of the attributes is the class. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes | string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const given = typeof attributes === 'string' ? { class: attributes || undefined } : attributes;
  return fill(document.createElement(tag), given, children);
}

export function svgElement(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(attributes: Attributes | string, onPress: () => void, ...children: Child[]): HTMLButtonElement {
  const made = element('button', attributes, ...children);
  made.addEventListener('click', onPress);
  return made;
}

/** Through the style object, since the page's policy refuses `style` attributes. */
export function styled<Made extends HTMLElement>(made: Made, properties: Record<string, string | number>): Made {
  for (const [name, value] of Object.entries(properties)) made.style.setProperty(name, `${value}`);
  return made;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function placed<Made extends HTMLElement>(made: Made, { x, y, width, height }: Rectangle): Made {
  return styled(made, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

export function classes(states: Record<string, boolean | undefined>): string {
  return Object.keys(states)
    .filter((name) => states[name])
    .join(' ');
}
