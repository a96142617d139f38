/** Tells the C# in a Razor file from its markup. */
import { endOfBrackets } from '../../syntax/brackets.js';
import { blank, blankComments, literalPattern } from '../../syntax/masking.js';
import { CSHARP_SYNTAX } from '../csharp/syntax.js';
import { VOID_ELEMENT } from './markup.js';
import { bracketEnds, type EndFinder, matchFrom, type Piece, soundCode } from './pieces.js';

export interface RazorPart extends Piece {
  /** `statements`, which may open or close blocks; `members`; or the word of a directive, such as `inject`. */
  kind: string;
}

/** Code lasts until its braces close. What a plain `@{ }` declares is seen after it, so its own braces are left out. */
interface CodeMode {
  depth: number;
  isPlain: boolean;
}

/** Markup inside code lasts until its element closes. */
interface ElementMode {
  depth: number;
  name: string;
}

const COMMENT = /@\*[\s\S]*?(?:\*@|$)/g;
/** An attribute with a capital is a parameter of a component. */
const IN_MARKUP =
  /@@|(?<![\w.])@|<\/[\w.:-]+>|<[A-Za-z][\w.:-]*|\/?>|\s[A-Z]\w*="(?<value>[\w.!]+(?:\([^"]*\))?|\(?\w*\)? ?=>[^"]*)"/g;
const IN_CODE = new RegExp(
  String.raw`[{}]|@:.*|@(?=[a-zA-Z(])|<(?<=[{};:>\n][ \t]{0,200}<)(?=[A-Za-z])|${literalPattern(CSHARP_SYNTAX).source}`,
  'g',
);
const DIRECTIVE =
  /@(using(?! ?\()|inject|model|inherits|implements|layout|namespace|page|attribute|typeparam|section|rendermode|\w+TagHelper)[ \t]+([^\n;<]*(?:<[\w\s,.?<>]*>[ \w]*)?)/y;
const MEMBERS = /@(?:code|functions)\s*(?=\{)/y;
const STATEMENT = /@(?:\{|(?:if|for|foreach|while|switch|using|lock)\s*\(|(?:try|do)\s*\{)/y;
const CONTINUATION = /\s*(?:else|catch|finally)\b/y;
const BOUND_ATTRIBUTE = /@(?!formname)[\w:-]+="(?!@)([^"]*)"|@[\w:-]+=/y;
const CHAIN_START = /@(?:await )?(?:[A-Za-z_]\w*|(?=\())/y;
const CHAIN_LINK = /[?!]?\.[A-Za-z_]\w*|\??[[(]/y;

/** Of `@cart.Items[0].Total()` or `@(a + b)`. */
function endOfChain(text: string, start: number, endAt: EndFinder): number {
  let end = start + (matchFrom(CHAIN_START, text, start)?.[0].length ?? 0);
  for (let link = end > start && matchFrom(CHAIN_LINK, text, end); link; link = matchFrom(CHAIN_LINK, text, end)) {
    const after = end + link[0].length;
    const next = /[[(]$/.test(link[0]) ? endAt(after - 1) : after;
    if (!next) break;
    end = next;
  }
  return Math.max(end, start + 1);
}

export function razorParts(template: string): RazorPart[] {
  const text = template.replace(COMMENT, blank);
  const parts: RazorPart[] = [];
  const modes: (CodeMode | ElementMode)[] = [];
  const endAt = bracketEnds(text, '()[]', CSHARP_SYNTAX);
  let openTag = '';

  function addExpression(start: number, written: string): void {
    const code = soundCode(written, CSHARP_SYNTAX);
    if (code) parts.push({ kind: 'statements', start, code: `_=${code};` });
  }

  // Each step gives the offset at which to go on.
  function takeMembers(open: number): number {
    const end = endOfBrackets(text, open, '{}', CSHARP_SYNTAX) ?? text.length;
    parts.push({ kind: 'members', start: open, code: blankComments(text.slice(open + 1, end - 1), CSHARP_SYNTAX) });
    return end;
  }

  function takeTransition(at: number): number {
    const directive = matchFrom(DIRECTIVE, text, at);
    if (directive) parts.push({ kind: directive[1] ?? '', start: at, code: directive[2]?.trim() ?? '' });
    const taken = directive ?? matchFrom(BOUND_ATTRIBUTE, text, at);
    if (taken && !directive) addExpression(at, taken[1] ?? '');
    if (taken) return at + taken[0].length;
    if (matchFrom(MEMBERS, text, at)) return takeMembers(MEMBERS.lastIndex);
    if (matchFrom(STATEMENT, text, at)) {
      const isPlain = text[at + 1] === '{';
      modes.push({ depth: isPlain ? 1 : 0, isPlain });
      return at + (isPlain ? 2 : 1);
    }
    const end = endOfChain(text, at, endAt);
    addExpression(at, text.slice(at + 1, end));
    return end;
  }

  function followElements(token: string, element: ElementMode): void {
    const isEmpty = openTag === element.name && (token === '/>' || (token === '>' && VOID_ELEMENT.test(openTag)));
    element.name ||= token.slice(1);
    if (token === `<${element.name}`) element.depth++;
    if ((isEmpty || token === `</${element.name}>`) && --element.depth === 0) modes.pop();
  }

  function stepInMarkup(from: number, element: ElementMode | undefined): number {
    const found = matchFrom(IN_MARKUP, text, from);
    if (!found) return text.length;
    const { 0: token, index, groups } = found;
    if (token === '@') return takeTransition(index);
    if (groups?.value) addExpression(index + 1, groups.value);
    if (/^<[A-Z]/.test(token)) addExpression(index, `new ${token.slice(1)}()`);
    if (element) followElements(token, element);
    if (/^<|>$/.test(token)) openTag = token.endsWith('>') ? '' : token.slice(1);
    return index + token.length;
  }

  function stepInCode(from: number, mode: CodeMode): number {
    let found = matchFrom(IN_CODE, text, from);
    while (found && !/^(?:[{}<]|@(?![$"]))/.test(found[0])) found = IN_CODE.exec(text);
    const [token, index] = [found?.[0] ?? '', found?.index ?? text.length];
    const end = index + token.length;
    if (token === '{' || token === '}') mode.depth += token === '{' ? 1 : -1;
    const isLast = token === '}' && mode.depth <= 0 && (mode.isPlain || !matchFrom(CONTINUATION, text, end));
    const isKept = token === '{' || (token === '}' && !(isLast && mode.isPlain));
    parts.push({
      kind: 'statements',
      start: from,
      code: blankComments(text.slice(from, isKept ? end : index), CSHARP_SYNTAX),
    });
    if (isLast) modes.pop();
    if (token === '<') modes.push({ name: '', depth: 0 });
    return token === '@' ? takeTransition(index) : token === '<' ? index : end;
  }

  for (let at = 0; at < text.length; ) {
    const mode = modes.at(-1);
    at = mode && 'isPlain' in mode ? stepInCode(at, mode) : stepInMarkup(at, mode);
  }
  return parts;
}
