import type { CommandSpec } from '../command.js';
import { MODEL_FLAGS, SERVER_FLAGS } from './flags.js';

export const modelsCommands: CommandSpec[] = [
  {
    name: 'init',
    summary: 'Write the config and check the set-up',
    flags: MODEL_FLAGS,
    examples: ['optimo init'],
    load: () => import('./init.js'),
  },
  {
    name: 'listmodels',
    summary: "List the model server's models",
    flags: SERVER_FLAGS,
    examples: ['optimo listmodels', 'optimo listmodels --provider openai --host localhost:8080'],
    load: () => import('./listmodels.js'),
  },
  {
    name: 'model',
    summary: 'Print the active model',
    examples: ['optimo model', 'optimo --setmodel qwen2.5-coder:3b'],
    load: () => import('./model.js'),
  },
  {
    name: 'chat',
    arguments: '[question...]',
    summary: 'Ask a local model about optimo or this repository',
    flags: MODEL_FLAGS,
    details: 'With no question, it answers each line that you type until `exit` or Ctrl-D.',
    examples: ['optimo chat', 'optimo chat "where are uploads retried?"'],
    load: () => import('./chat.js'),
  },
];
