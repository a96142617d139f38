/**
 * Recognises the common legacy code pages from as little as one word, where a statistical detector has nothing to
 * count. Real text keeps to the frequent part of its code page, and the same bytes read as another page rarely do.
 */
import { sumOf } from '../base/collections.js';

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, Node 20 takes a shortcut that reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

type Range = readonly [first: number, last: number];

/** The share of a two-byte page's characters that lie in the ranges. Every byte above ASCII is read as a first byte. */
function shareOfPairs(bytes: Buffer, lowestSecondByte: number, ...ranges: Range[]): number {
  let count = 0;
  let inside = 0;
  for (let at = 0; at < bytes.length; at++) {
    const first = bytes[at] ?? 0;
    if (first < 0x80) continue;
    const second = bytes[++at] ?? 0;
    const code = first * 256 + second;
    count++;
    if (second >= lowestSecondByte && ranges.some(([from, to]) => code >= from && code <= to)) inside++;
  }
  return inside / count;
}

/** The share of the non-ASCII characters that stand in a well-formed word. */
function shareInWords(bytes: Buffer, encoding: string, isWellFormed: (word: string) => boolean): number {
  const words = decodeAs(encoding, bytes).match(/[A-Za-z\P{ASCII}]+/gu) ?? [];
  const weight = (word: string): number => word.replace(/[A-Za-z]/g, '').length;
  return sumOf(words.filter(isWellFormed), weight) / sumOf(words, weight);
}

/** Accents come in ones and twos beside plain letters, and signs stand alone or around words. */
function isWestern(word: string): boolean {
  if (word.length === 1 || /^([—–•·…°¯])\1+$/.test(word)) return true;
  const parts = word
    .replace(/^[‘“„«¿¡£€§©°µ±\xA0]{1,2}(?=[A-Za-zÀ-ÿ]|$)/, '')
    .replace(/[’”“»…™®©°ºª²³€\xA0]{1,2}$/, '')
    .split(/(?<=[A-Za-zà-ÿ])[’´—–…·\xA0]/);
  return parts.every((part) => {
    if (!/^[A-Za-zÀ-ÖØ-öø-ÿŒœŠšŽž]*$/.test(part) || /[À-ÿ]{4}|[à-ÿ][À-Þ]|[a-z][À-Þ][ß-ÿ]/.test(part)) return false;
    return part.length <= 1 || /[A-Za-z]/.test(part);
  });
}

function isCyrillic(word: string): boolean {
  return /^[«“]?(?:[А-ЯЁІЇЄ]+|[А-ЯЁІЇЄ]?[а-яёіїє]+(?:[А-ЯЁІЇЄ][а-яёіїє]+)*|[—–№])[»”…]?$/.test(word);
}

/** Korean shares its byte ranges with Chinese, so only its frequent syllables tell the two apart. */
const FREQUENT_HANGUL =
  '가각간값같개객거건검것게결경계고공과관구국그글기나내는능니다단대데도동되된드들디라래러력로록료류를름리마만메면명모목문미' +
  '바반방버번변보복본부분비사삭상색생서선설성세소속수스습시식신실아안않어없에여연열오와요용우원위유으은을음의이인일입있자' +
  '작장재저적전정제조종주중지진처체초최추출치크클키타터테트파포표프하한할함합해행현형호화확환회후';

function isKorean(bytes: Buffer): boolean {
  const syllables = decodeAs('euc-kr', bytes).match(/[가-힣]/g) ?? [];
  const frequent = syllables.filter((syllable) => FREQUENT_HANGUL.includes(syllable)).length;
  return shareOfPairs(bytes, 0xa1, [0xa1a1, 0xa3fe], [0xb0a1, 0xc8fe]) >= 0.95 && frequent > 0.6 * syllables.length;
}

/** Its ideographs share their ranges with Chinese, so it takes kana to tell. */
function isEucJapanese(bytes: Buffer): boolean {
  const kana = shareOfPairs(bytes, 0xa1, [0xa4a1, 0xa5f6]);
  return kana >= 0.3 && shareOfPairs(bytes, 0xa1, [0xa1a1, 0xa5f6], [0xb0a1, 0xf4a6]) >= 0.95;
}

/** Where bytes fit several pages, the earlier wins. The ranges are punctuation, kana and the first level of ideographs. */
const CODE_PAGES: readonly [encoding: string, fits: (bytes: Buffer) => boolean][] = [
  ['windows-1252', (bytes) => shareInWords(bytes, 'windows-1252', isWestern) >= 0.8],
  ['shift_jis', (bytes) => shareOfPairs(bytes, 0x40, [0x8140, 0x9872]) >= 0.7],
  ['euc-kr', isKorean],
  ['euc-jp', isEucJapanese],
  ['gb18030', (bytes) => shareOfPairs(bytes, 0xa1, [0xa1a1, 0xa3fe], [0xb0a1, 0xd7f9]) >= 0.85],
  ['windows-1251', (bytes) => shareInWords(bytes, 'windows-1251', isCyrillic) >= 0.8],
  ['big5', (bytes) => shareOfPairs(bytes, 0x40, [0xa140, 0xc67e]) >= 0.9],
];

/** The page in which these bytes, some of them above ASCII, read as ordinary text. */
export function recogniseCodePage(bytes: Buffer): string | undefined {
  return CODE_PAGES.find(([, fits]) => fits(bytes))?.[0];
}
