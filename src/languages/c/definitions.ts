import type { Node } from 'web-tree-sitter';
import { modifiersAmong } from '../../model/symbols.js';
import { splitTopLevel } from '../../syntax/brackets.js';
import { commentAbove } from '../common/comments.js';
import { withoutArguments } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { isAccessible, noteAccess } from './access.js';
import { between, type Parts, partsOf, tight, unwrap } from './parts.js';
import { MACRO_RESULT, UNNAMED_NAMESPACE } from './skeleton.js';
import { C_FAMILY_SYNTAX, isTranslationUnit } from './syntax.js';

const STORAGE =
  /\b(?:static|extern(?: ?'C\+*')?|inline|typedef|virtual|explicit|friend|const(?:expr|eval|init)|mutable|typename)(?!\w) ?/g;
const PRIVATE_NAMESPACE = /(?:^|::)(?:details?|internal|impl|\w+_internal|__\w+)(?:::|$)/;
const TEST_MACRO = /TEST|BENCH|SCENARIO|MATCHER|SPEC\b/i;

function isExported({ node, parent }: Definition, file: ParsedFile): boolean {
  return isAccessible(node.startIndex, file) && (parent?.kind !== 'module' || parent.exported);
}

/** No template heads in a row are longer, once they are simplified. */
const LONGEST_TEMPLATE_HEADS = 400;
const TEMPLATE_HEADS = /(?:template<[^<>]*>\s*)+$/;

interface Template {
  /** `<T,N>`, from the head that stands nearest. */
  parameters: string;
  /** Those of all the heads, since a template's member may be one too. */
  names: string[];
  start: number;
}

function templateBefore(offset: number, file: ParsedFile): Template {
  const from = Math.max(0, offset - LONGEST_TEMPLATE_HEADS);
  const before = file.text.slice(from, offset).trimEnd();
  const at = before.endsWith('>') ? before.lastIndexOf('template<') : -1;
  if (at < 0) return { parameters: '', names: [], start: offset };
  const parameters = before.slice(at + 'template'.length).replace(/\bclass\b| /g, '');
  const names = TEMPLATE_HEADS.exec(before)?.[0].match(/(?<=class |class\.\.\.)\w+/g) ?? [];
  return { parameters: parameters === '<>' ? '' : parameters, names, start: from + at };
}

function docAbove(offset: number, file: ParsedFile): string {
  return commentAbove(file.text, offset, C_FAMILY_SYNTAX) ?? '';
}

/** `a::B<T>::f` gives `f`, and the scopes `a` and `B<T>`. */
function splitName(qualified: string): { name: string; scopes: string[] } {
  const operator = qualified.search(/\boperator\b/);
  const scopes = splitTopLevel(operator < 0 ? qualified : qualified.slice(0, operator), ':');
  const name = operator < 0 ? withoutArguments(scopes.pop() ?? '') : qualified.slice(operator);
  return { name, scopes };
}

/** Where a member stands outside its type: which type that is. `Box<T>::get` is in `Box`, and `Box<int>::get` is not. */
function ownerOf(qualified: string, template: Template): Pick<Description, 'owner' | 'ownerVariant' | 'outOfLine'> {
  const { scopes } = splitName(qualified);
  const last = scopes.at(-1);
  if (last === undefined) return {};
  const isParameter = (argument: string): boolean => template.names.includes(argument.replace('...', ''));
  const isSpecialised = (scope: string): boolean => !splitTopLevel(/<(.*)>/.exec(scope)?.[1] ?? '').every(isParameter);
  const path = scopes.map((scope) => (isSpecialised(scope) ? scope : withoutArguments(scope)));
  return { owner: withoutArguments(last), ownerVariant: path.join('::'), outOfLine: true };
}

function describeFunction(
  { specifiers, before, after, ...parts }: Parts,
  template: Template,
  inType: boolean,
): Omit<Description, 'exported'> | undefined {
  const { name } = splitName(parts.name);
  const placement = ownerOf(parts.name, template);
  const { owner } = placement;
  const parameters = parts.parameters === '(void)' ? '()' : (parts.parameters ?? '');
  if (specifiers === MACRO_RESULT)
    return TEST_MACRO.test(parameters)
      ? undefined
      : { name, kind: 'function', signature: `${parameters.slice(1, -1)}(${name})` };
  const marker = /=(?:0|delete|default)$/.exec(after)?.[0] ?? '';
  const trailing = /->(.*)/
    .exec(after.slice(0, after.length - marker.length))?.[1]
    ?.replace(/ ?\b(?:override|final)\b/g, '');
  // A function that gives a pointer to a function has the rest of its result after its parameters.
  const result = trailing ?? specifiers.replace(STORAGE, '').trim() + before + (after.startsWith(')') ? after : '');
  const modifier = inType ? (/\b(?:static|virtual|friend) /.exec(`${specifiers} `)?.[0] ?? '') : '';
  const ending = `${after.startsWith('const') ? 'const' : ''}${result === '' || result === 'void' || marker === '=delete' ? '' : `->${result}`}`;
  return {
    ...placement,
    name,
    modifiers: modifiersAmong([modifier.trim(), marker === '=0' && 'abstract']),
    kind: inType || owner ? 'method' : 'function',
    signature: `${modifier}${name}${owner ? '' : template.parameters}${parameters}${ending}${marker === '=default' ? '' : marker}`,
    type: result || undefined,
    secondary: marker.startsWith('=de'),
  };
}

