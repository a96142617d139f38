/** The titles of prose files. */
import { plainLine } from '../common/documentation.js';

/** A title stands at the top, after at most some badges. */
const SEARCHED_LENGTH = 8000;

function tidy(title: string | undefined): string | undefined {
  const text = (title ?? '').slice(0, 500).replace(/!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])|\{#[^}]*\}/g, '');
  const plain = plainLine(text.replace(/\[\](?:\([^)]*\)|\[[^\]]*\])|<[^<>]*>|\*\*|&nbsp;/g, '')).replace(/\s+/g, ' ');
  return /[\p{L}\p{N}]/u.test(plain) ? plain : undefined;
}

export function markdownTitle(text: string): string | undefined {
  const start = text.slice(0, SEARCHED_LENGTH);
  const frontMatter = /^(---|\+\+\+)\n([\s\S]*?)\n\1(?:\n|$)/.exec(start);
  const declared = /^title[ \t]*[:=][ \t]*["']?([^\n>|].*?)["']?$/m.exec(frontMatter?.[2] ?? '')?.[1];
  const prose = start
    .slice(frontMatter?.[0].length)
    .replace(/^(```|~~~)[\s\S]*?(?:^\1|$(?![\s\S]))|<!--[\s\S]*?(?:-->|$(?![\s\S]))/gm, '');
  const heading = /^ {0,3}#{1,2}[ \t]+(.*)|^(\S.*)\n={2,}[ \t]*$|<h1\b[^<>]*>([\s\S]*?)<\/h1>/m.exec(prose);
  return tidy(declared) ?? tidy(heading?.[1]?.replace(/ #+$/, '') ?? heading?.[2] ?? heading?.[3]);
}

/** A line with a rule under it, as reStructuredText and many plain texts have, or AsciiDoc's `= Title`. */
export function underlinedTitle(text: string): string | undefined {
  const heading = /^= (.+)|^ *(\S.*)\n([=\-~*#^])\3{2,}$/m.exec(text.slice(0, SEARCHED_LENGTH));
  return tidy(heading?.[1] ?? heading?.[2]);
}
