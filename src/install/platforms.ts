export const PLATFORMS = [
  'claude',
  'codex',
  'cursor',
  'windsurf',
  'copilot',
  'gemini',
  'kiro',
  'aider',
  'zed',
  'cline',
  'agents',
] as const;

/** `agents` stands for any agent that reads `AGENTS.md`. */
export type Platform = (typeof PLATFORMS)[number];
