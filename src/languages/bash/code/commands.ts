import { FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';

const NAME = /^[A-Za-z_][\w:.+@-]*$/;
/** These run their first argument as a line of code. */
const RUNS_CODE = /^(?:trap|eval)$/;
/** These take functions by name. */
const TAKES_FUNCTIONS = /^(?:time|coproc|compdef|add-zsh-hook|zle|autoload)$/;
/** Their words are prose, files or patterns. */
const TAKES_DATA =
  /^(?:echo|cd|source|\.|mkdir|rm|cp|mv|ln|cat|touch|chmod|grep|sed|tr|cut|git|set|setopt|unsetopt|shopt|zstyle)$/;
const COMMAND_START = /(?<=^\s{0,8}|[;&|(]\s{0,8})[A-Za-z_][\w:.+@-]*(?![^\s;&|)])/g;

function contentOf(node: SyntaxNode): Word {
  return /^(?:raw_)?string$/.test(node.type) ? { text: node.text.slice(1, -1), start: node.start + 1 } : node;
}

/** Whoever is given a word may run it, so it is a guess for each symbol of its name. */
function readPassedName(word: Word, read: CodeReader): void {
  read.member(UNKNOWN, word, 'method-reference');
}

function readCode(node: SyntaxNode, read: CodeReader): void {
  const { text, start } = contentOf(node);
  for (const { 0: name, index } of text.matchAll(COMMAND_START))
    read.name({ text: name, start: start + index }, 'call');
  if (node.type !== 'word') read.visit(node);
}

const readCommand: Rule = (node, read) => {
  const head = node.get('name')?.first;
  const name = head && contentOf(head);
  const command = name?.text ?? '';
  const given = node.all('argument');
  if (name && (head?.type === 'word' || NAME.test(command)))
    read.call(read.name(name), { arguments: [], spreads: true });
  else read.visit(head);
  read.visitAll(node.named.filter(({ field }) => field !== 'name' && field !== 'argument'));
  for (const [at, argument] of given.entries()) {
    const isName = argument.type === 'word' && NAME.test(argument.text);
    const isFunction =
      TAKES_FUNCTIONS.test(command) || (/^comp(?:lete|gen)$/.test(command) && given[at - 1]?.text === '-F');
    if (RUNS_CODE.test(command) && argument === given.find(({ text }) => text !== '--')) readCode(argument, read);
    else if (isName && isFunction) read.name(argument, 'method-reference');
    else if (isName && command === 'read') read.name(argument, 'write');
    else if (isName && !TAKES_DATA.test(command)) readPassedName(argument, read);
    else read.visit(argument);
  }
};

/** A word in a list or a variable may be run later, as a hook is. */
const readWord: Rule = (node, read) => {
  const isStored = node.parent?.type === 'array' || node.field === 'value';
  if (isStored && NAME.test(node.text) && node.parent?.type !== 'case_item') readPassedName(node, read);
  else read.dismiss(node);
};

export const COMMAND_RULES: Rules = {
  command: readCommand,
  function_definition(node, read) {
    read.declare('function', node.get('name'), { parent: FILE }, () => read.visitChildren(node, node.get('name')));
  },
  word: readWord,
  string_content(node, read) {
    read.dismiss(node);
    return read.text('string', node);
  },
  raw_string: (node, read) => read.text('string', contentOf(node)),
  ...forTypes(
    'number regex extglob_pattern test_operator heredoc_start heredoc_end heredoc_content ansi_c_string special_variable_name file_descriptor',
    dismiss,
  ),
};
