/** What a task's text says, before anything is known about the repository. */
import { termsOf, wordsIn } from '../../terms/split.js';

export interface TaskTerm {
  term: string;
  /** The first word of the task that has it. */
  word: string;
  weight: number;
  /** Its weight when only the title is searched for. */
  titleWeight: number;
}

export interface Task {
  text: string;
  /** In order, as written. */
  words: string[];
  terms: TaskTerm[];
  /** What the title opens with in `fix(editor): …`, `editor: …` or `[editor] …`. */
  scope: string;
  /** How much each word counts if it turns out to be a symbol's name. */
  names: Map<string, number>;
}

/** Of a longer text, such as a whole log, this much is read at each end. */
const END_LENGTH = 100_000;
const MAX_TERMS = 400;
const TITLE_BONUS = 2;
const QUOTED_BONUS = 1.5;
const REPETITION_POWER = 0.7;
/** For numbers, and for a whole identifier, whose parts count as well. */
const MINOR_SHARE = 0.5;
const ROUTINE_SHARE = 0.3;
const PLAIN_WORD_SHARE = 0.3;

/** Issue templates keep their instructions in these. */
const HIDDEN_COMMENT = /<!--(?:(?!<!--).)*?-->/gs;
const QUOTED = /`[^`\n]+`/g;
const USED_AS_CODE = /(?<=[`.:#>])\w+|\b\w+(?=[(`]|\.\w|::)/g;
/** Rare in code, so they would pass for telling. */
const FILLER = new Set(
  wordsIn(`an the and or but if of to in on at by for from with as is are was were be been being it its this that these
    those we you my our me they there here have has had do does did not no so would could should can will when which what
    how why then than also just like some any about think seems please thanks`).flatMap(termsOf),
);

/** These tell what is to be done, and seldom where. */
const ROUTINE = new Set(
  wordsIn(`fix bug bugfix feat feature chore refactor perf add update remove change improve make use allow support
    ensure prevent avoid correct correctly properly instead only now new more better issue problem wrong work closes
    expected actual behavior behaviour describe description reproduce steps github com https http`).flatMap(termsOf),
);
const SCOPE = /^(?:\w{1,20}\(([^)]{1,60})\)!?:|\[([^\]]{1,60})\]|([\w./-]{1,60}): )/;

/** The first line, unless it only introduces what follows, as that of a pasted trace or code block does. */
function titleOf(text: string): string {
  const line = text.split('\n', 1)[0]?.trim() ?? '';
  return line.endsWith(':') || line.startsWith('```') ? text : line;
}

function weighTerms(text: string, counts: ReadonlyMap<string, number>, titleWords: ReadonlySet<string>): TaskTerm[] {
  const inTitle = new Set([...titleWords].flatMap(termsOf));
  const quoted = new Set(text.match(QUOTED)?.flatMap(wordsIn).flatMap(termsOf));
  const uses = new Map<string, { word: string; count: number; share: number }>();
  for (const [word, count] of counts) {
    termsOf(word).forEach((term, at, all) => {
      const isMinor = (at > 0 && at === all.length - 1) || /^\d+$/.test(term);
      const use = uses.get(term) ?? {
        word,
        count: 0,
        share: ROUTINE.has(term) ? ROUTINE_SHARE : isMinor ? MINOR_SHARE : 1,
      };
      use.count += count;
      uses.set(term, use);
    });
  }
  const terms = [...uses].map(([term, { word, count, share }]) => {
    const bonus = (inTitle.has(term) ? TITLE_BONUS : 0) + (quoted.has(term) ? QUOTED_BONUS : 0);
    return {
      term,
      word,
      weight: share * (count ** REPETITION_POWER + bonus),
      titleWeight: inTitle.has(term) ? share : 0,
    };
  });
  return terms
    .filter(({ term }) => !FILLER.has(term))
    .sort((left, right) => right.weight - left.weight)
    .slice(0, MAX_TERMS);
}

export function readTask(written: string): Task {
  const bounded =
    written.length > 2 * END_LENGTH ? `${written.slice(0, END_LENGTH)}\n${written.slice(-END_LENGTH)}` : written;
  const text = bounded.replace(HIDDEN_COMMENT, ' ').trim() || bounded.trim();
  const words = wordsIn(text);
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const title = titleOf(text);
  const scope = SCOPE.exec(title)?.slice(1).join('') ?? '';
  const titleWords = new Set(wordsIn(title));
  const usedAsCode = new Set(text.match(USED_AS_CODE));
  const names = new Map<string, number>();
  for (const [word, count] of counts) {
    const share = usedAsCode.has(word) || /_|.[A-Z]/.test(word) ? 1 : PLAIN_WORD_SHARE;
    names.set(word, share * (Math.sqrt(count) + (titleWords.has(word) ? TITLE_BONUS : 0)));
  }
  return { text, scope, words, names, terms: weighTerms(text, counts, titleWords) };
}
