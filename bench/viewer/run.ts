/** How long the page of `optimo view` works on each action, for a generated tree. `--files <n>` sets its size. */
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { median } from '../support/measure.js';
import { runOptimo } from '../support/optimo.js';
import { scratchFolder } from '../support/scratch.js';
import { launchChromium } from './chromium.js';

const RUNS = 3;
const IMPORTS_A_FILE = 6;
const FUNCTIONS_A_FILE = 10;

/** A quarter of the files lie in one flat folder, and the rest in 25 folders of 20. */
function moduleOf(file: number): string {
  return file % 4 === 0 ? `flat.m${file}` : `p${file % 25}.s${Math.floor(file / 25) % 20}.m${file}`;
}

/** Imports go anywhere, so every folder imports every other and nearly all files are in one cycle. */
function writeTree(root: string, count: number): void {
  let seed = 1;
  const anyFile = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % count;
  };
  for (let file = 0; file < count; file++) {
    const imports = Array.from({ length: IMPORTS_A_FILE }, () => `import ${moduleOf(anyFile())}\n`);
    const functions = Array.from({ length: FUNCTIONS_A_FILE }, (_, n) => `def work_${file}_${n}(item, limit): ...\n`);
    const path = join(root, `${moduleOf(file).replaceAll('.', '/')}.py`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, [...imports, ...functions].join(''));
  }
}

const { values } = parseArgs({ options: { files: { type: 'string', default: '10000' } } });
const root = scratchFolder();
writeTree(root, Number(values.files));
const location = runOptimo(root, ['view', '--no-open']).trim();
console.log(`${values.files} files, a page of ${(statSync(location).size / 1e6).toFixed(1)} MB\n`);

const browser = await launchChromium();
const times = new Map<string, number[]>();
for (let run = 0; run < RUNS; run++) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
  const session = await page.context().newCDPSession(page);
  // The main thread's CPU time, which other work on the machine does not lengthen.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyTime = async (): Promise<number> => {
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? 0);
  };
  const press = (key: string) => (): Promise<void> => page.keyboard.press(key);
  const click = (selector: string) => (): Promise<void> => page.locator(selector).first().dispatchEvent('click');
  const actions: Record<string, () => Promise<unknown>> = {
    'Load the page': () => page.goto(pathToFileURL(location).href),
    'Select the largest folder': click('[data-id="flat/"]'),
    'Open it': click('[data-id="flat/"]'),
    'Enter the search box': press('/'),
    'Type a letter that every symbol has': press('w'),
    'Go to the first result': press('Enter'),
    Zoom: press('+'),
    'List the cycles': press('c'),
    'Isolate the largest': click('aside .row'),
    'Draw the treemaps': press('2'),
  };
  let before = 0;
  for (const [name, act] of Object.entries(actions)) {
    await act();
    const after = await busyTime();
    times.set(name, [...(times.get(name) ?? []), after - before]);
    before = after;
  }
  await page.close();
}
await browser.close();
console.log('| Action | ms |\n|---|---|');
for (const [name, taken] of times) console.log(`| ${name} | ${Math.round(median(taken))} |`);
