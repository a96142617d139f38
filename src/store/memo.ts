/** One value in a file of its own, with a key that says what it was computed from. It only saves time, so nothing here throws. */
import { seedOf } from './open-file.js';
import { Pack, writePack } from './pack.js';

export function recall<Value>(root: string, name: string, key: string): Value | undefined {
  let pack: Pack | undefined;
  try {
    pack = Pack.inCache(root, `${name}.pack`, seedOf(root, 'build-id'));
    return pack?.json('key') === key ? pack.json('value') : undefined;
  } catch {
    return undefined;
  } finally {
    pack?.close();
  }
}

export function memorize(root: string, name: string, key: string, value: unknown): void {
  try {
    const sections = { key: [JSON.stringify(key)], value: [JSON.stringify(value)] };
    writePack(root, `${name}.pack`, seedOf(root, 'build-id'), sections);
  } catch {
    // It will be computed again.
  }
}
