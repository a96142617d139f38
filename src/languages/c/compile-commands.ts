/** The include folders that a compilation database gives each file. */
import { posix } from 'node:path';
import { tally } from '../../base/collections.js';
import { childOf, folderOf, resolveFrom } from '../../base/paths.js';
import { listAt, parseJson, stringAt, stringsAt } from '../common/manifest.js';
import type { Repository } from '../language.js';

const DATABASE = 'compile_commands.json';
/** Where builds usually leave it. These folders are ignored, so they cannot be listed. */
const BUILD_FOLDERS = [
  '',
  'build',
  'builddir',
  '_build',
  'out',
  'build/debug',
  'build/Debug',
  'build/release',
  'build/Release',
  'cmake-build-debug',
  'cmake-build-release',
];
const INCLUDE_FLAG = /(?:^|[\s"'=])(?:-I|-iquote|-isystem|-idirafter|\/I)\s*(?:"([^"\n]+)"|([^\s"']+))/g;

/** The folders that the `-I` and like flags of a command name, in order. */
export function includeFlags(command: string): string[] {
  return [...command.matchAll(INCLUDE_FLAG)].map((match) => (match[1] ?? match[2]) as string);
}

function absolute(directory: string, path: string): string {
  const plain = (text: string): string => text.replaceAll('\\', '/').replace(/^[A-Za-z]:/, '');
  return posix.resolve('/', plain(directory), plain(path));
}

/** Where the repository's root was on the machine that built it: what precedes the longest ending that is a file here. */
function rootOf(file: string, repository: Repository): string[] {
  for (let slash = 0; slash >= 0; slash = file.indexOf('/', slash + 1)) {
    if (repository.has(file.slice(slash + 1))) return [file.slice(0, slash + 1)];
  }
  return [];
}

function readDatabase(path: string, repository: Repository, folders: Map<string, string[]>): void {
  const entries = listAt(parseJson(repository.read(path))).map((entry) => {
    const stated = stringAt(entry, 'directory') ?? '.';
    const directory = /^(?:[/\\]|[A-Za-z]:)/.test(stated) ? stated : (resolveFrom(folderOf(path), stated) ?? '');
    const quoted = stringsAt(entry, 'arguments').map((argument) =>
      argument.includes(' ') ? argument.replace(/^(-I)?(.*)$/s, '$1"$2"') : argument,
    );
    const flags = includeFlags(stringAt(entry, 'command') ?? quoted.join(' '));
    return { file: absolute(directory, stringAt(entry, 'file') ?? ''), directory, flags };
  });
  const root = tally(entries.flatMap(({ file }) => rootOf(file, repository)))[0]?.[0];
  if (root === undefined) return;
  const inside = (place: string): string[] => (`${place}/`.startsWith(root) ? [place.slice(root.length)] : []);
  for (const { file, directory, flags } of entries) {
    const searched = flags.flatMap((flag) => inside(absolute(directory, flag)));
    for (const source of inside(file)) if (!folders.has(source)) folders.set(source, searched);
  }
}

/** By the path of each compiled file. */
export function compiledIncludeFolders(repository: Repository): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  const usual = BUILD_FOLDERS.map((folder) => childOf(folder, DATABASE));
  for (const path of new Set([...usual, ...repository.named(DATABASE)])) readDatabase(path, repository, folders);
  return folders;
}
