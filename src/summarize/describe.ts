import { chunksOf } from './chunks.js';
import { estimateTokens } from './estimate.js';
import { codePrompt, mergePrompt, REPLY_SCHEMA, SECOND_TRY } from './prompts.js';
import { summaryIn, vocabularyOf } from './reply.js';
import type { Model } from './server/types.js';
import type { Subject } from './subjects.js';

const REPLY_TOKENS = 120;
/** For the model's own template and system prompt. */
const TEMPLATE_TOKENS = 100;

/** One sentence, or nothing when the model gave none that can be used. Sends one request at a time. */
export async function describe(model: Model, subject: Subject): Promise<string | undefined> {
  const { file, symbol, text } = subject;
  const vocabulary = vocabularyOf(file.path, text);
  const askOnce = async (content: string): Promise<string | undefined> => {
    const messages = [{ role: 'user' as const, content }];
    return summaryIn(await model.complete({ messages, schema: REPLY_SCHEMA, maxTokens: REPLY_TOKENS }), vocabulary);
  };
  const ask = async (prompt: string): Promise<string | undefined> =>
    (await askOnce(prompt)) ?? askOnce(prompt + SECOND_TRY);

  const overhead = estimateTokens(codePrompt(subject, '') + SECOND_TRY) + REPLY_TOKENS + TEMPLATE_TOKENS;
  const chunks = chunksOf(text, file.symbols, model.contextLength - overhead, symbol);
  const parts: string[] = [];
  for (const { code } of chunks) {
    const part = await ask(codePrompt(subject, code));
    if (part) parts.push(part);
  }
  return chunks.length > 1 && parts.length > 0 ? ask(mergePrompt(subject, parts)) : parts[0];
}
