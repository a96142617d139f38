/** Build constraints, which choose between the files that declare one name. */
import { nameOf } from '../../base/paths.js';

const UNIX = 'aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris'.split(' ');
const OTHER_SYSTEMS = 'js nacl plan9 wasip1 windows zos'.split(' ');
const SYSTEMS = [...UNIX, ...OTHER_SYSTEMS];
const ARCHITECTURES =
  '386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc ppc64 ppc64le riscv64 s390x sparc64 wasm'.split(' ');
const ALSO_SATISFIES: Record<string, string> = { android: 'linux', illumos: 'solaris', ios: 'darwin' };
const PLATFORM_SUFFIX = new RegExp(`(?:_(${SYSTEMS.join('|')}))?(?:_(${ARCHITECTURES.join('|')}))?(?:_test)?\\.go$`);
const TAG = /[\w.]+/g;
/** Every setting of the free tags is tried, so files with more of them are taken to be compatible. */
const MOST_FREE_TAGS = 5;

/** From the comments above the package clause. */
export function readConstraint(header: string): string | undefined {
  const modern = /^\/\/go:build (.{1,400})$/m.exec(header)?.[1];
  const legacy = /^\/\/ ?\+build (.{1,400})$/m.exec(header)?.[1];
  return modern?.trim() ?? legacy?.trim().replace(/\s+/g, '||').replaceAll(',', '&&');
}

/** The file's own expression together with what its name demands. Empty when it is always built. */
export function conditionOf(path: string, constraint: string | undefined): string {
  const [, system, architecture] = PLATFORM_SUFFIX.exec(nameOf(path)) ?? [];
  return [constraint && `(${constraint})`, system, architecture].filter(Boolean).join('&&');
}

function holds(expression: string, isSet: (tag: string) => boolean): boolean {
  // One entry for each open bracket: whether an earlier alternative holds, and whether the current one still does.
  const outer: { any: boolean; all: boolean; negated: boolean }[] = [];
  let group = { any: false, all: true, negated: false };
  for (const token of expression.match(/[\w.]+|[()!]|\|\|/g) ?? []) {
    if (token === '!') group.negated = !group.negated;
    else if (token === '||') group = { any: group.any || group.all, all: true, negated: false };
    else if (token === '(') {
      outer.push(group);
      group = { any: false, all: true, negated: false };
    } else {
      const value = token === ')' ? group.any || group.all : isSet(token);
      if (token === ')') group = outer.pop() ?? group;
      group.all &&= value !== group.negated;
      group.negated = false;
    }
  }
  return group.any || group.all;
}

/** Whether some platform and some set of tags make the expression true. */
export function isSatisfiable(expression: string): boolean {
  const tags = new Set(expression.match(TAG));
  const free = [...tags].filter((tag) => tag !== 'unix' && !SYSTEMS.includes(tag) && !ARCHITECTURES.includes(tag));
  if (free.length > MOST_FREE_TAGS) return true;
  // Of those that go unmentioned, one stands for all.
  const worthTrying = (names: string[]): string[] => {
    const unmentioned = names.find((name) => !tags.has(name));
    return names.filter((name) => tags.has(name) || name === unmentioned);
  };
  const settings = Array.from({ length: 2 ** free.length }, (_, bits) => free.filter((_, at) => bits & (1 << at)));
  const architectures = worthTrying(ARCHITECTURES);
  return [...worthTrying(UNIX), ...worthTrying(OTHER_SYSTEMS)].some((system) => {
    const implied = [system, ALSO_SATISFIES[system], UNIX.includes(system) && 'unix'];
    return architectures.some((architecture) =>
      settings.some((set) =>
        holds(expression, (tag) => tag === architecture || implied.includes(tag) || set.includes(tag)),
      ),
    );
  });
}
