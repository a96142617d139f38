import { UsageError } from '../errors.js';

export function wholeNumber(minimum: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < minimum) throw new UsageError(`Give a whole number, ${minimum} or more.`);
    return Number(text);
  };
}

export function tokenCount(text: string): number {
  const match = /^(\d[\d,_]*(?:\.\d+)?)([km]?)$/i.exec(text);
  const scale = { k: 1e3, m: 1e6 }[match?.[2]?.toLowerCase() ?? ''] ?? 1;
  const count = Math.round(Number(match?.[1]?.replace(/[,_]/g, '')) * scale);
  if (!(count >= 1)) throw new UsageError('Give a number of tokens, such as 8000 or 8k.');
  return count;
}
