/** The targets that `Package.swift` files declare. The manifest is a program, so only its literals are read. */

import { childOf, folderOf, nameOf, resolveFrom } from '../../base/paths.js';
import { endOfBrackets, findOutsideBrackets } from '../../syntax/brackets.js';
import { blankComments, blankLiterals } from '../../syntax/masking.js';
import type { Repository } from '../language.js';
import { SWIFT_SYNTAX } from './syntax.js';

export const MANIFEST = 'Package.swift';

const TARGET = /\.(?:target|executableTarget|testTarget|macro|plugin|systemLibrary)\s*\(\s*name:\s*"([^"\n]+)"/g;
const USUAL_FOLDERS = ['Sources', 'Source', 'src', 'srcs', 'Tests', 'Plugins'];
const LONGEST_TARGET = 8000;

export interface Target {
  /** As an `import` spells it. */
  name: string;
  folder: string;
}

/** Also one for a single version of the tools. */
export function isManifest(path: string): boolean {
  return /^Package(?:@.*)?\.swift$/.test(nameOf(path));
}

/** The `path:` of the call that opens after `start`, not that of any call inside it. */
function pathArgument(text: string, code: string, start: number): string | undefined {
  const open = code.indexOf('(', start);
  const call = code.slice(open, open + LONGEST_TARGET);
  const label = findOutsideBrackets(call.slice(1, endOfBrackets(call, 0, '()')), /\bpath:/g, '()');
  return label && /^path:\s*"([^"\n]*)"/.exec(text.slice(open + 1 + label.index))?.[1];
}

export function targetsOf(manifest: string, repository: Repository): Target[] {
  const root = folderOf(manifest);
  const text = blankComments(repository.read(manifest) ?? '', SWIFT_SYNTAX);
  const code = blankLiterals(text, SWIFT_SYNTAX);
  return [...text.matchAll(TARGET)].flatMap(({ 1: name = '', index }) => {
    const path = pathArgument(text, code, index);
    const places = path === undefined ? USUAL_FOLDERS.map((usual) => childOf(usual, name)) : [path];
    const folder = places
      .map((place) => resolveFrom(root, place))
      .find((each) => each !== undefined && repository.hasFolder(each));
    return folder === undefined ? [] : [{ name: name.replace(/\W/g, '_'), folder }];
  });
}

export function packageName(repository: Repository): string | undefined {
  return /\bPackage\(\s*name:\s*"([^"\n]+)"/.exec(repository.read(MANIFEST) ?? '')?.[1];
}
