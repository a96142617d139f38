/** The repositories and their model-written questions, one JSON file each in this folder. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { OptimoError } from '../../src/base/errors.js';
import { packageFile } from '../../src/base/installation.js';

const FOLDER = packageFile('bench/questions');

const subjectSchema = z.object({
  repository: z.string(),
  commit: z.string(),
  group: z.enum(['applications', 'libraries']),
  questions: z.array(z.object({ question: z.string(), answer: z.string() })),
});

export interface Question {
  id: string;
  question: string;
  answer: string;
}

export interface Subject extends z.infer<typeof subjectSchema> {
  /** Of its file here and of its clone. */
  name: string;
  questions: Question[];
}

export function readJson<Value>(path: string, schema: z.ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch (error) {
    throw new OptimoError(`Cannot read ${path}: ${error instanceof z.ZodError ? z.prettifyError(error) : error}`);
  }
}

export function readSubjects(): Subject[] {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.json'));
  return files.sort().map((file) => {
    const name = basename(file, '.json');
    const subject = readJson(join(FOLDER, file), subjectSchema);
    return { ...subject, name, questions: subject.questions.map((each, at) => ({ id: `${name}-${at + 1}`, ...each })) };
  });
}
