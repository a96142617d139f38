import type { CommandSpec } from '../command.js';

export const mcpCommands: CommandSpec[] = [
  {
    name: 'mcp',
    summary: 'Serve the map and the queries to agents, over stdio',
    details: 'An MCP host starts this command itself. `optimo install` adds it to the settings of your agents.',
    examples: ['optimo mcp', 'optimo mcp --path ~/code/shop'],
    load: () => import('./mcp.js'),
  },
];
