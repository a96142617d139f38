import type { CommandSpec } from '../command.js';

export const queryCommands: CommandSpec[] = [];
