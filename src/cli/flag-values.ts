import { UsageError } from '../base/errors.js';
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

export function milliseconds(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(m?s)?$/.exec(text) ?? [];
  const duration = Math.round(Number(amount) * (unit === 's' ? 1000 : 1));
  if (!(duration <= 3_600_000)) throw new UsageError('Give milliseconds or seconds up to an hour, such as 500 or 2s.');
  return duration;
}
