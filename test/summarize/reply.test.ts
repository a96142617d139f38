import fc from 'fast-check';
import { expect, test } from 'vitest';
import { summaryIn, vocabularyOf } from '../../src/summarize/reply.js';
import { json } from './support.js';

const vocabulary = vocabularyOf('shop/cart.py', 'class CartItem:\n  def add_price(self): return prices');

test.each([
  [json('Adds prices.'), 'Adds prices.'],
  [json('Reads "a", "b" and C:\\dir, caf\u00e9.'), 'Reads "a", "b" and C:\\dir, café.'],
  ['```json\n{"summary": "Adds\\nprices \\u00e9."}\n```', 'Adds prices é.'],
  ["Sure! {'summary': 'Adds the cart's prices.',}", "Adds the cart's prices."],
  ['{summary: "Adds "net" prices.", "other": 1}', 'Adds "net" prices.'],
  ['{"summary": "Adds prices. It also has a', 'Adds prices.'],
  ['Adds prices to a cart.\n\nMore on that.', 'Adds prices to a cart.'],
  [json('This file defines `CartItem`, e.g. For sale. More.'), 'Defines CartItem, e.g. For sale.'],
  [json('Sends CartItems to PostgreSQL through add_price().'), 'Sends CartItems to PostgreSQL through add_price().'],
])('%j is read', (reply, summary) => expect(summaryIn(reply, vocabulary)).toBe(summary));

test.each([
  '',
  json(' '),
  '{"summary": 3}',
  '{"summary": "Adds prices to',
  'not json at all',
  'Bananas are yellow.',
  json('...'),
  json('A Python module that contains various helper functions.'),
  json('The code is incomplete and lacks functionality.'),
  json('I cannot describe the cart.'),
  json('Wraps the OrderItem class.'),
  json('Calls remove_price on a cart.'),
  json('Offers `checkout` and more.'),
  json('Offers checkout() and more.'),
])('%j is dropped', (reply) => expect(summaryIn(reply, vocabulary)).toBeUndefined());

test('whatever is kept is one bounded line', () => {
  const text = fc.string({ unit: 'binary', maxLength: 400, size: 'max' });
  const isLine = (reply: string) => /^[^\p{Cc}\u2028\u2029]{0,160}$/u.test(summaryIn(reply, vocabulary) ?? '');
  fc.assert(
    fc.property(text, (said) => isLine(said) && isLine(json(`Adds ${said}`))),
    { seed: 6 },
  );
});
