/** Trees that would expose anything quadratic. Each is made at any size. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '../support/scratch.js';

export interface Shape {
  name: string;
  size: number;
  /** What `query impact` is asked about, if not the function `f1`. */
  impact?: string;
  filesOf(size: number): [path: string, text: string][];
}

function times<Value>(count: number, make: (number: number) => Value): Value[] {
  return Array.from({ length: count }, (_, number) => make(number));
}

export const SHAPES: Shape[] = [
  {
    name: 'definitions in one file',
    size: 50_000,
    filesOf: (size) => [['m0.py', times(size, (at) => `def f${at}(a, b=1):\n    return f${at + 1}(a)\n`).join('')]],
  },
  {
    name: 'members of one class',
    size: 50_000,
    filesOf: (size) => [
      [
        'm0.ts',
        `export function f1() {}\nexport class Wide {\n${times(size, (at) => `  m${at}(a: number) { f1(); }\n`).join('')}}\n`,
      ],
    ],
  },
  {
    name: 'files in one folder',
    size: 50_000,
    filesOf: (size) => times(size, (at) => [`m${at}.py`, `from m1 import f1\ndef f${at}(): f1()\n`]),
  },
  {
    name: 'links in an import chain',
    size: 10_000,
    filesOf: (size) =>
      times(size, (at) => [`m${at}.ts`, `export * from './m${(at + 1) % size}';\nexport function f${at}() {}\n`]),
  },
  {
    // Its source and its edges grow with the square, so it is compared per megabyte like the rest.
    name: 'files that all use one another',
    size: 2000,
    // A function's impact here means resolving four million calls, which takes minutes.
    impact: 'm1.go',
    filesOf: (size) => [
      ['go.mod', 'module all\n'],
      ...times(size, (at): [string, string] => [
        `m${at}.go`,
        `package all\n\nfunc f${at}() {\n${times(size, (other) => `\tf${other}()\n`).join('')}}\n`,
      ]),
    ],
  },
];

export function writeShape(shape: Shape, size: number): string {
  const root = scratchFolder();
  for (const [path, text] of shape.filesOf(size)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}