function describeValue(
  { specifiers, before, after, ...parts }: Parts,
  template: Template,
  isAlias: boolean,
  inType: boolean,
): Omit<Description, 'exported'> | undefined {
  const base = specifiers.replace(STORAGE, '').trim();
  const type = base + before + after;
  const { name } = splitName(parts.name);
  const placement = ownerOf(parts.name, template);
  // A struct with no tag is already listed under this name.
  if (/\b(?:struct|union)$/.test(base)) return undefined;
  if (isAlias) {
    const isOwnTag = type.replace(/^(?:struct|union|enum) /, '') === name;
    return {
      name,
      signature: isOwnTag ? `type ${name}` : `type ${name}=${type}`,
      type,
      secondary: true,
      variant: name,
    };
  }
  const kind =
    inType || placement.owner
      ? 'field'
      : /\bconst(?:expr)?\b/.test(specifiers.replace(/<.*>/, ' '))
        ? 'constant'
        : 'variable';
  const modifier = inType && /\bstatic\b/.test(specifiers) ? 'static ' : '';
  return {
    ...placement,
    name,
    kind,
    modifiers: modifiersAmong([modifier.trim()]),
    signature: `${modifier}${name}${type === 'auto' ? '' : `:${type}`}`,
    type,
  };
}

function describeDeclarator(definition: Definition, file: ParsedFile): Description | undefined {
  const { captures, node, parent, kind } = definition;
  const parts = partsOf(definition, file);
  const inType = parent !== undefined && parent.kind !== 'module';
  const isInUnit = !inType && isTranslationUnit(file.path);
  const exported = isExported(definition, file) && !(isInUnit && /\bstatic\b/.test(parts.specifiers));
  const isAnnounced = parts.parameters ? captures.declaration !== undefined : /\bextern\b/.test(parts.specifiers);
  const isPrivateValue = !inType && !exported && !parts.parameters && kind !== 'type';
  if (parts.name === '' || isPrivateValue || (isInUnit && isAnnounced) || (kind === 'field' && !inType))
    return undefined;
  const template = templateBefore((captures.declaration ?? node).startIndex, file);
  const described = parts.parameters
    ? describeFunction(parts, template, inType)
    : describeValue(parts, template, kind === 'type', inType);
  const secondary = described?.secondary || (isAnnounced && !inType);
  return described && Object.assign(described, { exported, secondary, doc: docAbove(template.start, file) });
}

function describeType(definition: Definition, file: ParsedFile): Description | undefined {
  const { node, captures, kind } = definition;
  const body = captures.body as Node;
  const [, keyword = '', written = '', inherited = ''] =
    /^(enum(?: class| struct)?|\w+) ?(.*?)(?: ?\bfinal)?(?:(?<!:):(?!:)(.*))?$/.exec(
      between(file, node.startIndex, body.startIndex),
    ) ?? [];
  const template = templateBefore(node.startIndex, file);
  const exported = isExported(definition, file);
  const name = splitName(captures.variable ? file.textOf(unwrap(captures.variable).name) : definition.name).name;
  const bases = splitTopLevel(inherited).map((base) => base.replace(/\b(?:public|protected|private|virtual)\b ?/g, ''));
  if (kind !== 'enum') noteAccess(body, keyword === 'class', file);
  const title = written.endsWith('>') ? written : (written || name) + template.parameters;
  const signature = `${keyword}${captures.variable ? '{…}' : ''} ${title}${bases.length > 0 ? `:${bases.join(',')}` : ''}`;
  // A specialisation, or a type of another scope such as `Pump::Impl`, is not its namesake.
  const variant = written || name;
  return {
    name,
    signature,
    exported,
    variant,
    doc: docAbove(template.start, file),
    bases: bases.map(withoutArguments),
  };
}

export function describeC(definition: Definition, file: ParsedFile): Description | undefined {
  const { kind, name, node, captures, parent } = definition;
  if (captures.body) return describeType(definition, file);
  const exported = isExported(definition, file);
  if (kind === 'member') return { kind: parent?.kind === 'enum' ? kind : 'constant', signature: name, exported };
  if (kind === 'module') {
    const isPrivate = name === UNNAMED_NAMESPACE || PRIVATE_NAMESPACE.test(name);
    return {
      signature: `namespace ${name}`,
      variant: name,
      modifiers: ['namespace'],
      exported: exported && !isPrivate,
    };
  }
  if (!captures.alias) return describeDeclarator(definition, file);
  const template = templateBefore(node.startIndex, file);
  const type =
    node.type === 'concept_definition'
      ? undefined
      : tight(file.textOf(node.childForFieldName('type'))).replace(STORAGE, '');
  const signature = type ? `type ${name}${template.parameters}=${type}` : `concept ${name}${template.parameters}`;
  return { signature, exported, type, variant: name, doc: docAbove(template.start, file) };
}
