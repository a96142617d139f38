export const MAP_VERSION = 1;

export const FORMATS = ['toon', 'json', 'markdown'] as const;
export type Format = (typeof FORMATS)[number];

export const DETAILS = ['signatures', 'names', 'files'] as const;
export type Detail = (typeof DETAILS)[number];

/** Allows for a merge conflict that starts at the top: rebuilding is how such a map is mended. */
const MAP_START = /^(?:<{7}.*\n)?(?:optimo: \d+\s*$|\{\s*"optimo":\s*\d+,\s*"project"|<!-- optimo: \d+ -->)/m;

/** Whether optimo wrote this text, in any format. */
export function isMapText(text: string): boolean {
  return MAP_START.exec(text.slice(0, 400))?.index === 0;
}

export function formatOfPath(path: string): Format {
  return /\.json$/i.test(path) ? 'json' : /\.(?:md|markdown)$/i.test(path) ? 'markdown' : 'toon';
}
