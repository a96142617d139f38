/** Which files get the block, so that each agent reads it once and no new file hides one of the user's. */
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { followLinks } from '../git/links.js';
import { readText } from '../scan/read.js';
import { foldersUpFrom } from '../scan/root.js';
import { GEMINI_SETTINGS } from './agents.js';
import { startsBlock } from './block.js';
import type { Edit } from './edit.js';
import { blockEdit, MARKERS } from './instructions.js';
import { readJsonEntry } from './json-entry.js';
import { locate, type Plan } from './plan.js';
import type { Platform } from './platforms.js';

export const SHARED_FILE = 'AGENTS.md';
const CLAUDE_FILES = ['CLAUDE.md', '.claude/CLAUDE.md'];
const CODEX_OVERRIDE = 'AGENTS.override.md';
const COPILOT_FILE = '.github/copilot-instructions.md';

/** Zed reads only the first of these that exists. */
const ZED_ORDER = [
  '.rules',
  '.cursorrules',
  '.windsurfrules',
  '.clinerules',
  COPILOT_FILE,
  'AGENT.md',
  SHARED_FILE,
  'CLAUDE.md',
  'GEMINI.md',
];

const RULES = {
  claude: '.claude/rules/optimo.md',
  cursor: '.cursor/rules/optimo.mdc',
  devin: '.devin/rules/optimo.md',
  windsurf: '.windsurf/rules/optimo.md',
  copilot: '.github/instructions/optimo.instructions.md',
  kiro: '.kiro/steering/optimo.md',
  cline: '.cline/rules/optimo.md',
  clinerules: '.clinerules/optimo.md',
};

/** What makes an agent apply a rule file always. */
const FRONT_MATTER: Record<string, string> = {
  [RULES.cursor]: 'description: How to use the code map\nalwaysApply: true',
  [RULES.devin]: 'trigger: always_on',
  [RULES.windsurf]: 'trigger: always_on',
  [RULES.copilot]: 'applyTo: "**"',
  [RULES.kiro]: 'inclusion: always',
};

export const INSTRUCTION_FILES = [...ZED_ORDER, ...CLAUDE_FILES, CODEX_OVERRIDE, ...Object.values(RULES)];

export function frontMatterOf(path: string): string {
  return path in FRONT_MATTER ? `---\n${FRONT_MATTER[path]}\n---\n` : '';
}

function isFile(root: string, path: string): boolean {
  try {
    return statSync(followLinks(join(root, path))).isFile();
  } catch {
    return false;
  }
}

function hasBlock(root: string, path: string): boolean {
  return startsBlock(readText(root, path) ?? '', MARKERS);
}

function isLinkToShared(root: string, path: string): boolean {
  try {
    return locate(root, path) === locate(root, SHARED_FILE);
  } catch {
    return false;
  }
}

/** Whether a file is `AGENTS.md` under another name, or imports it. */
function leadsToShared(plan: Plan, path: string): boolean {
  const imports = /(?:^|\s)@(?:\.\.?\/)?AGENTS\.md(?!\S)/.test(readText(plan.root, path) ?? '');
  return imports || isLinkToShared(plan.root, path);
}

function geminiSetting(root: string): unknown {
  try {
    return readJsonEntry(readText(root, GEMINI_SETTINGS) ?? '', { parent: 'context', key: 'fileName' });
  } catch {
    // Adding the MCP server reports a file that does not parse.
    return undefined;
  }
}

function geminiFile(plan: Plan): string {
  const setting = geminiSetting(plan.root);
  const names = [setting].flat().filter((name): name is string => typeof name === 'string' && name.endsWith('.md'));
  const file = names.includes(SHARED_FILE) ? SHARED_FILE : (names[0] ?? 'GEMINI.md');
  return leadsToShared(plan, file) ? SHARED_FILE : file;
}

