/** What a model's run cost, and what it found. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { sumOf } from '../../src/base/collections.js';
import { countTokens } from '../../src/tokens/count.js';
import { filesToFind, type Task } from './tasks.js';

export interface Score {
  calls: number;
  tokens: number;
  found: number;
  wanted: number;
  /** Named, and not changed by the commit. */
  others: number;
}

const Answers = z.record(z.string(), z.array(z.string()));

export function scoreArm(home: string, tasks: readonly Task[], clones: string): Score[] {
  const answers = Answers.parse(JSON.parse(readFileSync(join(home, 'answers.json'), 'utf8')));
  return tasks.map((task) => {
    const folder = join(home, 'calls', task.id);
    const outputs = readdirSync(folder).filter((name) => name.endsWith('.output'));
    const [named, wanted] = [answers[task.id] ?? [], filesToFind(clones, task)];
    const found = wanted.filter((path) => named.includes(path)).length;
    return {
      calls: outputs.length,
      tokens: sumOf(outputs, (name) => countTokens(readFileSync(join(folder, name), 'utf8'))),
      found,
      wanted: wanted.length,
      others: named.length - found,
    };
  });
}

/** The instructions are read once a run, as the model read them. */
export function totalOf(home: string, scores: readonly Score[]): Score {
  const sum = (field: keyof Score): number => sumOf(scores, (score) => score[field]);
  const tokens = sum('tokens') + countTokens(readFileSync(join(home, 'instructions.md'), 'utf8'));
  return { calls: sum('calls'), tokens, found: sum('found'), wanted: sum('wanted'), others: sum('others') };
}
