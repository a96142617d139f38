import { scanTree } from '../../src/scan/scan.js';

export const NO_RULES = { ignore: [], include: [], outputs: [], maxFileSize: 10_000_000 };

/** Empty files at these paths. */
export function named(...paths) {
  return Object.fromEntries(paths.map((path) => [path, '']));
}

export function kept(root, rules = {}) {
  return scanTree(root, { ...NO_RULES, ...rules }).files.map((file) => file.path);
}

export function reasons(root, rules = {}) {
  return Object.fromEntries(
    scanTree(root, { ...NO_RULES, ...rules }).skipped.map(({ path, reason }) => [path, reason]),
  );
}
