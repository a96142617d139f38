import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { optimoProcess } from '../support/command.js';
import { repository } from '../support/repository.js';
import { HOSTILE, HOSTILE_NAMES, SHOP } from '../viewer/support.js';
import { useBrowser } from './support.js';

const MERMAID = fileURLToPath(new URL('node_modules/mermaid/dist/mermaid.min.js', import.meta.url));
const { newPage } = useBrowser();

const CASES = [
  ['hostile names', { ...HOSTILE, 'two\nlines.js': '' }, [], [...HOSTILE_NAMES, 'target.js', 'two lines.js']],
  [
    'a focused folder',
    SHOP,
    ['--focus', 'core'],
    ['api/2 files', 'core/orders.py', 'core/prices.py', 'db/2 files', 'tests/1 file'],
  ],
  ['no code', { 'README.md': '# Notes\n' }, [], []],
];

async function exported(files, format, flags) {
  return (await optimoProcess(repository(files), ['view', '--format', format, ...flags])).stdout;
}

test.each(CASES)('Graphviz draws %s with the labels as written', async (_, files, flags, labels) => {
  const { objects = [] } = JSON.parse(execFileSync('dot', ['-Tjson'], { input: await exported(files, 'dot', flags) }));
  const drawn = objects.map((node) => node._ldraw_.map(({ text = '' }) => text).join(''));
  expect(drawn.sort()).toEqual(labels.toSorted());
});

test.each(CASES)('Mermaid draws %s with the labels as written', async (_, files, flags, labels) => {
  const page = await newPage();
  await page.addScriptTag({ path: MERMAID });
  const draw = async (text) => {
    document.body.innerHTML = (await mermaid.render('diagram', text)).svg;
  };
  await page.evaluate(draw, await exported(files, 'mermaid', flags));
  expect((await page.locator('.node .nodeLabel').allTextContents()).sort()).toEqual(labels.toSorted());
});
