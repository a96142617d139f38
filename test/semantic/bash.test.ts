import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const graphWith = (source) =>
  callGraphOf({
    'lib.sh': 'LIMIT=1\ntidy() { :; }\nlog::say() { :; }\nnet::say() { :; }\nget-size() { log::say; }',
    'main.sh': `source ./lib.sh\n${source}`,
  });

test.each([
  ['a command', 'tidy now', ['run']],
  ['a substitution', 'echo "$(tidy)"', ['run']],
  ['a trap', 'trap tidy EXIT', ['run']],
  ['the code of a trap', "trap 'echo; tidy' EXIT", ['run']],
  ['a completion', 'complete -F tidy tool', ['run']],
  ['the argument of another command', 'retry tidy', ['run?']],
  ['a word that is printed', 'echo tidy', []],
])('a function as %s', async (_form, body, callers) => {
  const graph = await graphWith(`run() { ${body}; }`);
  expect(await graph.callers('tidy')).toEqual(callers);
});

test('names with separators', async () => {
  const graph = await graphWith('run() { net::say; get-size; }');
  expect(await graph.callers('lib.sh:log::say')).toEqual(['get-size']);
  expect(await graph.callers('lib.sh:net::say')).toEqual(['run']);
  expect(await graph.callers('get-size')).toEqual(['run']);
});

test('variables are read and written, and a local is another', async () => {
  const graph = await graphWith(
    'a() { echo "${LIMIT:-0}"; }\nb() { LIMIT=2; }\nc() { (( LIMIT++ )); }\nd() { local LIMIT=3; echo $LIMIT; }',
  );
  expect(await graph.references('LIMIT')).toEqual(['a read', 'b write', 'c write']);
});
