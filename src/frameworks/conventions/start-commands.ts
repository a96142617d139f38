/** The files that a Dockerfile, a Procfile or a package's `start` script runs. */
import { folderOf, nameOf, resolveFrom, withoutExtension } from '../../base/paths.js';
import { parseJson, stringAt, valueAt } from '../../languages/common/manifest.js';
import type { Repository } from '../../languages/language.js';
import type { IndexedFile } from '../../model/repository.js';

const RUNNER =
  /^(?:node|nodemon|tsx|ts-node(?:-dev)?|bun|deno|pm2(?:-runtime)?|python[\d.]*|gunicorn|uvicorn|hypercorn|daphne|granian|fastapi|streamlit|ruby|php)$/;
/** The word after one of these is loaded first, and is not the program. */
const PRELOADING_FLAG = /^(?:-r|--require|--import|--loader|-c|--config|--watch-path|--ignore)$/;
const ENDINGS = ['.ts', '.js', '.mjs', '.cjs', '.mts', '.tsx', '/index.ts', '/index.js'];
const MODULE_ENDINGS = ['.py', '/__main__.py', '/__init__.py'];
const LONGEST_COMMAND = 1000;

/** Where the source of a word may lie. An image has the project in a folder of its own, and runs what was built. */
function pathsMeant(word: string): string[] {
  const parts = word.split('/').filter(Boolean);
  const written = word.startsWith('/') ? parts.map((_, at) => parts.slice(at).join('/')) : [word];
  const sources = written.map((path) => path.replace(/^(?:\.\/)?(?:dist|build|out|lib)\/(?:src\/)?/, 'src/'));
  const module = word.split(':', 1)[0]?.replaceAll('.', '/');
  return [
    ...written,
    ...sources.flatMap((path) => ENDINGS.map((ending) => withoutExtension(path) + ending)),
    ...MODULE_ENDINGS.flatMap((ending) => [module + ending, `src/${module}${ending}`]),
  ];
}

function fileMeant(word: string, folder: string, repository: Repository): string | undefined {
  const paths = pathsMeant(word).flatMap((path) => [resolveFrom(folder, path), resolveFrom('', path)]);
  return paths.find((path) => path !== undefined && repository.files.has(path));
}

function wordsOf(command: string): string[] {
  return command.slice(0, LONGEST_COMMAND).match(/[^\s"',[\]]+/g) ?? [];
}

/** Of several commands in a row, the last is the one that keeps running. */
function programRunBy(command: string, folder: string, repository: Repository): string[] {
  const words = wordsOf(command.split(/&&|;/).at(-1) ?? '');
  const runner = words.findIndex((word) => RUNNER.test(nameOf(word)));
  if (runner < 0) return [];
  const operands = words.filter(
    (word, at) => at > runner && !PRELOADING_FLAG.test(words[at - 1] ?? '') && word[0] !== '-',
  );
  return operands.flatMap((word) => fileMeant(word, folder, repository) ?? []).slice(0, 1);
}

/** An image often starts a shell script, which ends by handing over to the program. */
function withHandovers(command: string, folder: string, repository: Repository): string[] {
  const scripts = wordsOf(command).filter((word) => word.endsWith('.sh'));
  const texts = scripts.flatMap((word) => fileMeant(word, folder, repository) ?? []).map(repository.read);
  return [command, ...texts.flatMap((text) => text?.match(/^[ \t]*exec .*/gm) ?? [])];
}

/** A library's `start` script runs a server for its developers. */
function startScript(text: string): string[] {
  const manifest = text.includes('"start') ? parseJson(text) : undefined;
  if (['exports', 'module', 'files'].some((field) => valueAt(manifest, field))) return [];
  return ['start', 'start:prod'].flatMap((name) => stringAt(manifest, 'scripts', name) ?? []);
}

function commandsIn({ path, language }: IndexedFile, repository: Repository): string[] {
  const linesLike = (pattern: RegExp): string[] => repository.read(path)?.replaceAll('\\\n', ' ').match(pattern) ?? [];
  if (language === 'dockerfile') return linesLike(/^(?:CMD|ENTRYPOINT)\s.*/gm);
  if (nameOf(path) === 'Procfile') return linesLike(/^(?:web|worker):.*/gm);
  return nameOf(path) === 'package.json' ? startScript(repository.read(path) ?? '') : [];
}

export function startedByCommands(files: readonly IndexedFile[], repository: Repository): string[] {
  return files
    .filter(({ role }) => role === 'config')
    .flatMap((file) => {
      const folder = folderOf(file.path);
      return commandsIn(file, repository)
        .flatMap((command) => withHandovers(command, folder, repository))
        .flatMap((command) => programRunBy(command, folder, repository));
    });
}
