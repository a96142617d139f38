// This oracle is JavaScript because its compiler, and so its types, are installed only when the benchmark runs.
import { createRequire } from 'node:module';
import { join } from 'node:path';

export const ts = createRequire(join(process.cwd(), 'package.json'))('typescript');

export function lineOf(node) {
  const file = node.getSourceFile();
  return file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1;
}

/** Every node under `root`, JSDoc aside. */
export function descendants(root) {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** An expression without its parentheses and type assertions. */
export function unwrap(expression) {
  return expression && ts.skipOuterExpressions(expression);
}

export function isFunctionValue(expression) {
  const value = unwrap(expression);
  return value !== undefined && (ts.isArrowFunction(value) || ts.isFunctionExpression(value));
}
