/** Aider loads no file unasked, so ours are added to `read:` in its config. */
import type { Edit } from './edit.js';
import { yamlListEdit } from './yaml-list.js';

export const AIDER_CONFIG = '.aider.conf.yml';

export function aiderEdit(wanted: readonly string[]): Edit {
  return yamlListEdit('loads the map', 'read', wanted);
}
