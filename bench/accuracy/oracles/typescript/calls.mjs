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
    for (const { node, name, owner, kind } of definitionsOf(file)) {
      if (kind !== 'function' && kind !== 'method') continue;
      callables.set(node, {
        calleePath: relative(root, file.fileName),
        callee: owner ? `${owner}.${name}` : name,
        kind,
      });
    }
  }

  const callsAt = (name) => {
    const symbol = checker.getSymbolAtLocation(name);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    // Overloads are one callee; a method of a union type is several.
    const callees = (target?.declarations ?? []).flatMap((declaration) => callables.get(declaration) ?? []);
    const distinct = new Map(callees.map((callee) => [`${callee.calleePath} ${callee.callee}`, callee]));
    return [...distinct.values()].map((callee) => ({ line: lineOf(name), ...callee }));
  };
  const isCall = (node) =>
    ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node) || ts.isJsxOpeningLikeElement(node);
  const callsIn = (file) => descendants(file).filter(isCall).map(calleeName).filter(ts.isMemberName).flatMap(callsAt);
  return new Map(files.map((file) => [relative(root, file.fileName), callsIn(file)]));
}