/** A new `CLAUDE.md` hides every `AGENTS.md` from Claude Code, and Copilot reads both files. */
function claudeFile(plan: Plan, hasSharedBlock: boolean, servesCopilot: boolean): string {
  const { root, top } = plan;
  const own = CLAUDE_FILES.filter((path) => isFile(root, path) || isLinkToShared(plan.root, path));
  if (own.some((path) => leadsToShared(plan, path))) return SHARED_FILE;
  const served = [...own, RULES.claude].find((path) => hasBlock(root, path));
  if (served) return served;
  if (own[0]) return own[0] === 'CLAUDE.md' && hasSharedBlock && servesCopilot ? RULES.claude : own[0];
  const above = foldersUpFrom(root).filter((folder) => folder !== root && folder.length >= top.length);
  if (above.some((folder) => isFile(folder, SHARED_FILE))) return RULES.claude;
  return hasSharedBlock || isFile(root, SHARED_FILE) ? SHARED_FILE : 'CLAUDE.md';
}

/** For the agents that read `AGENTS.md` and files of their own alike. */
function ruleFiles(root: string): Partial<Record<Platform, string>> {
  const has = (path: string): boolean => existsSync(join(root, path));
  const isOlderWindsurf = !has('.devin/rules') && (has('.windsurf') || has('.windsurfrules'));
  return {
    cursor: RULES.cursor,
    windsurf: isOlderWindsurf ? RULES.windsurf : RULES.devin,
    // Neither Copilot's main file nor `.clinerules` is ever created: Zed would read it in place of `AGENTS.md`.
    copilot: has(COPILOT_FILE) ? COPILOT_FILE : RULES.copilot,
    kiro: RULES.kiro,
    cline: isFile(root, '.clinerules') ? '.clinerules' : has('.clinerules') ? RULES.clinerules : RULES.cline,
  };
}

function chooseFiles(plan: Plan, platforms: readonly Platform[]): Set<string> {
  const { root } = plan;
  const serves = (platform: Platform): boolean => platforms.includes(platform);
  const files = new Set<string>();
  const carries = (path: string): boolean => files.has(path) || hasBlock(root, path);
  if (serves('agents') || serves('aider') || hasBlock(root, SHARED_FILE)) files.add(SHARED_FILE);
  if (serves('codex')) files.add(isFile(root, CODEX_OVERRIDE) ? CODEX_OVERRIDE : SHARED_FILE);
  if (serves('gemini')) files.add(geminiFile(plan));
  if (serves('claude')) files.add(claudeFile(plan, files.has(SHARED_FILE), serves('copilot')));
  if (serves('zed')) files.add(ZED_ORDER.find((path) => files.has(path) || isFile(root, path)) ?? SHARED_FILE);
  for (const [platform, path] of Object.entries(ruleFiles(root))) {
    const isServed = carries(SHARED_FILE) || (platform === 'copilot' && carries('CLAUDE.md'));
    if (serves(platform as Platform) && (!isServed || hasBlock(root, path))) files.add(path);
  }
  return files;
}

export function placeInstructions(plan: Plan, platforms: readonly Platform[], body: string): Map<string, Edit> {
  const { root } = plan;
  const files = chooseFiles(plan, platforms);
  const edits = new Map([...files].map((path) => [path, blockEdit(body, frontMatterOf(path))]));

  // The import serves the versions of Claude Code that do not read AGENTS.md, and those with a CLAUDE.local.md.
  const lacksClaudeFile = !CLAUDE_FILES.some((path) => isFile(root, path) || isLinkToShared(plan.root, path));
  if (platforms.includes('claude') && lacksClaudeFile && !files.has('CLAUDE.md') && !files.has(RULES.claude))
    edits.set('CLAUDE.md', { ...blockEdit(`@${SHARED_FILE}`), purpose: `imports ${SHARED_FILE}` });

  const zedReads = ZED_ORDER.find((path) => isFile(root, path));
  const zedWillRead = ZED_ORDER.find((path) => edits.has(path) || path === zedReads) as string;
  if (zedReads && zedWillRead !== zedReads) {
    if (platforms.includes('zed') || existsSync(join(root, '.zed')))
      edits.set(zedWillRead, blockEdit(body, `Also follow the instructions in ${zedReads}.\n`));
    else plan.notes.push(`Zed reads one instruction file only, which is now ${zedWillRead} and not ${zedReads}.`);
  }
  return edits;
}
