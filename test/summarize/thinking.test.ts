import { describe, expect, test } from 'vitest';
import { describe as describeSubject } from '../../src/summarize/describe.js';
import { indexOf } from '../support/index.js';
import { json, modelServer } from './support.js';

const QUESTION = { messages: [{ role: 'user' as const, content: 'Hello?' }], maxTokens: 100 };
const CODE = 'def add_price(cart): ...\n';
const SUMMARY = 'Adds a price to a cart.';
const limitOf = ({ body }) => body.max_tokens ?? body.options.num_predict;

describe.each(['ollama', 'openai'])('through %s', (provider) => {
  async function summaryFrom(answer) {
    const server = await modelServer(answer);
    const file = (await indexOf({ 'cart.py': CODE })).files.get('cart.py');
    return describeSubject(await server.open('tiny', { provider }), { file, text: CODE });
  }

  test.each([
    [{ text: '<think>Is it <b>?</think>\n\nYes.' }, 'Yes.'],
    [{ text: '\n[THINK]Well.[/THINK]Yes.' }, 'Yes.'],
    [{ text: 'Yes.', thoughts: 'Well.' }, 'Yes.'],
    [{ thoughts: 'Yes.' }, 'Yes.'],
    [{ text: '<thing> is a tag.' }, '<thing> is a tag.'],
    [{ text: '<' }, '<'],
  ])('%j shows %j', async (said, answer) => {
    const model = await (await modelServer(() => said)).open('tiny', { provider });
    const pieces: string[] = [];
    expect(await model.complete({ ...QUESTION, onText: (text) => pieces.push(text) })).toBe(answer);
    expect(pieces.join('')).toBe(answer);
  });

  test('thinking without an opening tag is held back once the model is known for it', async () => {
    const model = await (await modelServer(() => 'The user greets me.\n</think>\nYes.')).open('tiny', { provider });
    const pieces: string[] = [];
    await model.complete(QUESTION);
    await model.complete({ ...QUESTION, onText: (text) => pieces.push(text) });
    expect(pieces.join('')).toBe('Yes.');
  });

  test('a model that thinks past the limit is given room, once and for all', async () => {
    const server = await modelServer((question) =>
      limitOf(question) > 1000 ? { thoughts: 'Well.', text: 'Yes.' } : { thoughts: 'We', isCut: true },
    );
    const model = await server.open('tiny', { provider });
    expect([await model.complete(QUESTION), await model.complete(QUESTION)]).toEqual(['Yes.', 'Yes.']);
    expect(server.questions.map((question) => limitOf(question) > 1000)).toEqual([false, true, true]);
    expect(limitOf(server.questions[2])).toBeLessThan(model.contextLength);
  });

  test.each([
    [{ thoughts: `Not {"summary": "Hmm."}, but ${json(SUMMARY)}` }],
    [{ text: `<think>${json('Hmm, a cart.')}</think>${json(SUMMARY)}` }],
    [{ text: `The user wants a cart.\n</think>\n${json(SUMMARY)}` }],
  ])('%j is a summary', async (said) => expect(await summaryFrom(() => said)).toBe(SUMMARY));

  test.each([
    [
      { text: `<think>${json(SUMMARY)} Or`, isCut: true },
      /^tiny was still thinking at the length limit of [\d,]+ tokens/,
    ],
    [{ text: 'The user wants a cart. So', isCut: true }, /still thinking/],
    [{ thoughts: 'The user wants a cart.' }, /its thinking and no answer/],
    [{ text: '{"summary": "Adds a price to', isCut: true }, /length limit before it ended a sentence/],
  ])('%j is none, and the cause is named', (said, cause) => expect(summaryFrom(() => said)).rejects.toThrow(cause));
});

test('GPT-OSS is asked for little thinking, since it cannot do without', async () => {
  const server = await modelServer(() => 'Yes.');
  await (await server.open()).complete(QUESTION);
  server.architecture = 'gptoss';
  await (await server.open()).complete(QUESTION);
  expect(server.questions.map(({ body }) => body.think)).toEqual([false, 'low']);
});
