/** Reads the XML of build files in one pass. Entities stay as written, and a broken file gives what it has. */

export interface XmlElement {
  name: string;
  attributes: Map<string, string>;
  children: XmlElement[];
  /** What stands before its first child, trimmed. */
  text: string;
}

/** A comment or literal section; or else a tag's slash, name and attributes, and the text after it. */
const MARKUP =
  /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<(\/?)([A-Za-z_][\w.:-]*)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>?([^<]*)/g;
const ATTRIBUTE = /(?<![\w.:-])([\w.:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function elementOf(name: string, attributeText: string, text: string): XmlElement {
  const attributes = new Map<string, string>();
  for (const [, key = '', double, single] of attributeText.matchAll(ATTRIBUTE))
    attributes.set(key, double ?? single ?? '');
  return { name, attributes, children: [], text: text.trim() };
}

/** Every element in document order, so the root is the first. */
export function parseXml(xml: string | undefined): XmlElement[] {
  const elements: XmlElement[] = [];
  const open: XmlElement[] = [];
  for (const [, slash, name, attributeText = '', text = ''] of xml?.matchAll(MARKUP) ?? []) {
    if (slash) open.pop();
    if (slash || !name) continue;
    const isEmpty = attributeText.endsWith('/');
    const element = elementOf(name, attributeText, isEmpty ? '' : text);
    open.at(-1)?.children.push(element);
    elements.push(element);
    if (!isEmpty) open.push(element);
  }
  return elements;
}

/** The elements under a chain of names. */
export function elementsAt(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return names.reduce(
    (parents, name) => parents.flatMap(({ children }) => children.filter((child) => child.name === name)),
    element ? [element] : [],
  );
}

export function textAt(element: XmlElement | undefined, ...names: string[]): string | undefined {
  return elementsAt(element, ...names)[0]?.text;
}
