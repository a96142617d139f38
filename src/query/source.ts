/** Source text that may leave optimo. */
import { memoize } from '../base/collections.js';
import { redactSecrets } from '../secrets/secrets.js';
import { type Extent, rangesOf } from '../semantic/targets.js';
import type { QueryContext } from './context.js';

/** Gives a symbol's code. Each file is redacted whole, because a secret may start above the lines that are shown. */
export function sourceReader({ index, workspace }: QueryContext): (target: { path: string; symbol: Extent }) => string {
  const linesOf = memoize((path: string): string[] => {
    const file = index.files.get(path);
    return redactSecrets((file && workspace.read(file)) ?? '').split('\n');
  });
  return ({ path, symbol }) => {
    const parts: string[] = [];
    let shown = 0;
    for (const { line, endLine } of rangesOf(symbol).sort((left, right) => left.line - right.line)) {
      if (endLine <= shown) continue;
      const skipped = linesOf(path).slice(shown, line - 1);
      if (shown > 0 && skipped.length > 0) parts.push(skipped.some((text) => text.trim() !== '') ? '…' : '');
      parts.push(
        linesOf(path)
          .slice(Math.max(shown, line - 1), endLine)
          .join('\n'),
      );
      shown = endLine;
    }
    return parts.join('\n');
  };
}
