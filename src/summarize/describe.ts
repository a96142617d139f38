import { chunksOf } from './chunks.js';
import { estimateTokens, TEMPLATE_TOKENS } from './estimate.js';
import type { FolderSubject } from './folders.js';
import { codePrompt, folderPrompt, mergePrompt, REPLY_SCHEMA, SECOND_TRY } from './prompts.js';
import { summaryIn, vocabularyOf } from './reply.js';
import { NoAnswerError } from './server/thinking.js';
import type { Model } from './server/types.js';
import type { Subject } from './subjects.js';

const REPLY_TOKENS = 120;

/** Asks once more after an answer that cannot be used. */
function asker(model: Model, vocabulary: ReadonlySet<string>): (prompt: string) => Promise<string | undefined> {
  const askOnce = async (content: string, onCut?: () => void): Promise<string | undefined> => {
    const messages = [{ role: 'user' as const, content }];
    const reply = await model.complete({ messages, schema: REPLY_SCHEMA, maxTokens: REPLY_TOKENS, onCut });
    return summaryIn(reply, vocabulary);
  };
  return async (prompt: string): Promise<string | undefined> => {
    let isCut = false;
    const noteCut = (): void => {
      isCut = true;
    };
    const summary = (await askOnce(prompt)) ?? (await askOnce(prompt + SECOND_TRY, noteCut));
    if (!summary && isCut) throw new NoAnswerError(model.name, 'reached the length limit before it ended a sentence');
    return summary;
  };
}

/** The tokens that the model's context has left beside a prompt and its answer. */
function roomBeside(model: Model, prompt: string): number {
  const overhead = estimateTokens(prompt + SECOND_TRY) + REPLY_TOKENS + TEMPLATE_TOKENS;
  return model.contextLength - model.thinkingRoom - overhead;
}

function describeFolder(model: Model, { entry: { path }, parts }: FolderSubject): Promise<string | undefined> {
  const told = [...parts];
  while (told.length > 1 && roomBeside(model, folderPrompt(path, told)) < 0) told.pop();
  return asker(model, vocabularyOf(path, told.join(' ')))(folderPrompt(path, told));
}

/** One sentence, or nothing when the model gave none that can be used. Sends one request at a time. */
export async function describe(model: Model, subject: Subject | FolderSubject): Promise<string | undefined> {
  if ('parts' in subject) return describeFolder(model, subject);
  const { file, symbol, text } = subject;
  const ask = asker(model, vocabularyOf(file.path, text));
  const chunks = chunksOf(text, file.symbols, roomBeside(model, codePrompt(subject, '')), symbol);
  const parts: string[] = [];
  for (const { code } of chunks) {
    const part = await ask(codePrompt(subject, code));
    if (part) parts.push(part);
  }
  return chunks.length > 1 && parts.length > 0 ? ask(mergePrompt(subject, parts)) : parts[0];
}
