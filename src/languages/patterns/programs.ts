/** Programming languages that have no grammar here. */

import { anyOf, blankComments, C_SYNTAX, HASH_SYNTAX } from '../../syntax/masking.js';
import { declarationHead, parametersIn } from '../common/declaration.js';
import type { Language } from '../language.js';
import { perl } from './perl.js';
import { BY_RELATIVE_PATH, DOUBLE_QUOTED, importsBy, pathEcosystem, rewritten, rule, syntaxOf } from './rules.js';
import { zig } from './zig.js';

const r: Language = {
  name: 'r',
  extensions: ['.r'],
  interpreters: ['Rscript'],
  syntax: { ...HASH_SYNTAX, lineComments: ["#'", '#'] },
  fallback: {
    definitions: [
      rule('function', /^`?(?<name>[\w.]+)`?\s*(?:<-|=)\s*(?:function|\\)\s*\(/),
      rule('class', /^(?<name>[\w.]+)\s*<-\s*(?:R6::)?(?:R6Class|setRefClass|setClass)\(/),
    ],
    signature: (declaration, { name, kind }) =>
      kind === 'class' ? `class ${name}` : name + parametersIn(declaration, HASH_SYNTAX),
    exported: (name) => !name.startsWith('.'),
    imports: importsBy(/\bsource\(\s*["']([^"'\n]+)["']/g),
  },
  ecosystem: pathEcosystem({ pathsOf: (specifier) => [specifier], roots: ['.'] }),
};

const solidity: Language = {
  name: 'solidity',
  extensions: ['.sol'],
  syntax: C_SYNTAX,
  fallback: {
    definitions: [
      rule('class', /^(?:abstract )?(?:contract|library)\s+(?<name>\w+)/),
      rule('interface', /^interface\s+(?<name>\w+)/),
      rule('struct', /^struct\s+(?<name>\w+)/),
      rule('type', /^(?:enum|event|error)\s+(?<name>\w+)/),
      rule('function', /^(?:function|modifier)\s+(?<name>\w+)/),
    ],
    imports: importsBy(/^import\s[^"';]{0,500}["'](\.[^"'\n]+)["']/gm),
  },
  ecosystem: BY_RELATIVE_PATH,
};

const HASKELL_SYNTAX = syntaxOf('--', ['{-', '-}'], DOUBLE_QUOTED);

/** A type signature often runs over several lines, and its first alone would tell a wrong type. */
function joinSignatures(text: string): string {
  return text.replace(/^[a-z_][\w']*\n? *::.*(?:\n +\S.*)*/gm, (signature) => {
    const lines = blankComments(signature, HASKELL_SYNTAX).split('\n');
    return lines.map((line) => line.trim()).join(' ') + '\n'.repeat(lines.length - 1);
  });
}

const haskell: Language = {
  name: 'haskell',
  extensions: ['.hs'],
  syntax: HASKELL_SYNTAX,
  fallback: {
    definitions: [
      rule('trait', /^class\s+(?:.*=>\s*)?(?<name>[A-Z]\w*)/),
      rule('type', /^(?:data|newtype|type)\s+(?<name>[A-Z]\w*)/),
      rule('function', /^(?<name>[a-z_][\w']*)\s*::/),
    ],
    signature: (declaration) => declarationHead(declaration.replace(/\swhere\b[\s\S]*/, ''), HASKELL_SYNTAX),
    imports: importsBy(/^import\s+(?:qualified\s+)?([A-Z][\w.]*)/gm),
  },
  ecosystem: pathEcosystem({
    pathsOf: (specifier) => [`${specifier.replaceAll('.', '/')}.hs`],
    roots: ['.', 'src', 'lib'],
    hasModuleTrees: true,
    packageOf: (specifier) => specifier.split('.', 2).join('.'),
  }),
};

const JULIA_SYNTAX = syntaxOf('#', ['#=', '=#'], anyOf(/"""[\s\S]*?(?:"""|$)/, DOUBLE_QUOTED));

const julia: Language = {
  name: 'julia',
  extensions: ['.jl'],
  syntax: JULIA_SYNTAX,
  fallback: {
    definitions: [
      rule('struct', /^(?:(?:Base\.)?@kwdef )?(?:mutable )?struct\s+(?<name>\w+)/),
      rule('type', /^abstract type\s+(?<name>\w+)/),
      rule('function', /^(?:function|macro)\s+(?:\w+\.)*(?<name>[\w!]+)/),
      rule('function', /^(?<name>[\w!]+)\((?:[^()]|\([^()]*\))*\)\s*=(?![=>])/),
      rule('constant', /^const\s+(?<name>\w+)/),
      rule('field', /^(?<name>\w+)::/, 'type'),
    ],
    signature(declaration, { name, kind }) {
      if (kind !== 'function' && kind !== 'method') return declarationHead(declaration, JULIA_SYNTAX);
      const result = /\)(::[\w.]+(?:\{\S*\})?)(?: where .*)?$/.exec(declaration)?.[1] ?? '';
      // A default ends only at a comma, so the `;` before keyword parameters is lent one.
      const parameters = parametersIn(declaration.replaceAll(';', ',;'), JULIA_SYNTAX).replaceAll(',;', ';');
      return `${declaration.startsWith('macro') ? '@' : ''}${name}${parameters}${result}`;
    },
    imports: importsBy(/^[ \t]*include\("([^"\n$]+)"\)/gm),
  },
  ecosystem: BY_RELATIVE_PATH,
};

const erlang: Language = {
  name: 'erlang',
  extensions: ['.erl', '.hrl'],
  syntax: syntaxOf('%'),
  fallback: {
    definitions: [
      rule('type', /^-(?:record\(|type |opaque )(?<name>\w+)/),
      rule('function', /^(?<name>[a-z]\w*)\(.*(?:->|\bwhen\b)/),
    ],
    // A clause's patterns may hold literal values, so only its name is kept.
    signature: (_, { name, kind }) => (kind === 'type' ? `type ${name}` : `${name}(…)`),
  },
};

const clojure: Language = {
  name: 'clojure',
  extensions: ['.clj', '.cljs', '.cljc'],
  syntax: syntaxOf(';', undefined, /\\.|"[^"\\]*(?:\\[\s\S][^"\\]*)*"?/),
  fallback: {
    definitions: [
      rule('function', /^\(def(?:n-?|macro|multi)\s+(?:\^(?:\{[^{}]*\}|[^\s{]+)\s+)*(?<name>[^\s()[\]^]+)/),
      rule('type', /^\(def(?:record|type|protocol)\s+(?<name>[^\s()[\]^]+)/),
      rule('constant', /^\(def(?:once)?\s+(?:\^(?:\{[^{}]*\}|[^\s{]+)\s+)*(?<name>[^\s()[\]^]+)/),
    ],
    signature: (_, { name, kind }) => (kind === 'function' ? `${name}(…)` : name),
    exported: (_, declaration) => !/^\(defn-|\^:private/.test(declaration),
  },
};

const ocaml: Language = {
  name: 'ocaml',
  extensions: ['.ml', '.mli'],
  syntax: { lineComments: [], blockComment: ['(*', '*)'], string: DOUBLE_QUOTED },
  fallback: {
    definitions: [
      rule('module', /^module\s+(?:type\s+)?(?<name>[A-Z]\w*)/),
      rule('type', /^(?:type\s+(?:'\w+\s+|\([^)]*\)\s+)?|exception\s+)(?<name>\w+)/),
      rule('function', /^(?:let|val|external)\s+(?:rec\s+)?(?!open\b)(?<name>[a-z][\w']*)(?!.*\bin$)/),
    ],
  },
};

const powershell: Language = {
  name: 'powershell',
  extensions: ['.ps1', '.psm1'],
  interpreters: ['pwsh'],
  syntax: syntaxOf('#', ['<#', '#>'], /"[^"\n]*"?|'[^'\n]*'?/),
  fallback: {
    definitions: [
      rule('class', /^class\s+(?<name>\w+)/i),
      rule('function', /^(?:function|filter)\s+(?:\w+:)?(?<name>[\w-]+)/i),
    ],
  },
};

const groovy: Language = {
  name: 'groovy',
  extensions: ['.groovy', '.gvy'],
  fileNames: ['Jenkinsfile'],
  syntax: C_SYNTAX,
  fallback: {
    definitions: [
      rule('class', /^(?:(?:public|abstract|final|static)\s+)*(?:class|interface|trait|enum)\s+(?<name>\w+)/),
      rule(
        'function',
        /^(?:(?:public|private|protected|static|final)\s+)*(?:def|void|int|boolean|[A-Z][\w<>[\]]*)\s+(?<name>\w+)\s*\(/,
      ),
    ],
  },
};

export const programLanguages: Language[] = [
  zig,
  perl,
  r,
  solidity,
  rewritten(haskell, joinSignatures),
  julia,
  erlang,
  clojure,
  ocaml,
  powershell,
  groovy,
];
