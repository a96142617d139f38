import { groupBy, tally } from '../../base/collections.js';
import { folderOf, nameOf, resolveFrom } from '../../base/paths.js';
import type { SourceFile } from '../../model/repository.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';

/** A fixed path below a variable, as in `${APP_HOME?}/lib/log.sh`. */
const BELOW_VARIABLE = /^\$(?:(\w+)|\{(\w+)(?::?\?[^}]*)?\})\/([\w .+/-]+)$/;
/** One file of the right name may be chance. */
const FEWEST_AGREEING_PATHS = 2;

interface VariablePath {
  variable: string;
  path: string;
}

function variablePathOf(specifier: string): VariablePath | undefined {
  const [, plain, braced, path] = BELOW_VARIABLE.exec(specifier) ?? [];
  return path === undefined ? undefined : { variable: plain ?? braced ?? '', path };
}

/** The one folder that holds more than half of these paths. */
function folderHolding(paths: readonly string[], repository: Repository): string | undefined {
  const foldersWith = (path: string): string[] =>
    repository
      .named(nameOf(path))
      .filter((file) => `/${file}`.endsWith(`/${path}`))
      .map((file) => file.slice(0, -path.length).replace(/\/$/, ''));
  const [[folder, count] = ['', 0], runnerUp] = tally(paths.flatMap(foldersWith));
  return count >= FEWEST_AGREEING_PATHS && count > paths.length / 2 && count !== runnerUp?.[1] ? folder : undefined;
}

/** The folder that each variable which is set elsewhere stands for, where its uses show it. */
function variableFolders(files: readonly SourceFile[], repository: Repository): Map<string, string | undefined> {
  const uses = files.flatMap(({ imports }) => imports.flatMap(({ specifier }) => variablePathOf(specifier) ?? []));
  return new Map(
    [...groupBy(uses, ({ variable }) => variable)].map(([variable, group]) => [
      variable,
      folderHolding([...new Set(group.map(({ path }) => path))], repository),
    ]),
  );
}

export const bashEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const folders = variableFolders(files, repository);

    function belowVariable(specifier: string): string | undefined {
      const use = variablePathOf(specifier);
      const folder = use && folders.get(use.variable);
      return use && folder !== undefined ? resolveFrom(folder, use.path) : undefined;
    }

    return (file) => {
      const resolution: Resolution = { links: [], external: [], unresolved: [] };
      const folder = folderOf(file.path);
      const starts: Record<string, string[]> = { script: [folder], top: [''], working: [folder, ''] };
      for (const { specifier, form = '', lazy } of file.imports) {
        const paths = starts[form]?.map((start) => resolveFrom(start, specifier)) ?? [belowVariable(specifier)];
        const target = paths.find((path) => path !== undefined && repository.has(path));
        if (target) resolution.links.push({ target, name: '*', reexport: !lazy || undefined, lazy });
        else resolution.unresolved.push(specifier);
      }
      return resolution;
    };
  },
};
