import { AsyncLocalStorage } from 'node:async_hooks';
import { afterAll, onTestFinished, type TestContext, test } from 'vitest';

const running = new AsyncLocalStorage<TestContext>();

/** A test that mostly waits for another process, and so runs together with those next to it. */
export function waitingTest(name: string, body: () => Promise<void>): void {
  test.concurrent(name, (context) => running.run(context, body));
  // While it is on, every promise of the later test files is slower.
  afterAll(() => running.disable());
}

/** Vitest's own `onTestFinished` cannot tell apart tests that run together. */
export function whenTestEnds(cleanUp: () => void | Promise<void>): void {
  (running.getStore()?.onTestFinished ?? onTestFinished)(cleanUp);
}
