import type { Node } from 'web-tree-sitter';
import { withoutArguments } from '../common/signature.js';
import type { Definition, Description, ParsedFile } from '../language.js';
import { compactGo, isExported, receiverType } from './syntax.js';

function describeFunction({ name, kind, node, captures }: Definition, file: ParsedFile): Description {
  const end = node.childForFieldName('body')?.startIndex ?? node.endIndex;
  const receiver = kind === 'method' ? node.childForFieldName('receiver') : null;
  return {
    signature: compactGo(file.text.slice(captures.name?.startIndex, end)),
    exported: isExported(name),
    owner: receiver ? receiverType(file.textOf(receiver)) : undefined,
    type: compactGo(file.textOf(node.childForFieldName('result'))) || undefined,
  };
}

/** The types that a struct or interface embeds, and the type sets of a constraint. */
function embeddedIn(body: Node, file: ParsedFile): string[] {
  const elements = (body.type === 'struct_type' ? body.lastNamedChild : body)?.namedChildren ?? [];
  return elements.flatMap((element) => {
    if (element?.type === 'type_elem') return [compactGo(file.textOf(element))];
    if (element?.type !== 'field_declaration' || element.childForFieldName('name')) return [];
    return [compactGo(file.text.slice(element.startIndex, element.childForFieldName('type')?.endIndex))];
  });
}

function describeType({ name, node }: Definition, file: ParsedFile): Description {
  const body = node.childForFieldName('type');
  const exported = isExported(name);
  const head = name + compactGo(file.textOf(node.childForFieldName('type_parameters')));
  if (body?.type !== 'struct_type' && body?.type !== 'interface_type') {
    const type = compactGo(file.textOf(body));
    const isAlias = node.type === 'type_alias';
    // Only an alias has the methods of the type that it names.
    const bases = isAlias && /^[\w.]+(?:\[|$)/.test(type) ? [withoutArguments(type)] : undefined;
    return { signature: `type ${head}${isAlias ? '=' : ' '}${type}`, exported, type, bases };
  }
  const kind = body.type === 'struct_type' ? 'struct' : 'interface';
  const embedded = embeddedIn(body, file);
  return {
    kind,
    signature: `${kind} ${head}${embedded.length > 0 ? `(${embedded.join(',')})` : ''}`,
    exported,
    bases: embedded.filter((type) => !/^[~[]|\|/.test(type)).map((type) => withoutArguments(type.replace(/^\*/, ''))),
  };
}

function describeValue({ name, kind, node }: Definition, file: ParsedFile): Description | undefined {
  const exported = isExported(name);
  if (kind !== 'field' && !exported) return undefined;
  const type = compactGo(file.textOf(node.childForFieldName('type')));
  if (type) return { signature: `${name}:${type}`, exported, type };
  // A literal's type is as good as a declared one for following calls.
  const made = /^\w+\s*=\s*&?([\w.]+)\{/.exec(file.textOf(node))?.[1];
  return { signature: name, exported, type: made };
}

export function describeGo(definition: Definition, file: ParsedFile): Description | undefined {
  if (definition.name === '_') return undefined;
  switch (definition.kind) {
    case 'function':
    case 'method':
      return describeFunction(definition, file);
    case 'type':
      return describeType(definition, file);
    default:
      return describeValue(definition, file);
  }
}
