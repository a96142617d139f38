/** What each agent leaves in a repository, and where it looks for MCP servers. */
import { AIDER_CONFIG } from './aider.js';
import type { Edit } from './edit.js';
import { LAUNCHER_FILE } from './launcher.js';
import type { Platform } from './platforms.js';
import { FROM_ANY_FOLDER, FROM_ROOT, jsonServer, tomlServer } from './servers.js';

export interface Agent {
  name: string;
  signs: readonly string[];
  server?: [path: string, edit: Edit];
  /** Settings in the home folder, which are the user's to edit. */
  globalServers?: string;
}

export const GEMINI_SETTINGS = '.gemini/settings.json';

const STANDARD = jsonServer('mcpServers', FROM_ROOT);

export const AGENTS: Record<Platform, Agent> = {
  claude: {
    name: 'Claude Code',
    signs: ['CLAUDE.md', 'CLAUDE.local.md', '.claude', '.mcp.json'],
    server: ['.mcp.json', jsonServer('mcpServers', FROM_ANY_FOLDER)],
  },
  codex: {
    name: 'Codex',
    signs: ['.codex', 'AGENTS.override.md'],
    server: ['.codex/config.toml', tomlServer(FROM_ANY_FOLDER)],
  },
  cursor: {
    name: 'Cursor',
    signs: ['.cursor', '.cursorrules'],
    server: [
      '.cursor/mcp.json',
      jsonServer('mcpServers', [`\${workspaceFolder}/${LAUNCHER_FILE}`, 'mcp'], { type: 'stdio' }),
    ],
  },
  windsurf: {
    name: 'Windsurf',
    signs: ['.devin', '.windsurf', '.windsurfrules'],
    server: ['.devin/mcp_config.json', STANDARD],
    globalServers: '~/.codeium/windsurf/mcp_config.json (only its older Cascade agent needs this)',
  },
  copilot: {
    name: 'Copilot',
    signs: ['.github/copilot-instructions.md', '.github/instructions', '.vscode/mcp.json'],
    server: ['.vscode/mcp.json', jsonServer('servers', FROM_ROOT, { type: 'stdio' })],
  },
  gemini: { name: 'Gemini CLI', signs: ['GEMINI.md', '.gemini'], server: [GEMINI_SETTINGS, STANDARD] },
  kiro: { name: 'Kiro', signs: ['.kiro'], server: ['.kiro/settings/mcp.json', STANDARD] },
  aider: { name: 'Aider', signs: [AIDER_CONFIG, '.aiderignore', '.aider.chat.history.md'] },
  zed: {
    name: 'Zed',
    signs: ['.zed', '.rules'],
    server: ['.zed/settings.json', jsonServer('context_servers', FROM_ROOT)],
  },
  cline: {
    name: 'Cline',
    signs: ['.clinerules', '.cline'],
    globalServers: '~/.cline/data/settings/cline_mcp_settings.json',
  },
  agents: { name: 'agents that read AGENTS.md', signs: ['AGENTS.md'] },
};
