import { chunksOf } from './chunks.js';
import { estimateTokens, TEMPLATE_TOKENS } from './estimate.js';
import { codePrompt, mergePrompt, REPLY_SCHEMA, SECOND_TRY } from './prompts.js';
import { summaryIn, vocabularyOf } from './reply.js';
import { NoAnswerError } from './server/thinking.js';
import type { Model } from './server/types.js';
import type { Subject } from './subjects.js';

const REPLY_TOKENS = 120;

/** One sentence, or nothing when the model gave none that can be used. Sends one request at a time. */
export async function describe(model: Model, subject: Subject): Promise<string | undefined> {
  const { file, symbol, text } = subject;
  const vocabulary = vocabularyOf(file.path, text);
  const askOnce = async (content: string, onCut?: () => void): Promise<string | undefined> => {
    const messages = [{ role: 'user' as const, content }];
    const reply = await model.complete({ messages, schema: REPLY_SCHEMA, maxTokens: REPLY_TOKENS, onCut });
    return summaryIn(reply, vocabulary);
  };
  const ask = async (prompt: string): Promise<string | undefined> => {
    let isCut = false;
    const noteCut = (): void => {
      isCut = true;
    };
    const summary = (await askOnce(prompt)) ?? (await askOnce(prompt + SECOND_TRY, noteCut));
    if (!summary && isCut) throw new NoAnswerError(model.name, 'reached the length limit before it ended a sentence');
    return summary;
  };

  const overhead = estimateTokens(codePrompt(subject, '') + SECOND_TRY) + REPLY_TOKENS + TEMPLATE_TOKENS;
  const chunks = chunksOf(text, file.symbols, model.contextLength - model.thinkingRoom - overhead, symbol);
  const parts: string[] = [];
  for (const { code } of chunks) {
    const part = await ask(codePrompt(subject, code));
    if (part) parts.push(part);
  }
  return chunks.length > 1 && parts.length > 0 ? ask(mergePrompt(subject, parts)) : parts[0];
}
