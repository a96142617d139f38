import { compareText } from '../base/collections.js';
import type { EnvUse } from '../model/application.js';
import { redactSecrets } from '../secrets/secrets.js';
import type { SemanticContext } from '../semantic/program.js';
import { findInApplication, type Scope } from './application.js';
import { mentionsOfVariables } from './tooling/env/mentions.js';

/** Of several for one line, the first stays. */
function inOrder(uses: readonly EnvUse[]): EnvUse[] {
  const distinct = new Map(uses.toReversed().map((use) => [`${use.name} ${use.path}:${use.line}`, use]));
  return [...distinct.values()]
    .map(({ name, kind, path, line }) => ({ name: redactSecrets(name), kind, path, line }))
    .sort(
      (left, right) =>
        compareText(left.name, right.name) || compareText(left.path, right.path) || left.line - right.line,
    );
}

/** The places that make a variable known: code, config, containers and templates of `.env`. In the order of the names. */
export async function envOf(context: SemanticContext, scope?: Scope): Promise<EnvUse[]> {
  return inOrder(await findInApplication(context, 'env', scope));
}

/** Adds what documents, workflows and other files say of the same variables. It reads them all, so a build does without it. */
export function withMentions(context: SemanticContext, uses: readonly EnvUse[]): EnvUse[] {
  if (uses.length === 0) return [];
  return inOrder([...uses, ...mentionsOfVariables(context, uses)]);
}
