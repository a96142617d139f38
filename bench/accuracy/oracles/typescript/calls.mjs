import { join, relative } from 'node:path';
import { descendants, lineOf, ts, unwrap } from './compiler.mjs';
import { definitionsOf } from './definitions.mjs';
import { optionsFor } from './edges.mjs';

function calleeName(node) {
  const callee = unwrap(ts.isCallExpression(node) ? node.expression : (node.tag ?? node.tagName));
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee;
}

/** Checks all files as one program, with the root's options, and gives each path's resolved calls. */
export function callsByPath(root, paths) {
  const program = ts.createProgram(
    paths.map((path) => join(root, path)),
    { ...optionsFor(root, root), types: [] },
  );
  const checker = program.getTypeChecker();
  const files = paths.map((path) => program.getSourceFile(join(root, path))).filter(Boolean);

  const callables = new Map();
  for (const file of files) {
    for (const { node, name, line, kind } of definitionsOf(file)) {
      if (kind !== 'function' && kind !== 'method') continue;
      callables.set(node, { calleePath: relative(root, file.fileName), calleeLine: line, callee: name });
    }
  }

  // A method of a union type has several.
  const declarationsOf = (name) => {
    const symbol = checker.getSymbolAtLocation(name);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return target?.declarations ?? [];
  };
  // For `const a: A = { f() {} }`, the compiler takes `a.f()` for a call of A's member, and the literal's is what runs.
  const literalMembersOf = (name) =>
    (ts.isPropertyAccessExpression(name.parent) ? declarationsOf(name.parent.expression) : [])
      .filter((declaration) => ts.isVariableDeclaration(declaration) && declaration.type)
      .flatMap(({ initializer }) => unwrap(initializer)?.properties ?? [])
      .filter((member) => member.name?.text === name.text);
  const callsAt = (name) => {
    const callsOf = (declarations, optional) =>
      declarations
        .flatMap((each) => callables.get(each) ?? [])
        .map((callee) => ({ line: lineOf(name), ...callee, optional }));
    return [...callsOf(declarationsOf(name), false), ...callsOf(literalMembersOf(name), true)];
  };
  const isCall = (node) =>
    ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node) || ts.isJsxOpeningLikeElement(node);
  const callsIn = (file) => descendants(file).filter(isCall).map(calleeName).filter(ts.isMemberName).flatMap(callsAt);
  return new Map(files.map((file) => [relative(root, file.fileName), callsIn(file)]));
}
