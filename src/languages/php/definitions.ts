import { memoizeWeakly } from '../../base/collections.js';
import { modifiersAmong } from '../../model/symbols.js';
import { blankComments } from '../../syntax/masking.js';
import { lastBefore } from '../../syntax/positions.js';
import { compact } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { functionHead, isPublic, modifiersIn, PHP_SYNTAX, shownModifiers } from './syntax.js';

function modifiersOf({ node, captures }: Definition, file: ParsedFile): string {
  return modifiersIn(file.text.slice(node.startIndex, captures.name?.startIndex));
}

function traitsOf({ captures }: Definition, file: ParsedFile): string[] {
  if (!/\buse\s+[\w\\]/.test(file.textOf(captures.body))) return [];
  return (captures.body?.namedChildren ?? [])
    .filter((member) => member && file.text.startsWith('use', member.startIndex))
    .flatMap((use) => blankComments(file.textOf(use), PHP_SYNTAX).slice(3).split(/[;{]/, 1)[0]?.split(',') ?? [])
    .map((name) => name.trim());
}

function describeType(definition: Definition, file: ParsedFile): Description {
  const { kind, name, captures } = definition;
  const heritage = blankComments(file.text.slice(captures.name?.endIndex, captures.body?.startIndex), PHP_SYNTAX);
  const backing = /^\s*:\s*(\w+)/.exec(heritage);
  const declared = heritage.slice(backing?.[0].length).split(/[\s,]+/);
  const bases = [...declared.filter((word) => !/^(?:extends|implements|)$/i.test(word)), ...traitsOf(definition, file)];
  const keywords = shownModifiers(modifiersOf(definition, file));
  const head = `${keywords}${kind} ${name}${backing ? `:${backing[1]}` : ''}`;
  return {
    signature: bases.length > 0 ? `${head}(${bases.join(',')})` : head,
    exported: true,
    bases,
    modifiers: modifiersAmong(keywords.split(' ')),
  };
}

function describeFunction(definition: Definition, file: ParsedFile): Description {
  const { node, captures } = definition;
  const result = node.childForFieldName('return_type');
  const modifiers = modifiersOf(definition, file);
  const head = functionHead(file.text.slice(captures.name?.startIndex, (result ?? captures.parameters)?.endIndex));
  const type = result ? compact(file.textOf(result), PHP_SYNTAX) : undefined;
  const keywords = shownModifiers(modifiers);
  return {
    signature: keywords + head,
    exported: isPublic(modifiers),
    type,
    modifiers: modifiersAmong(keywords.split(' ')),
  };
}

function describeValue({ name: written, node, captures }: Definition, file: ParsedFile): Description | undefined {
  if (captures.define) {
    const name = /^["']([\w\\]+)["']$/.exec(written)?.[1];
    return name ? { name, signature: name, exported: true } : undefined;
  }
  const name = written.replace(/^&?\s*\$/, '');
  // Only as far as the first name: a declaration of many must not be read again for each.
  const opening = file.text.slice(node.startIndex, Math.min(captures.name?.startIndex ?? 0, node.startIndex + 2000));
  const modifiers = modifiersIn(opening).split(/[$=]/, 1)[0] ?? '';
  const type = compact(file.textOf(node.childForFieldName('type')), PHP_SYNTAX) || undefined;
  const keywords = shownModifiers(modifiers);
  const signature = keywords + (type ? `${name}:${type}` : name);
  return { name, signature, exported: isPublic(modifiers), type, modifiers: modifiersAmong(keywords.split(' ')) };
}

const namespacesIn = memoizeWeakly((file: ParsedFile) =>
  Array.from(file.text.matchAll(/(?<=(?:^|<\?php|[;}])[ \t]*)namespace\b\s*([\w\\]*)\s*[;{]/gm), (match) => ({
    start: match.index,
    name: match[1],
  })),
);

function namespaceAt(offset: number, file: ParsedFile): string | undefined {
  return lastBefore(namespacesIn(file), offset)?.name;
}

export function describePhp(definition: Definition, file: ParsedFile): Description | undefined {
  const { body, parameters } = definition.captures;
  const description = (body ? describeType : parameters ? describeFunction : describeValue)(definition, file);
  if (!description) return undefined;
  // A class may have a constant and a property of one name, and a file a class of one name in each of its namespaces.
  const variant = definition.parent ? definition.kind : namespaceAt(definition.node.startIndex, file);
  // TOON doubles a backslash, and the one that starts `\Countable` tells a reader little.
  return { ...description, variant, signature: description.signature.replace(/(?<!\w)\\/g, '') };
}
