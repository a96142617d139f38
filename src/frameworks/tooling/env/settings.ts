/** The variables that files other than code name: templates of `.env`, config, containers and shell scripts. */
import type { EnvUse } from '../../../model/application.js';
import { countLineBreaks, lineBreaksOf } from '../../../syntax/positions.js';
import { lineFinder } from '../../../syntax/words.js';
import type { Source } from './candidates.js';

type Found = Omit<EnvUse, 'path'>;

/** Every system has these, so a script or an image that touches them says nothing about the project. */
const OF_THE_SYSTEM = /^(?:PATH|HOME|PWD|USER|SHELL|TERM|TMPDIR|LANG|LC_\w+|IFS|BASH\w*|OSTYPE|DEBIAN_FRONTEND)$/;

const TEMPLATE_LINE = /^[ \t]*(?:export +)?([A-Za-z_]\w*) *=|^#+ ?(?:export +)?([A-Z][A-Z\d_]+)=/gm;
/** `${A}`, `${A:-b}` and `${?A}`, Symfony's `%env(int:A)%`, Ruby's `ENV["A"]` and Prisma's `env("A")`. */
const PLACEHOLDER =
  /(?<!\$)\$\{(?:\?|env[:.])?([A-Z][A-Z\d_]+)[}:?-]|%env\([\w:.]{0,80}?(\w+)\)%|\b(?:ENV\[|ENV\.fetch[( ]|env\()\s*["'](\w+)["']/g;
const COMPOSE_ENTRY = /^["']?([A-Za-z_]\w*)["']?(?:[=:]|\s*$)/;
/** A quoted value may span lines, and no part of a value may be taken for a name. A Dockerfile escapes each break. */
const QUOTED_IN_TEMPLATE = /= *(?:"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`)/gs;
const QUOTED_IN_DOCKERFILE = /(?<!\\)"(?:[^"\\\n]|\\(?:\r\n|[^\r]))*"|(?<!\\)'(?:[^'\\\n]|\\(?:\r\n|[^\r]))*'/g;
const WITH_DEFAULT = /\$\{([A-Z][A-Z\d_]+):?[-=?]/g;
const SHELL_ASSIGNMENT = /\b([A-Z][A-Z\d_]+)=(?!"?\$\{\1\b)/g;

function matching(text: string, pattern: RegExp, kind: EnvUse['kind']): Found[] {
  const lineAt = lineFinder(text);
  return [...text.matchAll(pattern)].map((match) => ({
    name: match.slice(1).find(Boolean) as string,
    kind,
    line: lineAt(match.index),
  }));
}

function withoutComments(text: string): string {
  return text.replace(/^[ \t]*(?:#|\/\/).*/gm, '');
}

/** The keys under each `environment:`, as a map or a list. A line that is indented further than they are is part of a value. */
function setByCompose(text: string): Found[] {
  let blockIndent = Infinity;
  let entryMargin: number | undefined;
  return text.split('\n').flatMap((content, row) => {
    const indent = content.search(/[^\s-]/);
    if (indent < 0) return [];
    if (indent <= blockIndent) {
      blockIndent = /^\s*environment:/.test(content) ? indent : Infinity;
      entryMargin = undefined;
      return [];
    }
    const margin = content.search(/\S/);
    entryMargin ??= margin;
    const name = margin <= entryMargin && COMPOSE_ENTRY.exec(content.slice(indent))?.[1];
    return name ? { name, kind: 'set' as const, line: row + 1 } : [];
  });
}

function setByDockerfile(text: string): Found[] {
  const unquoted = text.replace(QUOTED_IN_DOCKERFILE, (value) => ' \\\n'.repeat(countLineBreaks(value)));
  let isContinued = false;
  return unquoted.split('\n').flatMap((content, row) => {
    const isEnv = isContinued || /^ENV\s/.test(content);
    isContinued = isEnv && (content.trimEnd().endsWith('\\') || content === '');
    if (!isEnv) return [];
    const names = /^ENV\s+(\w+)\s/.exec(content)?.slice(1) ?? content.match(/(?<=^|\s)[A-Za-z_]\w*(?==)/g) ?? [];
    return names.map((name) => ({ name, kind: 'set' as const, line: row + 1 }));
  });
}

function documentedByTemplate(text: string): Found[] {
  const unquoted = text.replace(QUOTED_IN_TEMPLATE, (value) => `=${lineBreaksOf(value)}`);
  return matching(unquoted, TEMPLATE_LINE, 'documented');
}

/** A shell's own variables look the same, so only one with a default that the script never assigns counts. */
function readByShell(text: string): Found[] {
  const found = matching(text, WITH_DEFAULT, 'read');
  const assigned = new Set(found.length > 0 ? [...text.matchAll(SHELL_ASSIGNMENT)].map(([, name]) => name) : []);
  return found.filter(({ name }) => !assigned.has(name));
}

const READERS: Readonly<Record<Exclude<Source, 'code' | 'template'>, (text: string) => Found[]>> = {
  config: (text) => matching(text, PLACEHOLDER, 'read'),
  compose: (text) => [...matching(text, PLACEHOLDER, 'read'), ...setByCompose(text)],
  dockerfile: setByDockerfile,
  shell: readByShell,
};

export function variablesInSettings(source: Exclude<Source, 'code'>, text: string): Found[] {
  if (source === 'template') return documentedByTemplate(text);
  return READERS[source](withoutComments(text)).filter(({ name }) => !OF_THE_SYSTEM.test(name));
}
