import type { CommandSpec } from '../command.js';

export const installCommands: CommandSpec[] = [];
