import { extractFacts } from '../../src/extract/facts.js';
import type { CodeSymbol } from '../../src/model/symbols.js';

function outline({ signature, members }: CodeSymbol): string {
  return members.length === 0 ? signature : `${signature} {${members.map(outline).join('; ')}}`;
}

/** A file's signatures on one line, with members in braces, so that namesakes show apart. */
export async function outlineOf(path: string, text: string): Promise<string> {
  return (await extractFacts(path, text)).symbols.map(outline).join('; ');
}
