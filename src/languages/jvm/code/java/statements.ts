/** Statements and patterns. */
import { type ExpressionId, UNKNOWN } from '../../../../model/code.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { dismiss, forTypes, readBlock, readLast, readReturn } from '../../../code/rules.js';
import { readAnnotations, withDimensions } from './types.js';
import { readDeclaredType, readParameter } from './variables.js';

/** `Type name`, where the type may be `var`. */
function readBinding(node: SyntaxNode, value: ExpressionId, read: CodeReader): void {
  read.declare('variable', node.last, { type: readDeclaredType(node.first, read), value });
}

const readRecordPattern: Rule = (node, read) => {
  const named = read.visit(node.first);
  const record = node.first?.type === 'identifier' ? read.instance(named) : named;
  node.child('record_pattern_body')?.named.forEach((component, at) => {
    if (component.type === 'record_pattern_component') readBinding(component, read.field(record, `${at}`), read);
    else read.visit(component);
  });
};

const readInstanceTest: Rule = (node, read) => {
  read.visit(node.get('left'));
  read.visit(node.get('pattern'));
  const type = read.optional(node.get('right'));
  if (node.get('name')) read.declare('variable', node.get('name'), { type });
  return read.literal('boolean');
};

/** The constants of an enum are named without their type. */
function readLabel(label: SyntaxNode, subject: ExpressionId, read: CodeReader): void {
  for (const each of label.named) {
    if (each.type !== 'identifier') read.visit(each);
    else
      read.block(() => {
        read.open(subject);
        read.name(each);
      });
  }
}

const readSwitch: Rule = (node, read) => {
  const subject = read.visit(node.get('condition'));
  const readCase = ({ named }: SyntaxNode): ExpressionId =>
    named.map((each) => (each.type === 'switch_label' ? readLabel(each, subject, read) : read.visit(each))).at(-1) ??
    UNKNOWN;
  // Cases that end in a colon share their locals.
  const values = read.block(() =>
    (node.get('body')?.named ?? []).map((each) =>
      each.type === 'switch_rule' ? read.block(() => readCase(each)) : readCase(each),
    ),
  );
  return read.either(values);
};

const readForEach: Rule = (node, read) =>
  read.block(() => {
    readAnnotations(node, read);
    const type = readDeclaredType(node.get('type'), read);
    const value = read.part(read.visit(node.get('value')), 'item');
    read.declare('variable', node.get('name'), {
      type: type && withDimensions(type, node.get('dimensions'), read),
      value,
    });
    read.visit(node.get('body'));
  });

export const STATEMENT_RULES: Rules = {
  ...forTypes('block constructor_body for_statement catch_clause try_with_resources_statement', readBlock),
  enhanced_for_statement: readForEach,
  catch_formal_parameter(node, read) {
    const { name, details } = readParameter(node, read);
    read.declare('variable', name, details);
  },
  expression_statement: readLast,
  return_statement: readReturn,
  switch_expression: readSwitch,
  instanceof_expression: readInstanceTest,
  type_pattern: (node, read) => readBinding(node, UNKNOWN, read),
  record_pattern: readRecordPattern,
  labeled_statement(node, read) {
    read.dismiss(node.first);
    read.visitChildren(node, node.first);
  },
  ...forTypes(
    'break_statement continue_statement underscore_pattern requires_module_directive exports_module_directive opens_module_directive',
    dismiss,
  ),
};
