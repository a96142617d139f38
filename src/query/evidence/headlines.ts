/** What a reply says before its code, so that the reader need not search to be sure. */
import { truncate } from '../../base/text.js';
import type { DataModel, Route } from '../../model/application.js';
import { accountOf, type ShownLines } from './accounts.js';
import type { CallPath } from './call-path.js';
import type { Material } from './gather.js';

const LONGEST_MODEL = 300;

function callPathText({ from, to, hops }: CallPath): string {
  if (hops.length === 0) return `No chain of calls was found from ${from} to ${to}.`;
  return hops.map(({ target, guess }) => target.qualifiedName + (guess ? ' (may call)' : '')).join(' > ');
}

function routeText({ method, route, handler }: Route): string {
  return [method, route, handler?.qualifiedName ?? handler?.path].filter(Boolean).join(' ');
}

function modelText({ table, path, line, fields }: DataModel): string {
  return `${truncate([table, ...fields.map(({ name }) => name)].join(' '), LONGEST_MODEL)} (${path}:${line})`;
}

export function noteOn({ ranked, isWeak }: Material, offset: number): string | undefined {
  if (ranked.length === 0 && offset > 0) return `No matching file is left after offset ${offset}.`;
  if (ranked.length === 0) return 'No file has the words of this task. Try those that the code would use.';
  return isWeak ? 'A weak match: no file stands out. Try the words that the code would use.' : undefined;
}

export function headlinesOf(material: Material, shownIn: ShownLines): object {
  const { names, missing, callPath, routes, model, test } = material;
  const uses = [...names.map((each) => [each.key.name, accountOf(each, shownIn)]), ...missing].filter(
    ([, text]) => text,
  );
  return {
    ...(callPath && { calls: callPathText(callPath) }),
    ...(routes.length > 0 && { routes: [...new Set(routes.map(routeText))].join('; ') }),
    ...(model && { table: modelText(model) }),
    ...(uses.length > 0 && { uses: Object.fromEntries(uses) }),
    ...(test && { tests: test.path }),
  };
}
