/** Blind marking: the marker sees each question's answers under letters, and not which map gave them. */
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { OptimoError } from '../../src/base/errors.js';
import { formatTable } from '../../src/cli/table.js';
import { BUDGETS, KINDS } from './maps.js';
import { partsOf, writeSheet } from './parts.js';
import { type Question, readJson, readSubjects, type Subject } from './subjects.js';

const SEED = 1;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const answersSchema = z.record(z.string(), z.string());
const marksSchema = z.record(z.string(), z.record(z.string(), z.literal([0, 0.5, 1])));

/** For each answered sheet, such as `list-2000`, its answers by the question's id. */
type Answers = Map<string, Record<string, string>>;

function readParts<Value>(paths: readonly string[], schema: z.ZodType<Record<string, Value>>): Record<string, Value> {
  return Object.assign({}, ...paths.map((path) => readJson(path, schema)));
}

function readAnswers(folder: string, questions: readonly Question[]): Answers {
  const answers: Answers = new Map();
  for (const sheet of BUDGETS.flatMap((budget) => KINDS.map((kind) => `${kind}-${budget}`))) {
    const paths = partsOf(folder, sheet, '.answers.json');
    if (paths.length === 0) continue;
    const given = readParts(paths, answersSchema);
    const missing = questions.find(({ id }) => given[id] === undefined);
    if (missing) throw new OptimoError(`${sheet} has no answer to ${missing.id}.`);
    answers.set(sheet, given);
  }
  if (answers.size === 0) throw new OptimoError(`${folder} holds no answers.`);
  return answers;
}

/** The sheets in the order of their letters. It comes from a hash, so no key lies where the marker could read it. */
function shuffledSheets(answers: Answers, id: string): string[] {
  const lotOf = (sheet: string): number => createHash('sha1').update(`${SEED} ${id} ${sheet}`).digest().readUInt32BE();
  return [...answers.keys()].sort((left, right) => lotOf(left) - lotOf(right));
}

function instructions(stem: string): string {
  return `# Marking

Each question below has a reference answer and several lettered answers. Read this sheet to its end, and open nothing else.
Mark each answer by itself against the reference:

- 1: it has the reference's main facts, in any words. What the reference has in brackets is not required, nor is a file's whole path.
- 0.5: it has about half of them, or the right folder without the file, or the right answer among other guesses.
- 0: it is wrong, "unknown", or too vague to act on.

Write one JSON object with a mark for every letter of every question to \`${stem}.marks.json\`:
\`{"name-1": {"A": 1, "B": 0.5}, "name-2": {"A": 0, "B": 1}}\``;
}

export function writeMarking(folder: string): void {
  const questions = readSubjects().flatMap((subject) => subject.questions);
  const answers = readAnswers(folder, questions);
  const sections = questions.map(({ id, question, answer }) => {
    const given = shuffledSheets(answers, id).map((sheet) => answers.get(sheet)?.[id]?.replace(/\s+/g, ' '));
    const lettered = given.map((text, at) => `- ${LETTERS[at]}: ${text}`).join('\n');
    return `## ${id}: ${question}\n\nReference: ${answer}\n\n${lettered}`;
  });
  writeSheet(folder, 'marking', instructions, sections);
}

export function scoreTable(folder: string): string {
  const subjects = readSubjects();
  const questionsIn = (group?: Subject['group']): Question[] =>
    subjects.filter((subject) => !group || subject.group === group).flatMap((subject) => subject.questions);
  const answers = readAnswers(folder, questionsIn());
  const marks = readParts(partsOf(folder, 'marking', '.marks.json'), marksSchema);
  const markOf = (sheet: string, id: string): number => {
    const mark = marks[id]?.[LETTERS.charAt(shuffledSheets(answers, id).indexOf(sheet))];
    // With another number of sheets than were marked, the letters would stand for other maps.
    if (mark === undefined || Object.keys(marks[id] ?? {}).length !== answers.size)
      throw new OptimoError(`${id} needs one mark for each of its ${answers.size} answers.`);
    return mark;
  };
  const meanOf = (sheet: string, questions: readonly Question[]): string =>
    (questions.reduce((sum, { id }) => sum + markOf(sheet, id), 0) / questions.length).toFixed(2);
  const columns = [questionsIn(), questionsIn('applications'), questionsIn('libraries')];
  const rows = [...answers.keys()].map((sheet) => [...sheet.split('-'), ...columns.map((each) => meanOf(sheet, each))]);
  return formatTable([['Map', 'Tokens', 'All', 'Applications', 'Libraries'], ...rows]);
}
