import { descendants, isFunctionValue, lineOf, ts, unwrap } from './compiler.mjs';

const EXPORT_TARGET = /^(module\.)?exports$/;

function definition(node, name, kind, owner, optional = false) {
  return { node, name, kind, owner, optional, line: lineOf(node.name ?? node) };
}

function nameOf({ name }) {
  return name && (ts.isComputedPropertyName(name) ? name.getText() : name.text);
}

function isAssignment(node) {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

function* instanceFields(method, owner) {
  for (const node of descendants(method)) {
    if (ts.isParameterPropertyDeclaration(node, method) && node.parent === method) {
      yield definition(node, nameOf(node), 'field', owner);
    } else if (isAssignment(node) && node.left.expression?.kind === ts.SyntaxKind.ThisKeyword && node.left.name) {
      yield definition(node.left, nameOf(node.left), 'field', owner, true);
    }
  }
}

function memberKind(member) {
  if (ts.isEnumMember(member)) return 'member';
  if (ts.isConstructorDeclaration(member)) return 'constructor';
  if (ts.isAccessor(member)) return 'accessor';
  return ts.isFunctionLike(member) || isFunctionValue(member.initializer) ? 'method' : 'field';
}

function* members(list, owner, optional) {
  for (const member of list) {
    const name = ts.isConstructorDeclaration(member) ? 'constructor' : nameOf(member);
    if (name === undefined) continue;
    yield definition(member, name, memberKind(member), owner, optional);
    if (member.body) yield* instanceFields(member, owner);
  }
}

/** The members of the object types that an alias is made of, which a map may show or leave in the signature. */
function* aliasMembers(alias) {
  for (const node of descendants(alias.type)) {
    if (ts.isTypeLiteralNode(node)) yield* members(node.members, nameOf(alias), true);
  }
}

/** A name that is given a value. Functions and classes always count; anything else only as a public constant. */
function* bound(node, name, initializer, owner, isPublicConstant) {
  const value = unwrap(initializer);
  if (isFunctionValue(value) || (value && ts.isMethodDeclaration(value))) {
    yield definition(node, name, owner ? 'method' : 'function', owner);
  } else if (value && ts.isClassExpression(value)) {
    yield definition(node, name, 'class', owner);
    yield* members(value.members, name, false);
  } else {
    yield definition(node, name, isPublicConstant ? 'constant' : 'variable', owner, !isPublicConstant);
    if (value && ts.isObjectLiteralExpression(value)) yield* members(value.properties, undefined, true);
  }
}

function* variables({ declarationList, modifiers }, exported) {
  const isConstant = (declarationList.flags & ts.NodeFlags.Const) !== 0;
  const hasExport = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
  const pending = [...declarationList.declarations];
  for (const node of pending) {
    if (!node.name) continue;
    if (ts.isIdentifier(node.name)) {
      const isPublic = isConstant && (hasExport || exported.has(node.name.text));
      yield* bound(node, node.name.text, ts.isVariableDeclaration(node) ? node.initializer : undefined, '', isPublic);
    } else pending.push(...node.name.elements);
  }
}

/** `export default <value>` and `module.exports = <value>`. */
function* moduleValue(node, value, isCommonJs) {
  yield definition(node, 'default', 'variable', '', true);
  if (ts.isObjectLiteralExpression(value) && isCommonJs) {
    for (const property of value.properties.filter(nameOf)) {
      yield* bound(property, nameOf(property), property.initializer ?? property, '', false);
    }
  } else if (ts.isObjectLiteralExpression(value)) yield* members(value.properties, undefined, true);
  else if (ts.isClassExpression(value) && !value.name) yield* members(value.members, undefined, false);
  else if (ts.isClassExpression(value) || (ts.isFunctionExpression(value) && value.name)) {
    yield* bound(value, nameOf(value), value, '', false);
  }
}

function* assignments(expression) {
  const targets = [];
  let value = unwrap(expression);
  for (; isAssignment(value); value = unwrap(value.right)) targets.push(value.left);
  for (const target of targets) {
    if (target.getText() === 'module.exports') yield* moduleValue(target, value, true);
    else if (ts.isPropertyAccessExpression(target)) {
      const holder = target.expression.getText();
      // Whether `a.b = ...` belongs to a type cannot be told from syntax, unless `a` is a prototype.
      const owner = EXPORT_TARGET.test(holder) ? '' : /([\w$]+)\.prototype$/.exec(holder)?.[1];
      yield* bound(target, nameOf(target), value, owner, false);
    } else if (ts.isIdentifier(target)) yield* bound(target, target.text, value, '', false);
  }
}

function typeKind(node) {
  if (ts.isClassDeclaration(node)) return 'class';
  return ts.isEnumDeclaration(node) ? 'enum' : 'interface';
}

function* declarations(node, exported) {
  const name = nameOf(node);
  if (ts.isFunctionDeclaration(node)) {
    yield definition(node, name ?? 'default', 'function', '', !name);
    if (name && /^[A-Z]/.test(name)) yield* instanceFields(node, name);
  } else if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node)) {
    yield definition(node, name ?? 'default', typeKind(node), '', !name);
    yield* members(node.members, name, false);
  } else if (ts.isTypeAliasDeclaration(node)) {
    yield definition(node, name, 'type', '');
    yield* aliasMembers(node);
  } else if (ts.isVariableStatement(node)) yield* variables(node, exported);
  else if (ts.isExpressionStatement(node)) yield* assignments(node.expression);
  else if (ts.isExportAssignment(node)) yield* moduleValue(node, unwrap(node.expression), false);
  else if (!ts.isExpression(node) && !ts.isIterationStatement(node, false)) {
    if (ts.isModuleDeclaration(node)) yield definition(node, name, 'module', '', true);
    const children = [];
    ts.forEachChild(node, (child) => void children.push(child));
    const inner = children.flatMap((child) => [...declarations(child, exported)]);
    // A namespace merges with the class or type of its name, which then owns its members.
    const merges =
      ts.isModuleDeclaration(node) &&
      node.parent.statements?.some(
        (each) =>
          each !== node && nameOf(each) === name && !ts.isModuleDeclaration(each) && !ts.isFunctionDeclaration(each),
      );
    yield* merges ? inner.map((each) => (each.owner === '' ? { ...each, owner: name } : each)) : inner;
  }
}

/** The local names in `export { a }` and `export default a`. */
function exportedNames(file) {
  const names = file.statements.flatMap((node) => {
    if (ts.isExportAssignment(node)) return [node.expression];
    if (!ts.isExportDeclaration(node) || node.moduleSpecifier) return [];
    return node.exportClause.elements.map((element) => element.propertyName ?? element.name);
  });
  return new Set(names.filter(ts.isIdentifier).map(({ text }) => text));
}

/** Each definition keeps its `node`, by which a call finds it. */
export function definitionsOf(file) {
  return [...declarations(file, exportedNames(file))];
}
