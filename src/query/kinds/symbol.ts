import { formatCount } from '../../base/text.js';
import { rangesOf } from '../../semantic/targets.js';
import type { Query } from '../query.js';
import { sourceReader } from '../source.js';
import { symbolsNamed } from '../symbols.js';

export const query: Query<'symbol'> = {
  find(context, { subject, source, limit }) {
    const targets = symbolsNamed(context, subject);
    const sourceOf = sourceReader(context);
    const results = targets.slice(0, limit).map((target) => {
      const { path, qualifiedName } = target;
      const { name, kind, signature, line, endLine, exported, doc, summary, alsoAt } = target.symbol;
      const definition = { path, name, qualifiedName, kind, signature, line, endLine, exported, alsoAt };
      return { ...definition, doc: doc ?? summary, source: source ? sourceOf(target) : undefined };
    });
    const note = `${formatCount(targets.length)} symbols have this name. Choose one with path:name.`;
    return { results, total: targets.length, note: targets.length > 1 ? note : undefined };
  },
  rows: (result) => [
    {
      path: result.path,
      lines: rangesOf(result).map(({ line, endLine }) => (line === endLine ? line : `${line}-${endLine}`)),
      kind: result.kind,
      name: result.qualifiedName,
      signature: result.signature,
      doc: result.doc,
    },
  ],
};
