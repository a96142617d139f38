import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { sumOf } from '../base/collections.js';
import { decodeAs, recogniseCodePage } from './code-pages.js';

const SAMPLE_SIZE = 8192;
const LONGEST_SAMPLED_LINE = 512;
const NON_ASCII = /[\x80-\xff]/;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Below this many non-ASCII bytes, or this confidence, the statistical detector is guessing. */
const ENOUGH_EVIDENCE = 30;
const ENOUGH_CONFIDENCE = 30;

/** The declarations of Python, Ruby, Emacs, Vim, XML, HTML and CSS. */
const DECLARATION =
  /(?:^[ \t]{0,8}(?:#|\/[/*]|--|;|%|<\?xml).{0,200}?coding[:=]|<meta.{0,80}?charset=|^@charset) ?["']?([\w-]+)/im;

/** Names that those languages accept and `TextDecoder` does not. */
const ALIASES = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['eucjp', 'euc-jp'],
  ['euckr', 'euc-kr'],
  ['latin-1', 'latin1'],
  ['latin-2', 'latin2'],
]);

/** Whether this is a legacy encoding that Node knows and in which the bytes are valid. */
function canDecode(encoding: string, bytes: Buffer): boolean {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    decoder.decode(bytes, { stream: true });
    return !decoder.encoding.startsWith('utf');
  } catch {
    return false;
  }
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const name = DECLARATION.exec(bytes.toString('latin1', 0, 512))?.[1]
    ?.toLowerCase()
    .replaceAll('_', '-');
  const encoding = name && (ALIASES.get(name) ?? name);
  return encoding && canDecode(encoding, bytes) ? encoding : undefined;
}

/** The lines that have non-ASCII bytes, one character a byte. Code around them would drown the evidence. */
function sampleOf(bytes: Buffer): string {
  let sample = '';
  for (const line of bytes.toString('latin1').split(/[\r\n]/)) {
    const first = line.search(NON_ASCII);
    if (first >= 0) sample += `${line.slice(Math.max(0, first - 80), first + LONGEST_SAMPLED_LINE)}\n`;
    if (sample.length > SAMPLE_SIZE) break;
  }
  return sample;
}

/** Legacy text forms a valid sequence now and then by chance, but seldom most of them, or a whole word. */
function isDamagedUtf8(runs: readonly string[]): boolean {
  const valid = sumOf(runs, (run) => run.match(UTF8_SEQUENCE)?.length ?? 0);
  const stray = sumOf(runs, (run) => run.replace(UTF8_SEQUENCE, '').length);
  return valid > 2 * stray || (valid >= stray && runs.some((run) => isUtf8(Buffer.from(run, 'latin1'))));
}

function detectedEncoding(sample: Buffer): string | undefined {
  const chardet: typeof import('chardet') = createRequire(import.meta.url)('chardet');
  return chardet
    .analyse(sample)
    .find(({ name, confidence }) => confidence >= ENOUGH_CONFIDENCE && canDecode(name, sample))?.name;
}

function guessEncoding(bytes: Buffer): string {
  const text = sampleOf(bytes);
  const runs = text.match(/[\x80-\xff]+/g) ?? [];
  if (isDamagedUtf8(runs)) return 'utf-8';
  const sample = Buffer.from(text, 'latin1');
  const recognised = recogniseCodePage(sample);
  // One alphabet's page reads as plausibly as another's, Greek as Russian or Czech as French: only statistics tell.
  const isSettled = recognised !== undefined && !recognised.startsWith('windows-');
  const hasEvidence = sumOf(runs, (run) => run.length) >= ENOUGH_EVIDENCE;
  return (hasEvidence && !isSettled ? detectedEncoding(sample) : undefined) ?? recognised ?? 'windows-1252';
}

/** Decodes bytes that have no byte-order mark and are not valid UTF-8. */
export function decodeLegacy(bytes: Buffer): string {
  return decodeAs(declaredEncoding(bytes) ?? guessEncoding(bytes), bytes);
}
