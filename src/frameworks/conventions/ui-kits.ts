/** Components that a tool such as shadcn copies into a project. */
import { groupBy } from '../../base/collections.js';
import { childOf, folderOf, isInside } from '../../base/paths.js';
import { parseJson, stringAt } from '../../languages/common/manifest.js';
import type { Repository } from '../../languages/language.js';
import type { IndexedFile } from '../../model/repository.js';

/** Where an alias such as `@/` or `$lib/` commonly leads. */
const ALIAS_ROOTS = ['', 'src', 'src/lib', 'app', 'resources/js', 'app/javascript', 'app/frontend', 'client/src'];
const KIT_FOLDER = /^(?:.*\/)?components\/(?:ui|ai-elements|magicui)(?=\/)/;
const PRIMITIVES = /^(?:@radix-ui\/|radix-|reka-ui|bits-ui|@base-ui|@chakra-ui\/|class-variance-authority)/;
/** Without a config, this share of a folder's files must wrap such a library. */
const TELLING_SHARE = 1 / 3;

function declaredFolders(config: string, repository: Repository): string[] {
  const settings = parseJson(repository.read(config));
  const components = stringAt(settings, 'aliases', 'components');
  const alias = stringAt(settings, 'aliases', 'ui') ?? (components && `${components}/ui`);
  const rest = alias?.replace(/^(?:@\w[\w-]*\/[\w-]+|[@~$#]\w*|\.)\/|\/$/g, '');
  if (!rest) return [];
  const folders = ALIAS_ROOTS.map((root) => childOf(folderOf(config), childOf(root, rest)));
  return folders.filter(repository.hasFolder).slice(0, 1);
}

function foldersThatWrapPrimitives(files: readonly IndexedFile[]): string[] {
  const wraps = ({ external }: IndexedFile): boolean => external.some((name) => PRIMITIVES.test(name));
  const inKits = files.filter(({ path }) => path.includes('components/'));
  return [...groupBy(inKits, ({ path }) => KIT_FOLDER.exec(path)?.[0])].flatMap(([folder, members]) =>
    folder && members.filter(wraps).length >= members.length * TELLING_SHARE ? folder : [],
  );
}

export function uiKitFiles(files: readonly IndexedFile[], repository: Repository): IndexedFile[] {
  const source = files.filter(({ role }) => role === 'source');
  const declared = repository.named('components.json').flatMap((config) => declaredFolders(config, repository));
  const folders = [...declared, ...foldersThatWrapPrimitives(source)];
  return source.filter(({ path }) => folders.some((folder) => isInside(path, folder)));
}
