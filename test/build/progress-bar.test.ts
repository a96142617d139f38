import { PassThrough } from 'node:stream';
import { expect, test, vi } from 'vitest';

test('the progress bar erases its own line and none above it', async () => {
  // ink draws nothing live in CI, and decides so as it loads.
  vi.stubEnv('CI', 'false');
  const { showProgressBar } = await import('../../src/cli/progress-bar.js');
  const screen = Object.assign(new PassThrough(), { isTTY: true, columns: 80, rows: 24 });
  const bar = showProgressBar(screen as unknown as NodeJS.WriteStream);
  bar.update(0.1, 'first');
  bar.update(0.5, 'second');
  bar.remove();
  vi.unstubAllEnvs();

  const written = String(screen.read());
  let row = 0;
  const rows = (written.match(/\n|\[1A/g) ?? []).map((move) => (move === '\n' ? ++row : --row));
  expect([Math.min(...rows), row]).toEqual([0, 0]);
  expect(written).toContain('second');
  expect(written.endsWith('\u001B[2K')).toBe(true);
});
