/** Asks for the callers of every function and method, and compares them with the calls that the compiler resolved. */
import type { Index } from '../../src/model/repository.js';
import { isCallable } from '../../src/model/symbols.js';
import { callersOf } from '../../src/query/calls/graph.js';
import type { CallContext } from '../../src/query/calls/sites.js';
import { symbolsIn } from '../../src/query/symbols.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { askOracle, resolvedCalls } from './ask.js';
import { ORACLES } from './oracles.js';
import type { Measure, Section } from './report.js';

type Compiler = 'typescript' | 'go';
type Kind = 'function' | 'method';

const TARGETS: Record<Kind, { precision?: number; recall?: number }> = {
  function: { precision: 98, recall: 90 },
  method: {},
};

/** Each call as `caller:line callee`. */
interface Calls {
  expected: Set<string>;
  sure: Set<string>;
  guessed: Set<string>;
}

export function resolvesCalls(oracle: string): oracle is Compiler {
  return oracle === 'typescript' || oracle === 'go';
}

function noCalls(): Calls {
  return { expected: new Set(), sure: new Set(), guessed: new Set() };
}

/** The functions and methods that the compiler knows, by `path:name`. A call of anything else is not judged. */
function calleesKnownTo(compiler: Compiler, root: string): Map<string, Kind> {
  const callees = new Map<string, Kind>();
  for (const { path, definitions = [] } of askOracle(compiler, root)) {
    for (const { name, owner, kind } of definitions)
      if (kind === 'function' || kind === 'method') callees.set(`${path}:${owner ? `${owner}.` : ''}${name}`, kind);
  }
  return callees;
}

async function gatherCalls(compiler: Compiler, root: string, context: CallContext): Promise<Record<Kind, Calls>> {
  const { files, calls } = resolvedCalls(compiler, root);
  const kinds = calleesKnownTo(compiler, root);
  const gathered = { function: noCalls(), method: noCalls() };
  for (const { path, line, calleePath, callee, kind } of calls) {
    if (isMapped(context.index, path) && isMapped(context.index, calleePath))
      gathered[kind].expected.add(`${path}:${line} ${calleePath}:${callee}`);
  }
  for (const target of symbolsIn(context.index.files.values())) {
    const { path, symbol, parent } = target;
    const callee = [`${path}:${parent?.name}.${symbol.name}`, `${path}:${symbol.name}`].find((name) => kinds.has(name));
    // The compiler's answers leave `new` out.
    if (!callee || !files.has(path) || !isCallable(symbol) || symbol.name === 'constructor') continue;
    const { sure, guessed } = gathered[kinds.get(callee) as Kind];
    for (const { caller, line, guess } of await callersOf(context, target))
      if (files.has(caller.path)) (guess ? guessed : sure).add(`${caller.path}:${line} ${callee}`);
  }
  return gathered;
}

/** Files that optimo skips, such as generated ones, are counted with the definitions. */
function isMapped(index: Index, path: string): boolean {
  return index.files.has(path);
}

function judgeKind(kind: Kind, { expected, sure, guessed }: Calls): { measures: Measure[]; details: string[] } {
  const missed = [...expected].filter((call) => !sure.has(call));
  const surplus = [...sure].filter((call) => !expected.has(call));
  const found = expected.size - missed.length;
  const rightGuesses = missed.filter((call) => guessed.has(call)).length;
  return {
    measures: [
      { label: `${kind} caller precision`, part: found, whole: sure.size, target: TARGETS[kind].precision },
      { label: `${kind} caller recall`, part: found, whole: expected.size, target: TARGETS[kind].recall },
      { label: '  recall with guesses', part: found + rightGuesses, whole: expected.size },
      { label: '  guesses that are right', part: rightGuesses, whole: guessed.size },
    ],
    details: [
      ...missed.map((call) => `${guessed.has(call) ? 'guessed' : 'missed'} ${kind} ${call}`),
      ...surplus.map((call) => `surplus ${kind} ${call}`),
    ],
  };
}

export async function judgeCallers(compiler: Compiler, name: string, root: string): Promise<Section[]> {
  const workspace = await openWorkspace({ root, cache: false });
  try {
    const index = await workspace.refresh();
    const calls = await gatherCalls(compiler, root, { index, workspace });
    const verdicts = [judgeKind('function', calls.function), judgeKind('method', calls.method)];
    return [
      {
        title: `${name}, callers against ${ORACLES[compiler].title}`,
        measures: verdicts.flatMap(({ measures }) => measures),
        details: verdicts.flatMap(({ details }) => details),
      },
    ];
  } finally {
    await workspace.close();
  }
}
