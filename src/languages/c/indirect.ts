/** Headers that no search finds, because the build writes them or chooses one of several. */
import { folderOf, nameOf } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { Link, SourceFile } from '../../model/repository.js';
import { nearestAmong } from '../common/nearest.js';
import type { Repository } from '../language.js';
import { TEMPLATES } from './miscased.js';
import { isStandardHeader } from './standard-headers.js';

const QT_FORM = /^ui_(.+)\.h$/;
const AUTOCONF_HEADERS = /^[ \t]*A[CM]_CONFIG_HEADERS?\(\[?([^\])]{1,400})/gm;
const PLATFORM = /^(?:linux|darwin|mac(?:os)?|osx|ios|android|win(?:32|dows)?|posix|unix|\w*bsd|solaris)$/i;

function endsIn(path: string, ending: string): boolean {
  return `/${path}`.endsWith(`/${ending}`);
}

/** Each header that Autoconf writes, and the `configure.ac` that asks for it. */
function autoconfHeaders(repository: Repository): { header: string; script: string }[] {
  return repository
    .named('configure.ac')
    .flatMap((script) =>
      [...(repository.read(script) ?? '').matchAll(AUTOCONF_HEADERS)]
        .flatMap(([, list = '']) => list.trim().split(/\s+/))
        .map((item) => ({ header: item.replace(/:.*/, ''), script })),
    );
}

/** Whether these lie in folders side by side, as in `linux/` and `darwin/`. */
function arePerPlatform(headers: readonly string[]): boolean {
  const folders = headers.map(folderOf);
  const platforms = folders.filter((folder) => PLATFORM.test(nameOf(folder)));
  return platforms.length > 1 && new Set(folders.map(folderOf)).size === 1;
}

/** Links to a header's version for each platform, or to the file from which the build writes it. */
export function indirectLinker(repository: Repository): (fact: ImportFact, file: SourceFile) => Link[] {
  const configured = autoconfHeaders(repository);
  const endingIn = (ending: string): string[] =>
    repository.named(nameOf(ending)).filter((path) => endsIn(path, ending));

  function sourcesOf(specifier: string): string[] {
    const form = QT_FORM.exec(nameOf(specifier))?.[1];
    const templates = (form ? [`${form}.ui`] : TEMPLATES.map((suffix) => specifier + suffix)).flatMap(endingIn);
    if (templates.length > 0) return templates;
    return configured.filter(({ header }) => endsIn(header, specifier)).map(({ script }) => script);
  }

  return ({ specifier, form }, file) => {
    if (form && isStandardHeader(specifier)) return [];
    const versions = form ? [] : nearestAmong(endingIn(specifier))(file.path);
    if (arePerPlatform(versions)) return versions.map((target) => ({ target, name: '*' }));
    const sources = nearestAmong(sourcesOf(specifier))(file.path);
    return sources.length === 1 ? sources.map((target) => ({ target })) : [];
  };
}
