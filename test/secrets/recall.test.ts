import { expect, test } from 'vitest';
import { renderMap } from '../../src/map/map.js';
import { redactSecrets } from '../../src/secrets/secrets.js';
import { indexOf } from '../support/index.js';
import { BASE62, drawn, GROUPS, HEX, sampleOf, VALUES } from './forms.js';

const VALUES_OF_A_KIND = 20;
const PIECE = 6;

/** Whether any six characters in a row of the value are left. */
function leaks(text: string, value: string): boolean {
  return Array.from({ length: value.length - PIECE + 1 }, (_, at) => value.slice(at, at + PIECE)).some((piece) =>
    text.includes(piece),
  );
}

test('recall on every form, with seeded values', () => {
  const recall = Object.entries(GROUPS).map(([group, { forms, values }]) => {
    const cases = forms.flatMap((form, seed) =>
      values.flatMap((kind) => sampleOf(VALUES[kind], VALUES_OF_A_KIND, seed).map((value) => ({ form, value }))),
    );
    const missed = cases.filter(({ form, value }) => leaks(redactSecrets(form.replaceAll('§', () => value)), value));
    return `${group}: ${forms.length} forms, ${cases.length - missed.length} of ${cases.length}`;
  });
  // docs/secrets.md gives these figures.
  expect(recall).toEqual([
    'assignment or initialiser: 23 forms, 1815 of 1840',
    'wrapped in a call or special quotes: 14 forms, 1120 of 1120',
    'setter or argument: 14 forms, 840 of 840',
    'comparison: 8 forms, 480 of 480',
    'name and value: 16 forms, 960 of 960',
    'header or key: 19 forms, 1520 of 1520',
    'command line: 19 forms, 1140 of 1140',
    'URL: 13 forms, 780 of 780',
  ]);
});

const base62 = (length) => sampleOf(drawn(BASE62, length), 1, length)[0];
const hex = (length) => sampleOf(drawn(HEX, length), 1, length)[0];

test.each([
  ['gsk_', base62(52)],
  ['xai-', base62(80)],
  ['pplx-', base62(48)],
  ['r8_', base62(37)],
  ['tvly-dev-', base62(32)],
  ['ntn_', base62(46)],
  ['lin_api_', base62(40)],
  ['newco_live_', base62(36)],
  ['sk-or-v1-', hex(64)],
  ['lsv2_pt_', `${hex(32)}_${hex(10)}`],
  ['dapi', hex(32)],
  ['nvapi-', `${base62(20)}_${base62(43)}`],
  ['re_', `${base62(8)}_${base62(24)}`],
  ['sb_secret_', base62(31)],
  ['glsa_', `${base62(32)}_${hex(8)}`],
  ['tskey-auth-', `${base62(17)}-${base62(33)}`],
  ['dp.st.dev.', base62(43)],
  ['sntrys_', base62(120)],
  ['ATATT3', base62(186)],
  ['https://api.telegram.org/bot123456789:AA', base62(33)],
])('a key that starts with %s is known with no name beside it', (prefix, rest) => {
  expect(redactSecrets(`Try ${prefix}${rest}.`)).toMatch(/^Try (https:\S+\/)?\[redacted\]\.$/);
});

test('no secret reaches the map, in any format', async () => {
  const [password] = sampleOf(VALUES.words, 1, 1).map((words) => `${words}42`);
  const key = base62(40);
  const index = await indexOf({
    'backup.sh': `#!/bin/sh\n# Runs mysqldump -uroot -p${password} every night.\n\n# Calls curl -u ann:${password} twice.\nping() { :; }\n`,
    Makefile: `# Pushes with --password ${password}\ndeploy: ## curl https://ci.internal/run?token=${key}\n\tpush --password ${password}\n`,
    'package.json': JSON.stringify({ name: 'shop', scripts: { release: `push --token ${key}` } }),
    'main.ts': `/** Posts to https://chat.internal/hooks/${key} daily. */\n\nimport 'https://cdn.internal/a.js?token=${key}';\nimport './gone.js?key=${key}';\nexport type Key = 'gsk_${key}';\n`,
    'client.py': `"""Talks to the model with \`xai-${key}\`."""\n\ndef connect(password=SecretStr("${password}")):\n    """Logs in with password "${password}" at once."""\n`,
    'NOTES.md': `# Staging: sshpass -p ${password} ssh box\n`,
  });
  const maps = (['toon', 'json', 'markdown'] as const).map((format) => renderMap(index, { format }).chunks.join(''));
  expect(maps.filter((map) => leaks(map, password) || leaks(map, key))).toEqual([]);
  expect(maps[0]).toContain('Runs mysqldump -uroot -p[redacted] every night.');
});
