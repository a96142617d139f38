import type { FileFacts } from '../../model/facts.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { flattenSymbols } from '../../model/symbols.js';
import { UNNAMED_NAMESPACE } from './skeleton.js';

function withoutUnnamed(symbols: readonly CodeSymbol[]): CodeSymbol[] {
  return symbols.flatMap((symbol) => {
    if (symbol.kind !== 'module') return [symbol];
    const members = withoutUnnamed(symbol.members);
    return symbol.name === UNNAMED_NAMESPACE || members.length === 0 ? members : [{ ...symbol, members }];
  });
}

/** The namespace that a file is written in, though a `main` or a `std::hash` may stand beside it. */
function wrapperOf(level: readonly CodeSymbol[]): CodeSymbol | undefined {
  if (level.length === 1) return level.find((symbol) => symbol.kind === 'module');
  const total = flattenSymbols(level).length;
  return level.find(
    ({ kind, exported, members }) => kind === 'module' && exported && 2 * flattenSymbols(members).length >= total,
  );
}

/** Takes away the namespaces that wrap the file, and notes their name. */
export function flattenNamespaces(facts: FileFacts): void {
  const path: string[] = [];
  const outside: CodeSymbol[] = [];
  let level = withoutUnnamed(facts.symbols);
  for (let wrapper = wrapperOf(level); wrapper; wrapper = wrapperOf(level)) {
    path.push(wrapper.name);
    for (const symbol of level) if (symbol !== wrapper) outside.push(symbol);
    level = wrapper.members;
  }
  facts.symbols = outside.concat(level);
  if (path.length > 0) facts.namespaces = [path.join('::')];
}
