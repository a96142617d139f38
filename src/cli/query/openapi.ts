import { plural } from '../../base/text.js';
import { openApiOf } from '../../query/application/openapi.js';
import type { Reply } from '../../query/ask.js';
import type { Terminal } from '../terminal.js';

export function printOpenApi({ results, omitted, note, context }: Reply<'routes'>, terminal: Terminal): void {
  const { document, skipped } = openApiOf(context.index.project, results);
  terminal.printJson(document);
  if (skipped > 0) terminal.note(`Left out: ${plural(skipped, 'route')} that OpenAPI cannot describe, such as RPCs.`);
  if (omitted > 0) terminal.warn(`${plural(omitted, 'more route')}. Raise --limit to see them.`);
  if (note) terminal.note(note);
}
