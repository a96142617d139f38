/** Path patterns from manifests. A regular expression made from one could backtrack for hours. */

/** Whether `items` fit a pattern in which `wildcard` stands for any run of them. Only the last wildcard is retried. */
function fits(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  wildcard: string,
  agrees: (wanted: string, item: string) => boolean,
): boolean {
  let position = 0;
  let retry: { position: number; at: number } | undefined;
  for (let at = 0; at < items.length; ) {
    const wanted = pattern[position];
    if (wanted === wildcard) retry = { position: ++position, at };
    else if (wanted !== undefined && agrees(wanted, items[at] as string)) [position, at] = [position + 1, at + 1];
    else if (retry) [position, at] = [retry.position, ++retry.at];
    else return false;
  }
  while (pattern[position] === wildcard) position++;
  return position === pattern.length;
}

function nameFits(pattern: string, name: string): boolean {
  return fits(pattern, name, '*', (wanted, character) => wanted === character);
}

/** `*` stands for part of a name, and `**` for any number of folders. */
export function globMatcher(glob: string): (path: string) => boolean {
  const pattern = glob.replace(/\*{2,}/g, '**').split('/');
  return (path) => fits(pattern, path.split('/'), '**', nameFits);
}
