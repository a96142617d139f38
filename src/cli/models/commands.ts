import type { CommandSpec } from '../command.js';

export const modelsCommands: CommandSpec[] = [];
