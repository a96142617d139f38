import type { FileFacts } from '../../model/facts.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { hasModifier } from '../../model/symbols.js';
import { wordedBy } from '../common/namespaces/head.js';
import { settleExtensions } from '../common/namespaces/members.js';
import { codeOf } from '../common/namespaces/uses.js';
import { asStatic } from '../common/static-members.js';
import type { Fallback, Language, ParsedFile } from '../language.js';
import { KOTLIN_SCOPING } from './code/kotlin/scoping.js';
import { jvmEcosystem } from './ecosystem.js';
import { finishFile, HEADER_STATEMENT, importsIn, packagesIn, withDoc } from './header.js';
import { KOTLIN_REPAIRS, prepareKotlin } from './kotlin-repairs.js';
import { describeKotlin, KOTLIN_STYLE, KOTLIN_SYNTAX } from './kotlin-wording.js';
import { packageLevelReferences, templateExpressions } from './uses.js';

/** Callers reach the members of a companion with no name through its class. */
function withoutCompanions(symbols: readonly CodeSymbol[]): CodeSymbol[] {
  return symbols.flatMap((symbol) => {
    const members = withoutCompanions(symbol.members);
    const isPlainCompanion = hasModifier(symbol, 'companion') && symbol.name === 'Companion' && !symbol.bases;
    return isPlainCompanion ? members.map(asStatic) : { ...symbol, members };
  });
}

function finish(facts: FileFacts, { path, source }: ParsedFile): void {
  const code = codeOf(source, KOTLIN_SYNTAX, templateExpressions);
  facts.symbols = settleExtensions(withoutCompanions(facts.symbols));
  finishFile(facts, path, code);
  facts.imports = importsIn(code);
  facts.references = packageLevelReferences(code.replace(HEADER_STATEMENT, ''));
  facts.entry = /^(?:(?:public|suspend) )*fun main\(|@JvmStatic\s+fun main\(/m.test(code) || undefined;
  // The class under which Java sees the file's top-level functions.
  const facade = /^@file:JvmName\("(\w+)"\)/m.exec(source)?.[1];
  if (facade) facts.exportAliases = { [facade]: '*' };
}

const LEAD = String.raw`^(?:@[\w.:]+(?:\([^()]*\))? +)*(?:[a-z]+ +)*`;
const RECEIVER = String.raw`(?:<[^()]*?> *)?(?:[\w.]+(?:<[^()]*>)?\??\.)?`;

const fallback: Fallback = {
  definitions: [
    { kind: 'enum', pattern: new RegExp(`${LEAD}enum class +(?<name>\\w+)`) },
    { kind: 'interface', pattern: new RegExp(`${LEAD}interface +(?<name>\\w+)`) },
    { kind: 'class', pattern: new RegExp(`${LEAD}(?:class|object) +(?<name>\\w+)`) },
    { kind: 'function', pattern: new RegExp(`${LEAD}fun +${RECEIVER}(?<name>\\w+) *\\(`) },
    { kind: 'field', pattern: new RegExp(`(?!private )${LEAD}va[lr] +${RECEIVER}(?<name>\\w+)`), within: 'type' },
    { kind: 'variable', pattern: new RegExp(`(?!private )${LEAD}va[lr] +${RECEIVER}(?<name>\\w+)`), within: 'file' },
  ],
  ...wordedBy(KOTLIN_STYLE),
  imports: importsIn,
  namespaces: packagesIn,
};

export const kotlin: Language = {
  name: 'kotlin',
  extensions: ['.kt', '.kts'],
  interpreters: ['kotlin'],
  syntax: KOTLIN_SYNTAX,
  grammar: {
    wasm: 'kotlin',
    loadCodeRules: async () => (await import('./code/kotlin/index.js')).kotlinCode,
    queries: ['kotlin'],
    baselineOnly: true,
    prepare: prepareKotlin,
    repairs: KOTLIN_REPAIRS,
    describe: withDoc(describeKotlin),
    finish,
  },
  fallback,
  ecosystem: jvmEcosystem,
  scoping: KOTLIN_SCOPING,
};
