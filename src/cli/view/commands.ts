import type { CommandSpec } from '../command.js';

export const viewCommands: CommandSpec[] = [];
