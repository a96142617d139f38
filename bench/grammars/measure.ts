/** Measures one build of one grammar. It runs as its own process, since a faulty build can corrupt the wasm runtime. */
import { Language, Parser } from 'web-tree-sitter';
import { type GrammarName, type GrammarPackage, grammarFile } from '../../scripts/grammar-sources.js';
import { sumOf } from '../../src/base/collections.js';
import { sampleFiles } from './sample-files.js';
import { SAMPLES } from './samples.js';

export interface Measurement {
  files: number;
  filesWithErrors: number;
  filesThatThrew: number;
  megabytesPerSecond: number;
  failedSamples: string[];
}

function parse(language: Language, text: string): 'clean' | 'errors' | 'threw' {
  try {
    const parser = new Parser().setLanguage(language);
    const tree = parser.parse(text);
    const outcome = tree?.rootNode.hasError === false ? 'clean' : 'errors';
    tree?.delete();
    parser.delete();
    return outcome;
  } catch {
    return 'threw';
  }
}

async function measure(grammar: GrammarName, source: GrammarPackage): Promise<Measurement> {
  await Parser.init();
  const language = await Language.load(grammarFile(grammar, source));
  const failedSamples = Object.entries(SAMPLES[grammar])
    .filter(([, text]) => parse(language, `${text}\n`) !== 'clean')
    .map(([feature]) => feature);
  const texts = sampleFiles(grammar);
  const start = process.cpuUsage();
  const outcomes = texts.map((text) => parse(language, text));
  const { user, system } = process.cpuUsage(start);
  return {
    files: texts.length,
    filesWithErrors: outcomes.filter((outcome) => outcome !== 'clean').length,
    filesThatThrew: outcomes.filter((outcome) => outcome === 'threw').length,
    megabytesPerSecond: sumOf(texts, (text) => Buffer.byteLength(text)) / (user + system),
    failedSamples,
  };
}

console.log(JSON.stringify(await measure(process.argv[2] as GrammarName, process.argv[3] as GrammarPackage)));
