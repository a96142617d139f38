/** What a fix changed, from its unified diff. */
import { roleOf } from '../../src/graph/roles.js';
import { languageOf } from '../../src/languages/registry.js';
import type { FileRole } from '../../src/model/repository.js';

/** One hunk in a file that was there before the fix. */
export interface EditSite {
  path: string;
  /** The numbers of the old lines that the hunk removes, or that stand right beside a change. */
  lines: number[];
  /** Those of them that a reply can be recognised by, trimmed. */
  texts: string[];
}

export interface PatchedFile {
  path: string;
  role: FileRole;
  isNew: boolean;
  sites: EditSite[];
}

const SHORTEST_TELLING_LINE = 20;
const IMPORT = /^(?:import\b|from \S+ import\b|(?:pub )?use |using |#\s*include\b|require\b|\} from )/;

export function roleOfPath(path: string): FileRole {
  return roleOf(path, languageOf(path).role);
}

function siteOf(path: string, hunk: string): EditSite {
  const [header = '', ...rows] = hunk.split('\n').filter((row) => !row.startsWith('\\'));
  const isChange = (row: string | undefined): boolean => /^[+-]/.test(row ?? '');
  const site: EditSite = { path, lines: [], texts: [] };
  let line = Number(/-(\d+)/.exec(header)?.[1]);
  rows.forEach((row, at) => {
    if (!/^[ -]/.test(row)) return;
    if (isChange(row) || isChange(rows[at - 1]) || isChange(rows[at + 1])) {
      const text = row.slice(1).trim();
      site.lines.push(line);
      if (text.length >= SHORTEST_TELLING_LINE && !IMPORT.test(text)) site.texts.push(text);
    }
    line++;
  });
  return site;
}

export function parsePatch(patch: string): PatchedFile[] {
  return patch.split(/^(?=diff --git )/m).flatMap((section) => {
    const path = /^diff --git a\/(.+?) b\//.exec(section)?.[1];
    if (path === undefined) return [];
    const [header = '', ...hunks] = section.split(/^(?=@@ -\d)/m);
    const isNew = /^(?:new file mode|--- \/dev\/null)/m.test(header);
    return { path, role: roleOfPath(path), isNew, sites: isNew ? [] : hunks.map((hunk) => siteOf(path, hunk)) };
  });
}
