import { countTokens } from '../tokens/count.js';

/** Small models have smaller vocabularies than o200k, and most spend a token on each digit. */
export const TOKENS_PER_O200K_TOKEN = 1.4;
const EXTRA_TOKENS_PER_DIGIT = 0.6;

/** On the high side of what a model's own tokenizer will count, because a prompt that overflows is lost. */
export function estimateTokens(text: string): number {
  const digits = text.replace(/\D+/g, '').length;
  return Math.ceil(countTokens(text) * TOKENS_PER_O200K_TOKEN + digits * EXTRA_TOKENS_PER_DIGIT);
}

/** For the model's own template and system prompt. */
export const TEMPLATE_TOKENS = 100;
