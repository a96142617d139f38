import { emptyCode, type FileCode } from '../../model/code.js';
import { blankLiterals, type Syntax } from '../../syntax/masking.js';
import { locatedWords } from '../../syntax/words.js';

/** A file's code as far as it is known without a parser: each of its words may refer to anything. */
export function unreadCode(text: string, syntax: Syntax | undefined): FileCode {
  return { ...emptyCode(), unread: syntax ? locatedWords(blankLiterals(text, syntax)) : [] };
}
