import type { Declaration, ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, unnamed } from '../../code/rules.js';
import { declareLocal } from './locals.js';
import { readValues } from './statements.js';
import { bareTypeName, readDefinition, readSignature, readTypeParameters, withoutPointer } from './types.js';

/** The methods of the standard library's best-known interfaces, which run where no code names them. */
const CALLED_BY_LIBRARY =
  /^(?:String|GoString|Format|Error|Unwrap|Is|As|Len|Less|Swap|Push|Pop|Read|Write|Close|Seek|Scan|Value|ServeHTTP|RoundTrip|(?:Unm|M)arshal\w+)$/;

/** A function's parameters and the top of its body are one scope. */
function readBody(node: SyntaxNode, read: CodeReader): void {
  read.visitChildren(node.get('body'));
}

const readFunction: Rule = (node, read) =>
  read.declared(
    read.declare('function', node.get('name') ?? unnamed(node), {}, (declaration) => {
      readSignature(node, declaration, read);
      readBody(node, read);
    }),
  );

const readMethod: Rule = (node, read) => {
  const receiver = node.get('receiver')?.first;
  const written = receiver?.get('type');
  read.declare('extension', bareTypeName(written), {}, (extension) => {
    // A receiver declares type parameters by mentioning them.
    for (const name of withoutPointer(written)?.get('type_arguments')?.named ?? [])
      read.declare('type-parameter', name);
    const modifiers = [CALLED_BY_LIBRARY.test(node.get('name')?.text ?? '') && 'operator'] as const;
    read.declare('function', node.get('name'), { modifiers }, (method) => {
      extension.type = read.visit(written);
      readSignature(node, method, read);
      declareLocal('parameter', receiver?.get('name'), { type: extension.type, modifiers: ['receiver'] }, read);
      readBody(node, read);
    });
  });
};

function typeRule(kind: 'type' | 'alias'): Rule {
  return (node, read) => {
    const written = node.get('type');
    const hasMembers = written?.type === 'struct_type' || written?.type === 'interface_type';
    read.declare(hasMembers ? 'type' : kind, node.get('name'), {}, (declaration) => {
      readTypeParameters(node, read);
      readDefinition(written, declaration, read);
    });
  };
}

interface Initialisers extends Pick<Declaration, 'type'> {
  values: ExpressionId[];
}

function readInitialisers(spec: SyntaxNode, read: CodeReader): Initialisers {
  return {
    type: read.optional(spec.get('type')),
    values: readValues(spec.get('value'), spec.all('name').length, read),
  };
}

function declareAll(spec: SyntaxNode, { type, values }: Initialisers, read: CodeReader): void {
  for (const [at, name] of spec.all('name').entries())
    declareLocal('variable', name, { type, value: values[at] }, read);
}

/** A constant with no value repeats the type and the value of the one before it. */
const readConstants: Rule = (node, read) => {
  let latest: Initialisers = { values: [] };
  for (const spec of node.ofType('const_spec')) {
    if (spec.get('value')) latest = readInitialisers(spec, read);
    declareAll(spec, latest, read);
  }
};

export const DECLARATION_RULES: Rules = {
  method_declaration: readMethod,
  type_spec: typeRule('type'),
  type_alias: typeRule('alias'),
  const_declaration: readConstants,
  var_spec: (node, read) => declareAll(node, readInitialisers(node, read), read),
  ...forTypes('function_declaration func_literal', readFunction),
  ...forTypes('package_clause label_name', dismiss),
  import_spec: (node, read) => read.dismiss(node.get('name')),
};
