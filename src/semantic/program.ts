/** Reads files as inference turns out to need them. Inference itself is synchronous, and starts again once they are read. */

import { memoizeWeakly } from '../base/collections.js';
import { unreadCode } from '../languages/code/unread.js';
import { languageNamed } from '../languages/registry.js';
import type { FrameworkUse } from '../model/application.js';
import type { FileCode } from '../model/code.js';
import { emptyFacts } from '../model/facts.js';
import type { Index, IndexedFile, SourceFile } from '../model/repository.js';
import { evaluate } from './inference/evaluate.js';
import { seenAs } from './inference/hierarchy.js';
import { makeUnit } from './inference/make-unit.js';
import { computeType } from './inference/structural/operations.js';
import type { Program, Unit } from './inference/units.js';

/** All that the semantic layer needs from outside. */
export interface SemanticContext {
  index: Index;
  workspace: {
    read(file: SourceFile): string | undefined;
    analyze(part: 'code', files: Iterable<SourceFile>): Promise<Map<string, FileCode>>;
    /** The declarations of a language's standard library, if it has any. */
    libraryCode(language: string): Promise<FileCode | undefined>;
  };
  /** The references that frameworks make. They are found on top of this layer, and so have to be handed in. */
  frameworkUses?(): Promise<readonly FrameworkUse[]>;
}

/** Not an `Error`, which would cost a stack trace each time. */
class CodeNeeded {
  constructor(readonly files: readonly IndexedFile[]) {}
}

const QUOTED_WORD = /(?<=["'`])[\p{L}_$][\p{L}\p{N}_$]*(?=["'`])/gu;

interface Loaded {
  program: Program;
  units: Map<IndexedFile, Unit>;
  libraries: Map<string, Unit | undefined>;
}

function startProgram({ index, workspace }: SemanticContext): Loaded {
  const units = new Map<IndexedFile, Unit>();
  const libraries = new Map<string, Unit | undefined>();
  const program: Program = {
    index,
    evaluate,
    quotedWordsIn: memoizeWeakly((file) => new Set(workspace.read(file)?.match(QUOTED_WORD))),
    seenAs,
    computeType,
    libraryOf: ({ file }) => libraries.get(libraryLanguageOf(file)),
    unitsOf(files) {
      const lacking = files.filter((file) => !units.has(file));
      if (lacking.length > 0) throw new CodeNeeded(lacking);
      return files.map((file) => units.get(file) as Unit);
    },
  };
  return { program, units, libraries };
}

const loadedByIndex = new WeakMap<Index, Loaded>();

function loadedFor(context: SemanticContext): Loaded {
  const loaded = loadedByIndex.get(context.index) ?? startProgram(context);
  loadedByIndex.set(context.index, loaded);
  return loaded;
}

/** Dialects share one library, so that an array is the same type in each. */
function libraryLanguageOf({ language }: IndexedFile): string {
  return languageNamed(language).scoping?.library ?? language;
}

function libraryFile(language: string): IndexedFile {
  const unlinked = { links: [], upstream: [], downstream: [], external: [], unresolved: [] };
  return { ...emptyFacts(language), ...unlinked, path: '', size: 0, hash: '', role: 'vendored' };
}

async function load(context: SemanticContext, files: ReadonlySet<IndexedFile>): Promise<void> {
  const { workspace } = context;
  const { program, units, libraries } = loadedFor(context);
  const codes = await workspace.analyze('code', files);
  for (const language of new Set([...files].map(libraryLanguageOf))) {
    const code = libraries.has(language) ? undefined : await workspace.libraryCode(language);
    // Another question may have loaded it in the meantime.
    if (!libraries.has(language)) libraries.set(language, code && makeUnit(program, libraryFile(language), code, true));
  }
  // A file that the parser could not survive has no code.
  const codeOf = (file: IndexedFile): FileCode =>
    codes.get(file.path) ?? unreadCode(workspace.read(file) ?? '', languageNamed(file.language).syntax);
  for (const file of files) if (!units.has(file)) units.set(file, makeUnit(program, file, codeOf(file)));
}

/** Answers each question, in order. The files that any of them lacks are read together. */
export async function answerAll<Question, Answer>(
  context: SemanticContext,
  questions: readonly Question[],
  answer: (question: Question, program: Program) => Answer,
): Promise<Answer[]> {
  const { program } = loadedFor(context);
  const answers: Answer[] = [];
  for (let open = [...questions.keys()]; open.length > 0; ) {
    const lacking = new Set<IndexedFile>();
    open = open.filter((at) => {
      try {
        answers[at] = answer(questions[at] as Question, program);
        return false;
      } catch (thrown) {
        if (!(thrown instanceof CodeNeeded)) throw thrown;
        for (const file of thrown.files) lacking.add(file);
        return true;
      }
    });
    if (lacking.size > 0) await load(context, lacking);
  }
  return answers;
}

export async function answerOne<Answer>(
  context: SemanticContext,
  answer: (program: Program) => Answer,
): Promise<Answer> {
  return (await answerAll(context, [undefined], (_, program) => answer(program)))[0] as Answer;
}

/** The files that `ifRead` has had to do without, during a round of `answerInRounds`. */
let missed = new Set<IndexedFile>();

/** Gives `fallback` for now if the answer needs a file that is not read yet. Only for use inside `answerInRounds`. */
export function ifRead<Answer>(fallback: Answer, answer: () => Answer): Answer {
  try {
    return answer();
  } catch (thrown) {
    if (!(thrown instanceof CodeNeeded)) throw thrown;
    for (const file of thrown.files) missed.add(file);
    return fallback;
  }
}

/** For one question that needs many files. It is asked again until a round in which `ifRead` has lacked none. */
export async function answerInRounds<Answer>(
  context: SemanticContext,
  answer: (program: Program) => Answer,
): Promise<Answer> {
  for (;;) {
    const lacking = new Set<IndexedFile>();
    missed = lacking;
    const given = answer(loadedFor(context).program);
    if (lacking.size === 0) return given;
    await load(context, lacking);
  }
}

export function readUnits(context: SemanticContext, files: readonly IndexedFile[]): Promise<Unit[]> {
  return answerOne(context, (program) => program.unitsOf(files));
}
