/** The shell text of the pre-commit hook. */
import { createHash } from 'node:crypto';
import { childOf } from '../base/paths.js';
import { blockText, findBlock, type Markers } from './block.js';
import { LAUNCHER_FILE } from './launcher.js';
import { appendLines, cutLines, splice } from './text-file.js';

function quoted(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Several roots of one repository can each have a block. */
function idOf(prefix: string): string {
  return prefix === '' ? 'root' : createHash('sha256').update(prefix).digest('hex').slice(0, 8);
}

function markersFor(prefix: string): Markers {
  return { start: `# optimo:start ${idOf(prefix)}`, end: `# optimo:end ${idOf(prefix)}` };
}

/**
 * The block stands first and runs the rest of its own file as a child. So an `exit` or `exec` there cannot skip the
 * map, a refusal there leaves the map alone, and what a formatter stages there is mapped.
 */
function bodyFor(prefix: string, isHusky: boolean): string {
  const launcher = quoted(`./${childOf(prefix, LAUNCHER_FILE)}`);
  const guard = `OPTIMO_HOOK_${idOf(prefix)}`;
  return `# Runs the rest of this hook, then maps what is staged and adds the map to the commit.
if [ "\${${guard}-}" != "$PWD" ] && [ -f ${launcher} ]; then
  case "\${0##*/}" in pre-commit*)
    ${guard}="$PWD" ${isHusky ? 'sh -e ' : ''}"$0" "$@" || exit
    built=$(node ${launcher} build --staged --json) || {
      echo 'optimo could not update the map. To commit without it: git commit --no-verify' >&2
      exit 1
    }
    map=${quoted(`./${childOf(prefix, '')}`)}$(node -p 'JSON.parse(process.argv[1]).output' "$built")
    if git check-ignore --quiet -- "$map"; then exit 0; fi
    git --literal-pathspecs add -- "$map" || exit
    # "git commit <path>" commits a temporary index, and keeps the real one in a lock file meanwhile.
    case "\${GIT_INDEX_FILE-}" in */next-index-*)
      GIT_INDEX_FILE="\${GIT_INDEX_FILE%/*}/index.lock" git --literal-pathspecs add -- "$map" ;;
    esac
    exit ;;
  esac
fi`;
}

export function isShellScript(bytes: Buffer): boolean {
  const [firstLine = ''] = bytes.toString('latin1', 0, 256).split('\n');
  return !bytes.includes(0) && (!firstLine.startsWith('#!') || /[/ ](?:ba|da|k|z|a)?sh(?:\s|$)/.test(firstLine));
}

export function putHookBlock(text: string, prefix: string, isHusky: boolean): string {
  const markers = markersFor(prefix);
  const block = blockText(markers, bodyFor(prefix, isHusky), '\n');
  const span = findBlock(text, markers);
  if (span) return splice(text, ...span, block);
  const shebang = /^#!.*\r?\n?/.exec(text)?.[0] ?? '';
  return appendLines(shebang, block, '\n') + text.slice(shebang.length);
}

export function removeHookBlock(text: string, prefix: string): string {
  const span = findBlock(text, markersFor(prefix));
  return span ? cutLines(text, ...span) : text;
}

/** What a hook that we made holds beside the block. It is the only record, since `.git` is not shared. */
export function newHookText(madeFolder: boolean): string {
  return `#!/bin/sh\n# \`optimo install --hook\` made this file${madeFolder ? ' and its folder' : ''}.\n`;
}

export function wrapperText(earlierHook: string): string {
  return `${newHookText(false)}earlier="$(dirname "$0")"/${quoted(earlierHook)}\nif [ -x "$earlier" ]; then "$earlier" "$@" || exit; fi\n`;
}
