/** Settings that may come from any of git's config files, which only git itself can be trusted to find. */
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { realLocation, relativeToRoot } from '../base/files.js';
import type { Checkout } from './checkout.js';
import { readGitConfig } from './config.js';
import { tryGit } from './run.js';

interface Setting {
  value: string;
  /** It comes from the repository's config, not from the user's or the system's. */
  isOwn: boolean;
}

/** The values of a key, the one in force last. Nothing when git cannot say. */
function settingsOf({ top }: Checkout, key: string, type: 'bool' | 'path'): Setting[] | undefined {
  try {
    const { stdout, stderr } = tryGit(top, ['config', '-z', '--show-scope', `--type=${type}`, '--get-all', key]);
    if (stderr !== '' && stdout.length === 0) return undefined;
    return [...String(stdout).matchAll(/(\w+)\0([^\0]*)\0/g)].map(([, scope, value = '']) => ({
      value,
      isOwn: scope === 'local' || scope === 'worktree',
    }));
  } catch {
    return undefined;
  }
}

export function checksOutLinks(checkout: Checkout): boolean {
  const value = settingsOf(checkout, 'core.symlinks', 'bool')?.at(-1)?.value;
  return (value ?? readGitConfig(checkout).get('core.symlinks')) !== 'false';
}

/**
 * The user's ignore file for all repositories. A repository's own config must not lead us to a file outside it, so
 * such a setting is passed over and `isOverridden` says so.
 */
export function globalIgnoreFile(checkout: Checkout): { location: string; isOverridden: boolean } {
  const files = (settingsOf(checkout, 'core.excludesFile', 'path') ?? []).map(({ value, isOwn }) => {
    const location = realLocation(resolve(checkout.top, value));
    const isInside = [checkout.top, checkout.commonFolder].some((top) => relativeToRoot(top, location) !== undefined);
    return { location, isAllowed: isInside || !isOwn };
  });
  const { XDG_CONFIG_HOME, HOME } = process.env;
  const standard = join(XDG_CONFIG_HOME || join(HOME || homedir(), '.config'), 'git', 'ignore');
  return {
    location: files.findLast((file) => file.isAllowed)?.location ?? realLocation(standard),
    isOverridden: files.at(-1)?.isAllowed === false,
  };
}
