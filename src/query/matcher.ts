import { runInNewContext } from 'node:vm';
import { sumOf } from '../base/collections.js';
import { errorCode, errorMessage, UsageError } from '../base/errors.js';

const BASE_MILLISECONDS = 1000;
/** A tenth of what an ordinary pattern manages. */
const CHARACTERS_A_MILLISECOND = 5000;

/** Tells, for each text, whether it matches. */
export type Matcher = (texts: readonly string[]) => boolean[];

/** Such as the no-break space, which looks like the one that a person types. */
const OTHER_SPACE = /[\u00A0\u2000-\u200A\u202F\u205F\u3000]/g;

function folded(text: string): string {
  return text.toLowerCase().replace(OTHER_SPACE, ' ');
}

/** Ignores case and the kind of space. Each of the words has to be there, in any order. */
export function wordMatcher(wanted: readonly string[]): Matcher {
  const words = wanted.map(folded);
  return (texts) =>
    texts.map((text) => {
      const plain = folded(text);
      return words.every((word) => plain.includes(word));
    });
}

function compile(source: string): RegExp {
  try {
    return new RegExp(source, /(?<!\\)[A-Z]/.test(source) ? '' : 'i');
  } catch (error) {
    const cause = errorMessage(error).split(': ').at(-1);
    throw new UsageError(`That is not a regular expression: ${cause}. Fix it, or search for plain text.`);
  }
}

/** Ignores case unless the pattern has a capital. */
export function patternMatcher(source: string): Matcher {
  const pattern = compile(source);
  return (texts) => {
    const timeout = Math.ceil(BASE_MILLISECONDS + sumOf(texts, (text) => text.length) / CHARACTERS_A_MILLISECOND);
    try {
      // Only a script's timeout can interrupt a match that backtracks without end.
      return runInNewContext('match()', { match: () => texts.map((text) => pattern.test(text)) }, { timeout });
    } catch (error) {
      if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw new UsageError('That regular expression takes too long. Avoid nested repeats such as (a+)+.');
    }
  };
}
