import { anyOf, blank, C_SYNTAX, heredoc } from '../../syntax/masking.js';
import { firstSentence } from '../common/prose/sentence.js';
import type { Language } from '../language.js';
import { importsBy, pathEcosystem, rule, syntaxOf } from './rules.js';

/** POD, and the data after the program. Their prose has lines that start with `use` or `package`. */
const NOT_CODE = /(?<![^\n])(?:=[a-z][\s\S]*?(?:\n=cut|$)|__(?:END|DATA)__\b[\s\S]*)/g;

/** POD's `NAME` section reads `Some::Module - what it is for`. */
function purposeIn(text: string): string | undefined {
  const purpose = /^=head1 NAME\n{1,3}[^\n]{1,200}? -{1,2} (.+(?:\n.+){0,3})/m.exec(text)?.[1];
  return purpose && firstSentence(purpose.slice(0, 500).replace(/\b[BCFIL]<([^<>]*)>/g, '$1'));
}

const perlCode: Language = {
  name: 'perl',
  extensions: ['.pl', '.pm', '.t', '.psgi'],
  interpreters: ['perl'],
  syntax: syntaxOf('#', undefined, anyOf(/\$[#'"]/, heredoc(/<<~?/), C_SYNTAX.string)),
  fallback: {
    definitions: [
      { ...rule('type', /^(?:package|class)\s+(?<name>[\w:]+)\s*(?:[;{:]|v?\d|$)/), opensNamespace: true },
      rule('function', /^(?:sub|method)\s+(?<name>[\w:]+)\s*(?:[;{:(]|$)/),
    ],
    exported: (name) => !name.startsWith('_'),
    imports: importsBy(/^[ \t]*(?:use|require)\s+(?:(?:parent|base)\s+(?:qw.\s*|['"]))?([A-Z][\w:]*)/gm),
  },
  ecosystem: pathEcosystem({
    pathsOf: (specifier) => [`${specifier.replaceAll('::', '/')}.pm`],
    roots: ['lib', '.'],
    hasModuleTrees: true,
    packageOf: (specifier) => specifier,
  }),
};

export const perl: Language = {
  ...perlCode,
  delegate: (text) => ({
    language: perlCode,
    text: text.replace(NOT_CODE, blank),
    finish(facts) {
      facts.about = purposeIn(text) ?? facts.about;
    },
  }),
};
