/**
 * Which test files can run some code. A guess that a call goes to a method counts only for the tests that can also make an
 * object of its class, which spares the rest a method that merely has a common name.
 */
import { appendTo } from '../../base/collections.js';
import { isRunnableTest } from '../../frameworks/conventions/test-runners.js';
import type { IndexedFile } from '../../model/repository.js';
import type { SemanticContext } from '../program.js';
import { type Dependent, dependentsOf, fileOf, isFile, type Node } from './dependents.js';

/** One bit for each test file. */
type TestSet = bigint;

/** A folded symbol is a module of tests inside a source file. */
export function isInTest(node: Node): boolean {
  const { role, symbols } = fileOf(node);
  if (role === 'test' || isFile(node)) return role === 'test' || symbols.some(({ folded }) => folded);
  return symbols.some(({ folded, line, endLine }) => folded && line <= node.line && node.line <= endLine);
}

async function graphFrom(context: SemanticContext, starts: readonly Node[]): Promise<Map<Node, readonly Dependent[]>> {
  const graph = new Map<Node, readonly Dependent[]>(starts.map((node) => [node, []]));
  const startSet = new Set(starts);
  for (const node of graph.keys()) {
    const dependents = await dependentsOf(context, node, { forTests: true, isStart: startSet.has(node) });
    graph.set(node, dependents);
    for (const { node: next, needs = [] } of dependents)
      for (const each of [next, ...needs]) if (!graph.has(each)) graph.set(each, []);
  }
  return graph;
}

/** Each node's set grows from those of its dependents until none changes. */
function spread(graph: ReadonlyMap<Node, readonly Dependent[]>, tests: Map<Node, TestSet>): void {
  const readers = new Map<Node, { node: Node; dependent: Dependent }[]>();
  for (const [node, dependents] of graph) {
    for (const dependent of dependents)
      for (const each of [dependent.node, ...(dependent.needs ?? [])]) appendTo(readers, each, { node, dependent });
  }
  const testsOf = (node: Node): TestSet => tests.get(node) ?? 0n;
  const changed = new Set(tests.keys());
  for (const grown of changed) {
    changed.delete(grown);
    for (const { node, dependent } of readers.get(grown) ?? []) {
      const possible = dependent.needs?.reduce((all, type) => all | testsOf(type), 0n) ?? -1n;
      const joined = testsOf(node) | (testsOf(dependent.node) & possible);
      if (joined !== testsOf(node)) changed.add(node);
      tests.set(node, joined);
    }
  }
}

export async function testsRunning(context: SemanticContext, starts: readonly Node[]): Promise<Set<IndexedFile>> {
  const graph = await graphFrom(context, starts);
  const bits = new Map<IndexedFile, TestSet>();
  const tests = new Map<Node, TestSet>();
  for (const node of graph.keys()) {
    const file = fileOf(node);
    if (!isInTest(node) || !isRunnableTest(file)) continue;
    if (!bits.has(file)) bits.set(file, 1n << BigInt(bits.size));
    tests.set(node, bits.get(file) as TestSet);
  }
  spread(graph, tests);
  const running = starts.reduce((all, node) => all | (tests.get(node) ?? 0n), 0n);
  return new Set([...bits].flatMap(([file, bit]) => (running & bit ? file : [])));
}
