import type { CommandSpec } from '../command.js';

export const statsCommands: CommandSpec[] = [];
