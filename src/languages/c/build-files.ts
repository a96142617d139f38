/** The include folders that build files name. Their languages are not run: only plain variables are followed. */
import { appendTo } from '../../base/collections.js';
import { folderOf, foldersAbove, resolveFrom } from '../../base/paths.js';
import type { Repository } from '../language.js';
import { includeFlags } from './compile-commands.js';

const OWN_FOLDER =
  /^(?:\$[({](?:CMAKE_CURRENT_(?:SOURCE|LIST)_DIR|CURDIR|srcdir|LOCAL_PATH)[)}]|(?:\$\(srctree\)\/)?\$\((?:src|obj)\))/;
const VARIABLE = /^\$[({]\w+[)}]/;
const MOST_VALUES = 200;

function cmakeFolders(text: string): string[] {
  const variables = new Map<string, string[]>();
  const folders: string[][] = [];
  const expand = (word: string): string[] => {
    const [, name = '', rest = ''] = /^\$\{(\w+)\}(.*)$/.exec(word) ?? [];
    return variables.get(name)?.map((value) => value + rest) ?? [word];
  };
  const commands = /\b(set|list|(?:target_)?include_directories)\s*\(([^()]*)\)/gi;
  for (const [, command = '', list = ''] of text.replace(/#.*/g, '').matchAll(commands)) {
    const words = (list.replaceAll('$<BUILD_INTERFACE:', ' ').match(/[^\s">;]+/g) ?? []).slice(0, MOST_VALUES);
    const valuesFrom = (start: number): string[] =>
      words
        .slice(start)
        .flatMap(expand)
        .filter((value) => value.length < 300)
        .slice(0, MOST_VALUES);
    const [first = '', second = ''] = words;
    if (/^set$/i.test(command)) variables.set(first, valuesFrom(1));
    else if (!/^list$/i.test(command)) folders.push(valuesFrom(/^target/i.test(command) ? 1 : 0));
    else if (first === 'APPEND')
      variables.set(second, [...(variables.get(second) ?? []), ...valuesFrom(2)].slice(0, MOST_VALUES));
  }
  return folders.flat();
}

/** Meson's `include_directories('a')`, Bazel's `includes = ["a"]` and the like in GN and GYP. */
function listedFolders(text: string): string[] {
  const lists = /\b(?:include_directories|includes|include_dirs)['"]?\s*[=:(][\s[]*((?:["'][^"'\n]*["'][\s,]*)+)/g;
  const listed = [...text.matchAll(lists)].flatMap(([, list = '']) => list.match(/[^\s"',]+/g) ?? []);
  return [...listed, ...includeFlags(text)];
}

const READERS: Record<string, (text: string) => string[]> = {
  'compile_flags.txt': includeFlags,
  'CMakeLists.txt': cmakeFolders,
  Makefile: includeFlags,
  GNUmakefile: includeFlags,
  'Makefile.am': includeFlags,
  'Makefile.in': includeFlags,
  Kbuild: includeFlags,
  'platformio.ini': includeFlags,
  'meson.build': listedFolders,
  BUILD: listedFolders,
  'BUILD.bazel': listedFolders,
  'BUILD.gn': listedFolders,
  'binding.gyp': listedFolders,
};

function locate(written: string, buildFile: string, repository: Repository): string | undefined {
  const path = written.replace(OWN_FOLDER, '.');
  const isRooted = VARIABLE.test(path);
  // Any other variable at the start stands for the top of a project, which is one of the folders above.
  const bases = isRooted ? foldersAbove(buildFile).reverse() : [folderOf(buildFile)];
  if (isRooted && /BINARY|BUILD|OBJ|OUT|PREFIX/i.test(VARIABLE.exec(path)?.[0] ?? '')) return undefined;
  if (isRooted && !path.includes('/') && !/SOURCE|SRC|TOP|ROOT/i.test(path)) return undefined;
  return bases
    .map((base) => resolveFrom(base, path.replace(VARIABLE, '.')))
    .find((folder) => folder !== undefined && repository.hasFolder(folder));
}

/** By the folder of the build file that names them. */
export function declaredIncludeFolders(repository: Repository): Map<string, string[]> {
  const declared = new Map<string, string[]>();
  for (const [name, read] of Object.entries(READERS)) {
    // The one at the root may be ignored.
    for (const path of new Set([name, ...repository.named(name)])) {
      for (const written of new Set(read(repository.read(path) ?? ''))) {
        const folder = locate(written, path, repository);
        if (folder !== undefined) appendTo(declared, folderOf(path), folder);
      }
    }
  }
  return declared;
}

export function nativeProjectName(repository: Repository): string | undefined {
  const nameIn = (file: string, pattern: RegExp): string | undefined => pattern.exec(repository.read(file) ?? '')?.[1];
  return (
    nameIn('CMakeLists.txt', /^[ \t]*project\s*\(\s*"?([\w.+-]+)/im) ??
    nameIn('meson.build', /^project\s*\(\s*'([\w.+-]+)/m) ??
    nameIn('configure.ac', /^AC_INIT\(\s*\[?([\w.+-]+)[\],]/m)
  );
}
