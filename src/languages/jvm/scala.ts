import type { FileFacts } from '../../model/facts.js';
import { wordedBy } from '../common/namespaces/head.js';
import { settleExtensions } from '../common/namespaces/members.js';
import { codeOf } from '../common/namespaces/uses.js';
import { markStaticMembers } from '../common/static-members.js';
import type { Fallback, Language, ParsedFile } from '../language.js';
import { SCALA_SCOPING } from './code/scala/scoping.js';
import { jvmEcosystem } from './ecosystem.js';
import { finishFile, HEADER_STATEMENT, packagesIn, withDoc } from './header.js';
import { SCALA_IMPORT, scalaImportsIn } from './scala-imports.js';
import { prepareScala, SCALA_REPAIRS } from './scala-repairs.js';
import { describeScala, SCALA_STYLE, SCALA_SYNTAX } from './scala-wording.js';
import { packageLevelReferences, templateExpressions } from './uses.js';

function finish(facts: FileFacts, { path, source }: ParsedFile): void {
  const code = codeOf(source, SCALA_SYNTAX, (literal) => (/^\w/.test(literal) ? templateExpressions(literal) : []));
  markStaticMembers(facts.symbols);
  facts.symbols = settleExtensions(facts.symbols);
  finishFile(facts, path, code);
  facts.imports = scalaImportsIn(code);
  facts.references = packageLevelReferences(code.replace(SCALA_IMPORT, '').replace(HEADER_STATEMENT, ''));
  facts.entry =
    /@main\s+def |\bdef main\(\w+: ?Array\[String\]|\bobject \w+ extends (?:IO|ZIO|Ox)?App/.test(code) || undefined;
}

const LEAD = String.raw`^(?:@[\w.]+(?:\([^()]*\))? +)*(?:[a-z]+(?:\[\w+\])? +)*`;

const fallback: Fallback = {
  definitions: [
    { kind: 'class', pattern: new RegExp(`${LEAD}class +(?<name>\\w+)`) },
    { kind: 'trait', pattern: new RegExp(`${LEAD}trait +(?<name>\\w+)`) },
    { kind: 'enum', pattern: new RegExp(`${LEAD}enum +(?<name>\\w+)`) },
    { kind: 'module', pattern: new RegExp(`${LEAD}object +(?<name>\\w+)`) },
    { kind: 'function', pattern: new RegExp(`${LEAD}def +(?<name>\\w+)(?![\\w=])`) },
    { kind: 'field', pattern: new RegExp(`${LEAD}va[lr] +(?<name>\\w+) *[:=]`), within: 'type' },
  ],
  ...wordedBy(SCALA_STYLE),
  imports: scalaImportsIn,
  namespaces: packagesIn,
};

export const scala: Language = {
  name: 'scala',
  extensions: ['.scala', '.sc'],
  interpreters: ['scala', 'scala-cli'],
  syntax: SCALA_SYNTAX,
  grammar: {
    wasm: 'scala',
    loadCodeRules: async () => (await import('./code/scala/index.js')).scalaCode,
    queries: ['scala'],
    prepare: prepareScala,
    repairs: SCALA_REPAIRS,
    describe: withDoc(describeScala),
    finish,
  },
  fallback,
  ecosystem: jvmEcosystem,
  scoping: SCALA_SCOPING,
};
