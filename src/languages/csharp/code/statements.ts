import { UNKNOWN } from '../../../model/code.js';
import type { Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, readBlock } from '../../code/rules.js';
import { readObject } from './calls.js';
import { readOperands } from './expressions.js';
import { declareNames, readPattern } from './patterns.js';
import { readDeclaredType } from './types.js';

const readLocals: Rule = (node, read) => {
  const type = readDeclaredType(node.get('type'), read);
  for (const each of node.ofType('variable_declarator'))
    declareNames(each.first, each.has('=') ? readObject(each.children.at(-1), read) : UNKNOWN, read, type);
};

const readForEach: Rule = (node, read) =>
  read.block(() => {
    const item = read.part(readObject(node.get('right'), read), 'item');
    declareNames(node.get('left'), item, read, readDeclaredType(node.get('type'), read));
    read.visit(node.get('body'));
  });

/** All the sections of a switch share their locals. */
const readSwitch: Rule = (node, read) => {
  const subject = readObject(node.get('value'), read);
  read.block(() => {
    for (const section of node.get('body')?.named ?? []) {
      if (section.type !== 'switch_section') read.visit(section);
      else for (const each of section.named) readPattern(each, subject, read);
    }
  });
};

/** The symbols that `#if` tests are the compiler's. */
const readConditionalCode: Rule = (node, read) => {
  read.dismiss(node.get('condition'));
  read.visitChildren(node, node.get('condition'));
};

export const STATEMENT_RULES: Rules = {
  ...forTypes('block for_statement using_statement fixed_statement catch_clause', readBlock),
  variable_declaration: readLocals,
  foreach_statement: readForEach,
  switch_statement: readSwitch,
  catch_declaration: (node, read) =>
    declareNames(node.get('name'), UNKNOWN, read, readDeclaredType(node.get('type'), read)),
  return_statement: (node, read) =>
    node.children.length > 2 ? read.returns(readOperands(node, read)[0] ?? UNKNOWN) : undefined,
  yield_statement: (node, read) => read.returns(read.literal('ArrayOf', ...readOperands(node, read))),
  labeled_statement(node, read) {
    read.dismiss(node.first);
    read.visitChildren(node, node.first);
  },
  goto_statement: (node, read) => (node.has('case') ? read.visitChildren(node) : read.dismiss(node)),
  ...forTypes('preproc_if preproc_elif', readConditionalCode),
  ...forTypes(
    `preproc_region preproc_endregion preproc_pragma preproc_nullable preproc_define preproc_undef preproc_line
    preproc_error preproc_warning shebang_directive`,
    dismiss,
  ),
};
