import { UsageError } from '../errors.js';
import { parseTokenCount } from '../tokens/amount.js';

export function wholeNumber(minimum: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < minimum) throw new UsageError(`Give a whole number, ${minimum} or more.`);
    return Number(text);
  };
}

export function tokenCount(text: string): number {
  const count = parseTokenCount(text);
  if (!(count >= 1)) throw new UsageError('Give a number of tokens, such as 8000 or 8k.');
  return count;
}
