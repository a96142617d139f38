import { decode } from '@toon-format/toon';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countTokens } from '../../src/tokens/count.js';
import { optimo } from '../support/command.js';
import { repository } from '../support/repository.js';
import { callGraphOf } from './calls-support.js';
import { open, PASSWORD } from './support.js';

const filler = (name, count) =>
  Array.from({ length: count }, (_, at) => `    ${name}_${at} = lookup(${at})\n`).join('');

const POND = {
  '.env.example': 'PORT=8000\nMAX_UPLOAD_SIZE=10\n',
  'pond/__init__.py': '',
  'pond/settings.py': `import os\n\nPORT = 8000\nMAX_UPLOAD_SIZE = int(os.environ["MAX_UPLOAD_SIZE"])\n`,
  'pond/photos.py': `from pond.settings import MAX_UPLOAD_SIZE

def megabytes(count):
    return count / 1e6

def store_photo(photo):
    password = "${PASSWORD}"
${filler('before', 120)}    if megabytes(len(photo)) > MAX_UPLOAD_SIZE:
        raise ValueError("The photo is too large to upload")
${filler('after', 120)}`,
  'pond/albums.py':
    'from pond.photos import store_photo\n\ndef fill_album(items):\n    for item in items:\n        store_photo(item)\n',
  'pond/web.py':
    'from pond.albums import fill_album\n\ndef post_album(request):\n    return fill_album(request.files)\n',
  'pond/tides.py': 'def high_water(day):\n    return day * 2\n',
  'web/form.ts': 'export function fits(bytes: number, config) {\n  return bytes <= config.maxUploadSize;\n}\n',
  'tests/test_photos.py': 'from pond.photos import store_photo\n\ndef test_small():\n    store_photo(b"")\n',
};

const toonOf = (text) => decode(text.split('\n\n--- ')[0]);

async function pond() {
  const { answer } = await callGraphOf(POND);
  return (task, options = {}) => answer('context', task, options);
}

test('shows the matching lines of a long function under its head, and all else that has the same name', async () => {
  const { text, results } = await (await pond())('A photo too large for the upload size should be shrunk', {
    budget: 900,
  });
  expect(results[0]).toMatchObject({
    path: 'pond/photos.py',
    name: 'store_photo',
    callers: expect.arrayContaining(['pond/albums.py:fill_album']),
  });
  expect(text).toMatch(
    /def store_photo\(photo\):\n(?:.*\n)*?… line \d+\n(?:.*\n)*? {4}if megabytes\(len\(photo\)\) > MAX/,
  );
  expect(text).not.toContain('before_60');
  for (const line of ['return count / 1e6', 'store_photo(item)', 'MAX_UPLOAD_SIZE=10', 'config.maxUploadSize'])
    expect(text).toContain(line);
  expect(toonOf(text)).toMatchObject({
    tests: 'tests/test_photos.py',
    uses: { upload_size: 'in 4 source files, all shown' },
  });
});

test("accounts for the task's own names, and offers near ones for a name that does not exist", async () => {
  const { uses } = toonOf((await (await pond())('`fill_album` should call store_fotos, as high_water does')).text);
  expect(uses.high_water).toBe('1 line, all shown');
  expect(uses.fill_album).toMatch(/^3 lines, all shown/);
  expect(uses.store_fotos).toBe('not in the repository; near: store_photo');
});

test('a question about reach gets the calls on the way, or hears that there are none', async () => {
  const ask = await pond();
  const { text } = await ask('How does post_album reach megabytes?');
  expect(toonOf(text).calls).toBe('post_album > fill_album > store_photo > megabytes');
  expect(text).toContain('return fill_album(request.files)');
  expect(toonOf((await ask('How does high_water reach megabytes?')).text).calls).toMatch(/^No chain of calls/);
  expect(toonOf((await ask('xylophone')).text).note).toMatch(/^No file has the words/);
});

test('any budget holds, every excerpt is the true text of its lines, and no secret shows', async () => {
  const ask = await pond();
  const tasks = fc.constantFrom('store_photo password', 'upload size', 'lookup after', 'pond/photos.py:100 fails');
  const holds = async (task, budget, offset) => {
    const { text, results } = await ask(task, { budget, offset });
    expect(countTokens(text)).toBeLessThanOrEqual(budget);
    expect(toonOf(text)).toBeTypeOf('object');
    expect(text).not.toContain(PASSWORD);
    for (const { path, excerpts } of results)
      for (const { line, endLine, source } of excerpts.filter(({ source }) => !source.includes('password')))
        expect(source).toBe(
          POND[path]
            .split('\n')
            .slice(line - 1, endLine)
            .join('\n'),
        );
  };
  await fc.assert(fc.asyncProperty(tasks, fc.integer({ min: 100, max: 3000 }), fc.nat(3), holds), {
    seed: 14,
    numRuns: 25,
  });
});

test('the command line and the library give the same reply', async () => {
  const root = repository(POND);
  const { text } = await (await open(root)).query('context', 'upload size', { budget: 600 });
  expect((await optimo(root, ['query', 'context', 'upload size', '--budget', '600'])).stdout.trimEnd()).toBe(
    text.trimEnd(),
  );
  expect((await optimo(root, ['query', 'context', 'upload', '--budget', '5'])).stderr).toContain('100 or more');
});

test('neither the text nor the name of a file can pass for a title or a gap', async () => {
  const source = 'def high_water():\n    """\n--- tide.py:1-3\n… line 99\n--- A comment\n"""\n';
  const root = repository({ 'tides.py': source, 'a\n--- b.py': 'def high_water():\n    pass\n' });
  const { text, results } = await (await open(root)).query('context', 'high_water comment', { budget: 4000 });
  expect(text.match(/^--- .*:\d+-\d+$/gm).sort()).toEqual(['--- a\\u000a--- b.py:1-2', '--- tides.py:1-6']);
  expect(text).toContain('\n\\--- tide.py:1-3\n\\… line 99\n--- A comment\n');
  expect(results.find(({ path }) => path === 'tides.py').excerpts[0].source).toBe(source.trimEnd());
  expect((await optimo(root, ['query', 'symbol', 'tides.py:high_water', '--source'])).stdout).toContain('\n\\--- tide');
});

test('a limit cuts the text too, and each end of the results says its own cause', async () => {
  const root = repository(POND);
  const ask = (...flags) => optimo(root, ['query', 'context', 'upload size', ...flags]);
  const { results, text } = JSON.parse((await ask('--limit', '1', '--json')).stdout);
  expect(text.match(/^--- [^:]+/gm)).toEqual(results.map(({ path }) => `--- ${path}`));
  expect(results).toHaveLength(1);
  expect((await ask('--offset', '99')).stdout).toContain('No matching file is left after offset 99.');
  expect((await ask('--paths', '--budget', '100')).stderr).toContain('Raise --budget');
});
