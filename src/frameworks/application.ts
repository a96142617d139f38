/** Asks the frameworks that a repository uses. */
import { memoizeWeakly } from '../base/collections.js';
import { errorMessage } from '../base/errors.js';
import { foldersAbove, foldersHolding } from '../base/paths.js';
import type { ApplicationPart, ApplicationParts } from '../model/application.js';
import type { FileRole, Index, IndexedFile } from '../model/repository.js';
import { redactSecrets } from '../secrets/secrets.js';
import { answerInRounds, ifRead, type SemanticContext } from '../semantic/program.js';
import type { Finder, FrameworkEntry, Project } from './framework.js';
import { withLimitedLookups } from './reading/declarations.js';
import { FRAMEWORKS } from './registry.js';

export interface Scope {
  /** Also looks in tests and examples. */
  all?: boolean;
  /** Is told of a finder that failed, and the answer is then that of the others. Without it, the question fails. */
  onFault?(framework: string, error: unknown): void;
}

interface Findings<Part extends ApplicationPart> {
  found: ApplicationParts[Part][];
  /** By the framework's name. */
  faults: Map<string, unknown>;
}

interface Active {
  entry: FrameworkEntry;
  files: readonly IndexedFile[];
}

const foldersWithCode = memoizeWeakly((index: Index) => {
  const files = [...index.files.values()];
  const holding = (...roles: FileRole[]): Set<string> =>
    foldersHolding(files.filter(({ role }) => roles.includes(role)).map(({ path }) => path));
  return { own: holding('source'), others: holding('test', 'example', 'vendored') };
});

/** A manifest is config wherever it lies, so the code around it has to tell that it belongs to an example. */
function isConfigOfOthers(index: Index, { role, path }: IndexedFile): boolean {
  if (role !== 'config') return false;
  const { own, others } = foldersWithCode(index);
  const nearest = foldersAbove(path).find((folder) => own.has(folder) || others.has(folder));
  return !own.has(nearest ?? '');
}

/** Nobody writes a script this long. It is a library that was bundled, in which every common word can be found. */
const LONGEST_WRITTEN_SCRIPT = 500_000;

function isInScope(index: Index, file: IndexedFile, { all }: Scope): boolean {
  if (file.language === 'javascript' && file.size > LONGEST_WRITTEN_SCRIPT) return false;
  const role = isConfigOfOthers(index, file) ? 'example' : file.role;
  return role === 'test' || role === 'example' ? all === true : role !== 'fixture' && role !== 'vendored';
}

/** For a question to which frameworks only add: one that fails must not cost the rest of the answer. A build reports it. */
export const TOLERANT: Scope = { onFault() {} };

function isInInlineTests({ symbols }: IndexedFile, found: object): boolean {
  const line = 'line' in found ? Number(found.line) : 0;
  return symbols.some((symbol) => symbol.folded && symbol.line <= line && line <= symbol.endLine);
}

export function faultMessage(part: string, framework: string, error: unknown): string {
  return redactSecrets(`The ${part} of ${framework} are left out, because reading them failed: ${errorMessage(error)}`);
}

/** The frameworks that can answer a question here, with the files that use each. */
export function frameworksFor(index: Index, part: ApplicationPart, scope: Scope = {}): Active[] {
  return FRAMEWORKS.filter(({ parts }) => parts.includes(part))
    .map((entry) => ({ entry, files: entry.filesIn(index).filter((file) => isInScope(index, file, scope)) }))
    .filter(({ files }) => files.length > 0);
}

type Runner = <Result>(find: (project: Project) => Result, project: Project) => Result;

/** The routes of every framework may stand under a path from the configuration. */
async function runnerFor(part: ApplicationPart, active: readonly Active[]): Promise<Runner> {
  if (part !== 'routes' || active.length === 0) return (find, project) => find(project);
  return (await import('./routing/base-paths.js')).withDefaultPaths;
}

async function findAll<Part extends ApplicationPart>(
  context: SemanticContext,
  part: Part,
  scope: Scope,
): Promise<Findings<Part>> {
  const { index, workspace } = context;
  const active = frameworksFor(index, part, scope);
  const modules = await Promise.all(active.map(({ entry }) => entry.load()));
  const run = await runnerFor(part, active);
  // A finder that asks for no code would give the same in every round.
  const settled = new Map<FrameworkEntry, ReturnType<Finder<Part>>>();
  const faults = new Map<string, unknown>();
  const attempt = (entry: FrameworkEntry, find: () => ReturnType<Finder<Part>>): ReturnType<Finder<Part>> => {
    try {
      return faults.has(entry.name) ? [] : withLimitedLookups(() => ifRead([], find));
    } catch (error) {
      faults.set(entry.name, error);
      return [];
    }
  };
  const found = await answerInRounds(context, (program) =>
    active.flatMap(({ entry, files }, at) => {
      const find = modules[at]?.framework[part] as Finder<Part>;
      let readsCode = false;
      const results =
        settled.get(entry) ??
        attempt(entry, () =>
          run(find, {
            index,
            files,
            read: (file) => workspace.read(file) ?? '',
            units(wanted = files) {
              readsCode = true;
              return program.unitsOf(wanted);
            },
          }),
        );
      if (!readsCode) settled.set(entry, results);
      return results.map((result) => ({ ...result, framework: entry.name }) as unknown as ApplicationParts[Part]);
    }),
  );
  const inScope = found.filter((each) => {
    const file = index.files.get(each.path);
    return !file || (isInScope(index, file, scope) && (scope.all || !isInInlineTests(file, each)));
  });
  return { found: inScope, faults };
}

const knownParts = memoizeWeakly((_index: Index) => new Map<string, Promise<unknown>>());

/** As the frameworks give them: in no order, and perhaps with repeats. */
export async function findInApplication<Part extends ApplicationPart>(
  context: SemanticContext,
  part: Part,
  scope: Scope = {},
): Promise<readonly ApplicationParts[Part][]> {
  const known = knownParts(context.index);
  const key = `${part} ${scope.all === true}`;
  if (!known.has(key)) known.set(key, findAll(context, part, scope));
  const { found, faults } = (await known.get(key)) as Findings<Part>;
  for (const [framework, error] of faults) {
    if (!scope.onFault) throw error;
    scope.onFault(framework, error);
  }
  return found;
}
