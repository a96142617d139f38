/** Some models think aloud although they are asked not to. This gets the answer out of them, or says why there is none. */
import { sumOf } from '../../base/collections.js';
import { OptimoError } from '../../base/errors.js';
import { formatCount } from '../../base/text.js';
import { estimateTokens, TEMPLATE_TOKENS } from '../estimate.js';
import type { Completion, Model, RawModel, RawReply } from './types.js';

/** Of the context, once a model is known to think. */
const THINKING_SHARE = 0.4;
const OPENING_TAGS = ['<think>', '<thinking>', '[THINK]'];
const UP_TO_CLOSING_TAG = /^[\s\S]*?(?:<\/think(?:ing)?>|\[\/THINK\])/;
const LAST_OBJECT = /\{[^{}]*\}(?=[^{}]*$)/;

/** The server did its part, and the model gave nothing to use. */
export class NoAnswerError extends OptimoError {
  constructor(model: string, cause: string) {
    super(`${model} ${cause}. Choose another model with --setmodel.`);
  }
}

/** A template may write the opening tag itself, so the closing one alone marks thoughts too. */
function withoutThoughts(text: string): string {
  const rest = text.replace(UP_TO_CLOSING_TAG, '').trimStart();
  return OPENING_TAGS.some((tag) => rest.startsWith(tag)) ? '' : rest;
}

function omitsOpeningTag(text: string): boolean {
  return UP_TO_CLOSING_TAG.test(text) && !OPENING_TAGS.some((tag) => text.trimStart().startsWith(tag));
}

/** Passes on the answer as it comes, and holds back whatever is, or may yet become, tagged thoughts. */
function answerStream(onText: (text: string) => void, awaitsClosingTag: boolean): (piece: string) => void {
  let held: string | undefined = '';
  return (piece) => {
    if (piece === '') return;
    if (held === undefined) return onText(piece);
    held += piece;
    if (awaitsClosingTag && !UP_TO_CLOSING_TAG.test(held)) return;
    const answer = withoutThoughts(held);
    if (OPENING_TAGS.some((tag) => tag.startsWith(answer))) return;
    held = undefined;
    onText(answer);
  };
}

/** Empty when there is none. */
function answerIn({ text, thoughts, isCut }: RawReply, { schema }: Completion): string {
  const answer = withoutThoughts(text);
  // Prose that runs to the limit where an object was asked for is thinking without tags.
  if (isCut) return schema && !answer.includes('{') ? '' : answer;
  // A server that expects thoughts first files the whole reply of a model that had none as thoughts.
  return answer || (schema ? (LAST_OBJECT.exec(thoughts)?.[0] ?? '') : thoughts.trim());
}

export function answering({ send, ...details }: RawModel): Model {
  const { name, contextLength } = details;
  const roomAfter = ({ messages, maxTokens }: Completion): number =>
    Math.max(maxTokens, contextLength - TEMPLATE_TOKENS - sumOf(messages, ({ content }) => estimateTokens(content)));
  let hasOmittedOpeningTag = false;

  const complete = async (completion: Completion): Promise<string> => {
    const thinks = model.thinkingRoom > 0;
    const maxTokens = thinks ? roomAfter(completion) : completion.maxTokens;
    let isShown = false;
    const show = (text: string): void => {
      isShown = true;
      completion.onText?.(text);
    };
    // Long thinking has to be streamed, or the server would seem to hang.
    const reply = await send({
      ...completion,
      maxTokens,
      onText: completion.onText || thinks ? answerStream(show, completion.canWait || hasOmittedOpeningTag) : undefined,
    });
    hasOmittedOpeningTag ||= omitsOpeningTag(reply.text);
    const answer = answerIn(reply, completion);
    const hasThought = reply.thoughts !== '' || withoutThoughts(reply.text) !== reply.text.trimStart();
    if (reply.isCut && (hasThought || answer === '')) {
      model.thinkingRoom = Math.floor(contextLength * THINKING_SHARE);
      const isRepeatable = !thinks && !(isShown && completion.onText);
      if (isRepeatable) return complete(completion);
      if (answer === '')
        throw new NoAnswerError(name, `was still thinking at the length limit of ${formatCount(maxTokens)} tokens`);
    }
    if (answer === '' && hasThought) throw new NoAnswerError(name, 'gave its thinking and no answer');
    if (answer !== '' && !isShown) show(answer);
    if (reply.isCut) completion.onCut?.();
    return answer;
  };
  const model: Model = { ...details, thinkingRoom: 0, complete };
  return model;
}
