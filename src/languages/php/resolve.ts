import { appendTo, memoize } from '../../base/collections.js';
import { folderOf, resolveFrom } from '../../base/paths.js';
import type { SourceFile } from '../../model/repository.js';
import type { SymbolKind } from '../../model/symbols.js';
import { basesIn, soleNearestAmong } from '../common/declarers.js';
import { parseJson, stringAt } from '../common/manifest.js';
import { firstFile } from '../common/spelling.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';
import { createAutoloader, programsIn } from './composer.js';
import { lastSegment } from './imports.js';

const FORMS: Partial<Record<SymbolKind, string>> = { function: 'function', constant: 'const' };
/** The namespaces of PHP's own extensions. */
const BUILT_IN = /^(?:Random|Dom|Pdo|BcMath|FFI|Uri|PgSql|LDAP|FTP|IMAP)$/;
/** Composer writes these, so a checkout does not have them. */
const INSTALLED = /(?:^|\/)(?:vendor\/|autoload\.php$)/;

function keyOf(form: string, name: string): string {
  return `${form} ${name.toLowerCase()}`;
}

function declarationsIn(files: readonly SourceFile[]): { declarers: Map<string, string[]>; namespaces: Set<string> } {
  const declarers = new Map<string, string[]>();
  const namespaces = new Set<string>();
  for (const file of files) {
    // A bundle of many namespaces is no autoloader's target, and the facts do not say which symbol is in which.
    const declared = (file.namespaces?.length ?? 0) > 3 ? [] : (file.namespaces ?? ['']);
    for (const namespace of declared) {
      for (let end = namespace.length; end > 0; end = namespace.lastIndexOf('\\', end - 1))
        namespaces.add(namespace.slice(0, end));
      for (const { name, kind } of file.symbols)
        appendTo(declarers, keyOf(FORMS[kind] ?? 'class', namespace ? `${namespace}\\${name}` : name), file.path);
    }
  }
  return { declarers, namespaces };
}

function resolveInclude(specifier: string, from: string, repository: Repository, resolution: Resolution): void {
  // A bare path is tried beside the file and in the working folder.
  const roots = specifier.startsWith('./') ? [folderOf(from)] : [folderOf(from), ''];
  const target = firstFile(
    roots.flatMap((root) => resolveFrom(root, specifier) ?? []),
    repository,
  );
  if (target) resolution.links.push({ target, name: '*' });
  else if (!INSTALLED.test(specifier) && !specifier.startsWith('/')) resolution.unresolved.push(specifier);
}

export const phpEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const autoloader = createAutoloader(repository);
    const { declarers, namespaces } = declarationsIn(files);
    const finderOf = memoize((key: string) => {
      const [form = '', name = ''] = key.split(' ');
      const loaded = form === 'class' ? autoloader.pathsOf(name).filter(repository.has) : [];
      return soleNearestAmong(loaded.length > 0 ? [...new Set(loaded)] : (declarers.get(keyOf(form, name)) ?? []));
    });

    return (file) => {
      const resolution: Resolution = { links: [], external: [], unresolved: [] };
      const bases = basesIn(file);
      const link = (form: string, name: string, local: string): boolean => {
        const target = finderOf(`${form} ${name}`)(file.path);
        if (target)
          resolution.links.push({ target, local, name: lastSegment(name), lazy: !bases.has(local) || undefined });
        return target !== undefined;
      };
      for (const { specifier, form = 'class', alias = specifier } of file.imports) {
        if (form === 'file') resolveInclude(specifier, file.path, repository, resolution);
        else if (!link(form, specifier, alias) && specifier.includes('\\') && !namespaces.has(specifier)) {
          const vendor = specifier.slice(0, specifier.indexOf('\\'));
          // Packages share a vendor's prefix, so a claimed prefix alone does not make a name ours.
          const isOurs = autoloader.pathsOf(specifier).some((path) => repository.hasFolder(folderOf(path)));
          if (isOurs) resolution.unresolved.push(specifier);
          else if (!BUILT_IN.test(vendor)) resolution.external.push(vendor);
        }
      }
      for (const reference of file.references ?? []) {
        const [form = '', written = '', ...meanings] = reference.split(' ');
        meanings.some((name) => link(form, name, written));
      }
      return resolution;
    };
  },
  projectName: (repository) => stringAt(parseJson(repository.read('composer.json')), 'name'),
  entryPoints: programsIn,
};
