// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are shell.
import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

const IDIOMS = [
  '. "$(dirname "$0")/../lib/a.sh"',
  'source `dirname $0`/../lib/a.sh',
  'source "${0%/*}/../lib/a.sh"',
  'DIR=$( cd -- "$( dirname -- "${BASH_SOURCE[0]}" )" &> /dev/null && pwd )\nsource "${DIR}/../lib/a.sh"',
  'SELF="$(readlink -f "$0")"\nTOP="$(dirname "$(dirname "$SELF")")"\n. "$TOP"/lib/a.sh',
  'ROOT="${ROOT:-$(git rev-parse --show-toplevel)}"\n. "$ROOT/lib/a.sh"',
  'source "${0:A:h:h}/lib/a.sh"',
  'source lib/a.sh',
  '# shellcheck source=lib/a.sh\n. "$1"',
];

test('sourced paths are worked out, never guessed, and valid shell parses', async () => {
  const scripts = IDIOMS.map((idiom, at) => [`tools/${at}.sh`, `${idiom}\n`]);
  const index = await indexOf({
    ...Object.fromEntries(scripts),
    'lib/a.sh': 'a() { echo $((16#$1)); exec 0<> /dev/tty; }\n',
    'unknown.sh': '. "$ELSEWHERE/lib/a.sh"\n. ~/.profile\n',
    'typing.sh': 'half() {\n  if true; then\n}\n\nwhole() {\n  :\n}\n',
  });
  expect(edgesOf(index)).toEqual(Object.fromEntries(scripts.map(([path]) => [path, ['lib/a.sh']])));
  expect(index.files.get('unknown.sh')?.unresolved).toEqual(['$ELSEWHERE/lib/a.sh']);
  expect([...index.files.values()].filter((file) => file.parsed !== 'full').map((file) => file.path)).toEqual([
    'typing.sh',
  ]);
  expect(signaturesOf(index, 'typing.sh')).toMatchObject({ whole: 'whole()' });
});
