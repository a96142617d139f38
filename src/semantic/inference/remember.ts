/** Memoising for questions that can lead back to themselves, as the type of `a` does in `a = a.next()`. */

/** A question that needs this many others in turn is given up, long before the stack would overflow. */
const DEEPEST_QUESTION = 240;
const MOST_STEPS = 600;

/** An answer that holds only while the question at depth `restsOn` is still open. */
interface Provisional<Answer = unknown> {
  answer: Answer;
  restsOn: number;
  forget(): void;
}

/** How many questions are being answered now, one inside the other. */
let depth = 0;
/** The depth of the outermost open question that the current one has had to assume an answer for. */
let outermostAssumed = Infinity;
const provisionals: Provisional[] = [];
let stepsLeft = MOST_STEPS;

/** For work that can grow without end inside one question, as comparing recursive types does. Says whether to go on. */
export function takeStep(): boolean {
  return stepsLeft-- > 0;
}

/**
 * A question that comes up again while it is being answered gets `whileOpen`. Whatever is derived from that is forgotten
 * once the real answer is known.
 */
export function remember<Question extends object, Answer>(
  whileOpen: Answer,
  compute: (question: Question) => Answer,
  whenTooDeep: Answer = whileOpen,
): (question: Question) => Answer {
  const answers = new WeakMap<Question, Answer>();
  const open = new Map<Question, Provisional<Answer>>();
  return (question) => {
    const known = answers.get(question);
    if (known !== undefined) return known;
    const assumed = open.get(question) ?? (depth < DEEPEST_QUESTION ? undefined : { answer: whenTooDeep, restsOn: 0 });
    if (assumed) {
      outermostAssumed = Math.min(outermostAssumed, assumed.restsOn);
      return assumed.answer;
    }
    const own: Provisional<Answer> = { answer: whileOpen, restsOn: depth++, forget: () => open.delete(question) };
    const assumedBefore = outermostAssumed;
    const firstDerived = provisionals.push(own) - 1;
    open.set(question, own);
    outermostAssumed = Infinity;
    const outerSteps = depth > 1 ? stepsLeft : MOST_STEPS;
    stepsLeft = MOST_STEPS;
    try {
      own.answer = compute(question);
      if (outermostAssumed >= own.restsOn) answers.set(question, own.answer);
      return own.answer;
    } finally {
      stepsLeft = outerSteps;
      const isFinal = outermostAssumed >= --depth;
      if (isFinal) for (const derived of provisionals.splice(firstDerived)) derived.forget();
      else for (const derived of provisionals.slice(firstDerived)) derived.restsOn = outermostAssumed;
      outermostAssumed = isFinal ? assumedBefore : Math.min(assumedBefore, outermostAssumed);
    }
  };
}
