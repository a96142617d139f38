import type { CommandSpec } from '../command.js';

export const watchCommands: CommandSpec[] = [];
