import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../bench/viewer/chromium.js';
import { optimoProcess } from '../support/command.js';
import { repository } from '../support/repository.js';

/** One browser for a file of tests. Any error, dialog or request from a page fails the test that opened it. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  async function newPage(url = 'about:blank') {
    const page = await browser.newPage({
      viewport: { width: 1400, height: 900 },
      reducedMotion: 'reduce',
      offline: true,
    });
    const faults = [];
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
    page.on('request', (request) => request.url().split('#')[0] !== url && faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  async function view(files, ...flags) {
    const { stdout, stderr, code } = await optimoProcess(repository(files), ['view', '--no-open', ...flags]);
    expect(code, stderr).toBe(0);
    return newPage(pathToFileURL(stdout.trim()).href);
  }

  return { newPage, view };
}
