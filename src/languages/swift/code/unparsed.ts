/** A repair takes all attributes and directives out of a file. Those of the language itself name no symbol. */
import { blankLiterals } from '../../../syntax/masking.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';
import { SWIFT_SYNTAX } from '../syntax.js';

const BUILT_IN =
  /^[ \t]*#(?:if|elseif|else|endif)\b.*|@(?:available|_spi)\([^()]*\)|@(?:MainActor|Sendable|escaping|autoclosure|objc|discardableResult|inlinable|unchecked|preconcurrency|testable|unknown)\b/gm;

export function readUnparsed(source: Word, _parsed: string, read: CodeReader): void {
  for (const { 0: text, index } of blankLiterals(source.text, SWIFT_SYNTAX).matchAll(BUILT_IN))
    read.dismiss({ text, start: source.start + index });
}
