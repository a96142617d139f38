import { decode } from '@toon-format/toon';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderMap } from '../../src/map/map.js';
import { encodeToon } from '../../src/map/toon.js';
import { withListings } from '../../src/query/present.js';
import { optimo } from '../support/command.js';
import { indexOf } from '../support/index.js';
import { repository } from '../support/repository.js';

const CONTROLS = [...'\x1b\x7f\x85\x9b\u061c\u200f\u2028\u202e\u2066'];
const controlsIn = (text) => CONTROLS.filter((control) => text.includes(control));
const FOLDER = 'in\u2066box';
const NAME = 'pay\u202e\x9bsj.js';
const FILES = {
  'package.json': JSON.stringify({ name: 'sh\u202eop\x9b' }),
  [`${FOLDER}/${NAME}`]: `/** Pays \u202eback. */\nexport function pay() {\n  return '${CONTROLS.join('')}';\n}\n`,
  'main.js': `import './${FOLDER}/${NAME}';\nimport 'ev\u202eil';\n`,
  'lo\x85go.png': '',
};

test('every format writes controls as escapes, and TOON and JSON give the names back', async () => {
  const index = await indexOf(FILES);
  const [toon, json, markdown] = (['toon', 'json', 'markdown'] as const).map((format) =>
    renderMap(index, { format }).chunks.join(''),
  );
  expect(controlsIn(toon + json + markdown)).toEqual([]);
  expect(decode(toon, { strict: true })).toMatchObject({
    project: 'sh\u202eop\x9b',
    './': { 'main.js': { upstream: 'pay\u202e\x9bsj' } },
    [`${FOLDER}/`]: { [NAME]: { defs: 'pay()' } },
  });
  expect(JSON.parse(json).files.map((file) => file.path)).toContain(`${FOLDER}/${NAME}`);
  expect(markdown).toContain('- `pay\\u202e\\u009bsj.js`');
});

test('any keys, values and table rows with controls decode to themselves', () => {
  const text = fc.string({ unit: fc.constantFrom(...CONTROLS, ...'a1u \\":,\t\n-'), maxLength: 6 });
  const value = fc.tuple(text, text, text).map(([a, b, c]) => ({
    [`k${a}`]: b,
    rows: [{ [a]: b }, { [a]: c }],
    list: [b, c],
    keyed: { [`x${b}`]: { about: a }, [`y${c}`]: { about: b } },
  }));
  const survives = (each) => {
    expect(controlsIn(encodeToon(each))).toEqual([]);
    expect(decode(encodeToon(each), { strict: true })).toEqual(each);
  };
  fc.assert(fc.property(value, survives), { seed: 1, numRuns: 300 });
});

test('a query in a pipe has no raw control, and takes the name that it gave', async () => {
  const root = repository(FILES);
  const asJson = await optimo(root, ['query', 'symbol', 'pay', '--source', '--json']);
  const [{ path, source }] = JSON.parse(asJson.stdout).results;
  const asText = await optimo(root, ['query', 'symbol', `${path}:pay`, '--source']);
  expect(controlsIn(source)).toEqual(CONTROLS);
  expect(asText.stdout).toContain(
    "--- in\\u2066box/pay\\u202e\\u009bsj.js:2-4\nexport function pay() {\n  return '\\u001b",
  );
  expect(controlsIn(asJson.stdout + asText.stdout)).toEqual([]);
});

test('the source listings that MCP sends have no raw control', () => {
  const reply = withListings('results: []', [{ title: NAME, source: `a\n\t'${CONTROLS.join('')}'` }]);
  expect(reply).toContain("--- pay\\u202e\\u009bsj.js\na\n\t'\\u001b");
  expect(controlsIn(reply)).toEqual([]);
});
