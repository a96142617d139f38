/**
 * With `core.symlinks=false`, which is usual on Windows, git checks a link out as a stand-in: a plain file that holds
 * the link's target. Whatever is written to that file, git commits as the new target.
 */
import { lstatSync, readlinkSync, type Stats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { OptimoError } from '../base/errors.js';
import { realLocation, relativeToRoot } from '../base/files.js';
import { readStartOfFile } from '../base/regular-file.js';
import { type Checkout, checkoutAround } from './checkout.js';
import { checksOutLinks } from './settings.js';
import { readTracked } from './tracked.js';

const LONGEST_TARGET = 4096;
const MOST_LINKS = 40;

/** A file's content, if that could be a link's target. One line of JSON could not. */
export function asLinkTarget(bytes: Buffer | undefined): string | undefined {
  const text = bytes && bytes.length < LONGEST_TARGET ? String(bytes) : '';
  return /^[^\0\r\n{][^\0\r\n]*$/.test(text) ? text : undefined;
}

function targetIn(location: string): string | undefined {
  return asLinkTarget(readStartOfFile(location, LONGEST_TARGET));
}

/** For a plain file where the index has a link. Where git makes real links, the user has put a file in its place. */
export function isStandInForLink(checkout: Checkout, location: string): boolean {
  return targetIn(location) !== undefined || !checksOutLinks(checkout);
}

function statOf(location: string): Stats | undefined {
  try {
    return lstatSync(location, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Whether there is a plain file at this real location that git takes for a link. */
export function standsInForLink(location: string): boolean {
  const checkout = statOf(location)?.isFile() ? checkoutAround(dirname(location)) : undefined;
  if (!checkout) return false;
  try {
    const path = relativeToRoot(checkout.top, location)?.normalize();
    return (
      readTracked(checkout).links.some((link) => link.normalize() === path) && isStandInForLink(checkout, location)
    );
  } catch {
    // The scan reports an index that cannot be read.
    return false;
  }
}

function targetOf(location: string): string | undefined {
  const stats = statOf(location);
  if (stats?.isSymbolicLink()) return readlinkSync(location);
  return stats && stats.size < LONGEST_TARGET && standsInForLink(location) ? targetIn(location) : undefined;
}

/** Where a path leads through links and their stand-ins, whether or not anything is there. Throws for a loop. */
export function followLinks(start: string): string {
  let linksLeft = MOST_LINKS;
  const follow = (location: string): string => {
    if (dirname(location) === location) return location;
    const folder = follow(dirname(location));
    const entry = join(folder, basename(location));
    const target = targetOf(entry);
    if (target === undefined) return entry;
    if (linksLeft-- === 0) throw new OptimoError('it is a loop of links. Remove the link.');
    return follow(realLocation(resolve(folder, target)));
  };
  return realLocation(follow(realLocation(start)));
}
