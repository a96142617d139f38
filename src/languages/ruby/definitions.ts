import type { Node } from 'web-tree-sitter';
import { modifiersAmong } from '../../model/symbols.js';
import { lastBefore } from '../../syntax/positions.js';
import { commentAbove } from '../common/comments.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { blocksOf } from './blocks.js';
import { CONSTANT_PATH, lastSegment, parameterList, RUBY_SYNTAX } from './syntax.js';

const CLASS_MAKER = /^(?:::)?(Struct\.new|Data\.define|Class\.new|Module\.new)\b(?:\(([^()]*)\))?/;
const INLINE_PRIVATE = /\b(?:private|protected|private_class_method)[ (]$/;

/** `Admin::User` and `Shop::User` are two constants of one name. */
function namesOf(path: string): Pick<Description, 'name' | 'writtenName' | 'variant'> {
  const name = lastSegment(path);
  if (name === path) return { name };
  return { name, writtenName: path, variant: path === `::${name}` ? undefined : path };
}

function describeType(kind: 'class' | 'module', path: string, bases: string[]): Description {
  const signatureWith = (added: readonly string[]): string => {
    const all = [...bases, ...added];
    return `${kind} ${path}${all.length > 0 ? `(${all.join(',')})` : ''}`;
  };
  return { kind, ...namesOf(path), signature: signatureWith([]), signatureWith, exported: true, bases };
}

/** RDoc's headings repeat the name, and its marks are noise. */
function rdocAbove(node: Node, file: ParsedFile): string | undefined {
  return commentAbove(file.text, node.startIndex, RUBY_SYNTAX)
    ?.replace(/^ *=+ .*/gm, '')
    .replace(/\\(?=[A-Z])|\+([\w:.#?!]+)\+/g, '$1');
}

function describeBlock({ name, node, kind }: Definition, file: ParsedFile): Description {
  // Of `Struct.new(:a)` or `Migration[7.1]`, only the name.
  const parent = /^<\s*((?:::)?\p{Lu}[\p{L}\d_:]*)/u.exec(file.textOf(node.childForFieldName('superclass')))?.[1];
  const { mixins } = blocksOf(file).at(node.startIndex);
  const bases = parent ? [parent, ...mixins] : mixins;
  return { ...describeType(kind === 'class' ? 'class' : 'module', name, bases), doc: rdocAbove(node, file) };
}

function describeConstant({ name, node, captures, parent }: Definition, file: ParsedFile): Description | undefined {
  if (!CONSTANT_PATH.test(name)) return undefined;
  const exported = !blocksOf(file).at(node.startIndex).hidden.has(name);
  const [, maker, given = ''] = CLASS_MAKER.exec(file.textOf(captures.value)) ?? [];
  if (maker === 'Module.new') return { ...describeType('module', name, []), exported };
  if (maker === 'Class.new')
    return { ...describeType('class', name, CONSTANT_PATH.test(given) ? [given] : []), exported };
  if (maker) {
    const fields = [...given.matchAll(/(?:^|,)\s*:(\w+)/g)].map((match) => match[1]);
    const signature = `struct ${name}${fields.length > 0 ? `{${fields.join(',')}}` : ''}`;
    return { kind: 'struct', ...namesOf(name), signature, exported };
  }
  return exported || parent ? { ...namesOf(name), signature: name, exported } : undefined;
}

function placeOf(name: string, node: Node, file: ParsedFile): { isStatic: boolean; exported: boolean } {
  const start = node.startIndex;
  const block = blocksOf(file).at(start);
  // A section has no say over `def self.name`.
  const section = node.type === 'singleton_method' ? undefined : lastBefore(block.sections, start)?.word;
  const isHidden =
    section === 'private' ||
    section === 'protected' ||
    block.hidden.has(node.type === 'singleton_method' ? `self.${name}` : name) ||
    INLINE_PRIVATE.test(file.text.slice(Math.max(0, start - 24), start));
  return { isStatic: block.isSingleton || section === 'module_function', exported: !isHidden };
}

function describeMember(
  { name: written, node, captures, parent, kind }: Definition,
  file: ParsedFile,
): Description | undefined {
  const name = written.replace(/^:/, '');
  if (/["#]/.test(name)) return undefined;
  const { isStatic, exported } = placeOf(name, node, file);
  const prefix = isStatic ? 'static ' : '';
  const modifiers = modifiersAmong([isStatic && 'static']);
  const macro = file.textOf(captures.macro);
  if (macro !== '' && !parent) return undefined;
  if (kind === 'field') return { name, signature: prefix + name, exported, modifiers };
  if (/^(?:scope|belongs_to|has_)/.test(macro))
    return {
      name,
      kind: 'method',
      signature: `${macro} ${name}`,
      exported,
      modifiers: modifiersAmong([macro === 'scope' && 'static']),
    };
  const member = { name, exported, modifiers, kind: parent ? 'method' : 'function' } as const;
  if (captures.original || macro !== '') return { ...member, signature: `${prefix}${name}(…)`, secondary: true };
  const head = name + parameterList(file.textOf(node.childForFieldName('parameters')));
  const object = file.textOf(captures.object);
  if (object === '') return { ...member, signature: prefix + head };
  if (object === 'self' || object === parent?.name)
    return { ...member, signature: `static ${head}`, modifiers: ['static'] };
  return { ...member, signature: `${/^[\w@]+$/.test(object) ? object : '…'}.${head}`, variant: object };
}

export function describeRuby(definition: Definition, file: ParsedFile): Description | undefined {
  switch (definition.kind) {
    case 'class':
    case 'module':
      return describeBlock(definition, file);
    case 'constant':
      return describeConstant(definition, file);
    default:
      return describeMember(definition, file);
  }
}
