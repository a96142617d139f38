/** Programming languages that have no grammar here. */
import type { Language } from '../language.js';
import { compact } from '../shared/signature.js';
import { anyOf, C_SYNTAX, HASH_SYNTAX } from '../shared/syntax.js';
import { DOUBLE_QUOTED, importsBy, pathEcosystem, rule, syntaxOf } from './rules.js';

const BY_RELATIVE_PATH = pathEcosystem({ pathsOf: (specifier) => [specifier] });
const ZIG_SYNTAX = syntaxOf('//', undefined, anyOf(/\\\\[^\n]*/, C_SYNTAX.string));

const zig: Language = {
  name: 'zig',
  extensions: ['.zig'],
  syntax: ZIG_SYNTAX,
  fallback: {
    definitions: [
      rule('struct', /^(?:pub )?const (?<name>\w+) = (?:packed |extern )?(?:struct|union|opaque)\b/),
      rule('enum', /^(?:pub )?const (?<name>\w+) = (?:enum|error)\b/),
      rule('function', /^(?:(?:pub|export|extern|inline|"\w+") )*fn (?<name>\w+)/),
      rule('constant', /^pub (?:const|var) (?<name>\w+)/),
      rule('field', /^(?<name>\w+)(?::|,$| = )/, 'type'),
    ],
    signature(declaration, { name, kind }) {
      if (kind === 'struct' || kind === 'enum') return `${kind} ${name}`;
      const head = declaration.slice(declaration.search(new RegExp(`\\b${name}\\b`)));
      const isCallable = kind === 'function' || kind === 'method';
      return compact(head.split(isCallable ? /\s\{|;/ : /\s=\s|[,;]$/)[0] ?? name, ZIG_SYNTAX).replace(
        /\(self:[^,()]*,?/,
        '(',
      );
    },
    exported: (_, declaration) => /^(?:pub|export)\b|^\w+[:,]/.test(declaration),
    imports: importsBy(/@import\("([^"\n]+\.zig)"\)/g),
  },
  ecosystem: BY_RELATIVE_PATH,
};

const perl: Language = {
  name: 'perl',
  extensions: ['.pl', '.pm', '.t'],
  interpreters: ['perl'],
  syntax: syntaxOf('#', undefined, anyOf(/\n=[a-z]\w*[\s\S]*?(?:\n=cut|$)|\$[#'"]/, C_SYNTAX.string)),
  fallback: {
    definitions: [
      rule('type', /^(?:package|class)\s+(?<name>[\w:]+)/),
      rule('function', /^(?:sub|method)\s+(?<name>[\w:]+)/),
    ],
    exported: (name) => !name.startsWith('_'),
    imports: importsBy(/^[ \t]*(?:use|require)\s+(?:(?:parent|base)\s+(?:qw.\s*|['"]))?([A-Z][\w:]*)/gm),
  },
  ecosystem: pathEcosystem({
    pathsOf: (specifier) => [`${specifier.replaceAll('::', '/')}.pm`],
    roots: ['lib', '.'],
    packageOf: (specifier) => specifier,
  }),
};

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
    signature(declaration, { name, kind }) {
      const parameters = /\([^()]*(?:\([^()]*(?:\([^()]*\)[^()]*)*\)[^()]*)*\)/.exec(declaration)?.[0] ?? '(…)';
      return kind === 'class' ? `class ${name}` : name + compact(parameters, HASH_SYNTAX);
    },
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

const haskell: Language = {
  name: 'haskell',
  extensions: ['.hs'],
  syntax: syntaxOf('--', ['{-', '-}'], DOUBLE_QUOTED),
  fallback: {
    definitions: [
      rule('trait', /^class\s+(?:.*=>\s*)?(?<name>[A-Z]\w*)/),
      rule('type', /^(?:data|newtype|type)\s+(?<name>[A-Z]\w*)/),
      rule('function', /^(?<name>[a-z_][\w']*)\s*::/),
    ],
    imports: importsBy(/^import\s+(?:qualified\s+)?([A-Z][\w.]*)/gm),
  },
  ecosystem: pathEcosystem({
    pathsOf: (specifier) => [`${specifier.replaceAll('.', '/')}.hs`],
    roots: ['.', 'src', 'lib'],
    packageOf: (specifier) => specifier.split('.', 2).join('.'),
  }),
};

const julia: Language = {
  name: 'julia',
  extensions: ['.jl'],
  syntax: syntaxOf('#', ['#=', '=#'], anyOf(/"""[\s\S]*?(?:"""|$)/, DOUBLE_QUOTED)),
  fallback: {
    definitions: [
      rule('struct', /^(?:(?:Base\.)?@kwdef )?(?:mutable )?struct\s+(?<name>\w+)/),
      rule('type', /^abstract type\s+(?<name>\w+)/),
      rule('function', /^(?:function|macro)\s+(?:\w+\.)*(?<name>[\w!]+)/),
      rule('function', /^(?<name>[\w!]+)\([^=]*\)\s*=(?!=)/),
      rule('constant', /^const\s+(?<name>\w+)/),
      rule('field', /^(?<name>\w+)::/, 'type'),
    ],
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
      rule('function', /^\(def(?:n-?|macro|multi)\s+(?:\^\S+\s+)*(?<name>[^\s()[\]^]+)/),
      rule('type', /^\(def(?:record|type|protocol)\s+(?<name>[^\s()[\]^]+)/),
      rule('constant', /^\(def(?:once)?\s+(?:\^\S+\s+)*(?<name>[^\s()[\]^]+)/),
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
  extensions: ['.groovy'],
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
  haskell,
  julia,
  erlang,
  clojure,
  ocaml,
  powershell,
  groovy,
];
