import { basename, dirname } from 'node:path';
import { type Checkout, checkoutAt } from './checkout.js';
import { readGitConfig } from './config.js';

/** The last part of the URL's path. The host, the credentials and the query must never reach a map. */
function repositoryName(url: string): string | undefined {
  const path = url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*/i, '').replace(/[?#].*/s, '');
  const parts = path.split(/[/\\:]/).filter((part) => !['', '.', '..', '.git'].includes(part));
  return parts.at(-1)?.replace(/\.git$/, '') || undefined;
}

/** A linked worktree has to give the same map as its main checkout, whatever its own folder is called. */
function mainFolderName({ gitFolder, commonFolder }: Checkout): string | undefined {
  return gitFolder !== commonFolder && basename(commonFolder) === '.git' ? basename(dirname(commonFolder)) : undefined;
}

/** What `origin`, another remote or else the main checkout calls the repository. Only at the top of a checkout. */
export function remoteName(root: string): string | undefined {
  const checkout = checkoutAt(root);
  if (!checkout) return undefined;
  const config = readGitConfig(checkout);
  const url = config.get('remote.origin.url') ?? [...config].find(([key]) => /^remote\..+\.url$/.test(key))?.[1];
  return url === undefined ? mainFolderName(checkout) : repositoryName(url);
}
