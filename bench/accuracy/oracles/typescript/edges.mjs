import { dirname, join, relative } from 'node:path';
import { descendants, lineOf, ts } from './compiler.mjs';

const DEFAULTS = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.ESNext,
};
const COMPONENT = /\.(vue|svelte|astro)$/;
const optionsByFolder = new Map();

/** The options of the nearest tsconfig or jsconfig inside the root; without one, a bundler's. */
export function optionsFor(root, folder) {
  if (!optionsByFolder.has(folder)) {
    const config = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find(ts.sys.fileExists);
    const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
    const own = config && ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options;
    const options = own ?? (folder === root ? {} : optionsFor(root, dirname(folder)));
    const defaults = options.module === undefined && options.moduleResolution === undefined ? DEFAULTS : {};
    optionsByFolder.set(folder, { ...defaults, ...options, allowJs: true, resolveJsonModule: true });
  }
  return optionsByFolder.get(folder);
}

function specifierOf(node) {
  if (ts.isJSDocImportTag(node)) return node.moduleSpecifier;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const loads = callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require');
  return loads ? node.arguments[0] : undefined;
}

/** Shows `a.vue` or `a.css` to the resolver as `a.vue.ts`, as the language tools of those formats do. */
const assetHost = { ...ts.sys, fileExists: (path) => ts.sys.fileExists(path.replace(/(\.\w+)\.ts$/, '$1')) };

function resolve(specifier, file, options) {
  const mode = ts.getModeForUsageLocation(file, specifier, options);
  const find = (settings, host) =>
    ts.resolveModuleName(specifier.text, file.fileName, settings, host, undefined, undefined, mode).resolvedModule
      ?.resolvedFileName;
  // Node and bundlers run `a.js`, not the `a.d.ts` beside it.
  const runnable = /\.[cm]?jsx?$/.test(file.fileName) && find({ ...options, noDtsResolution: true }, ts.sys);
  const module = runnable || find(options, ts.sys);
  if (module) return { path: module };
  const asset = find(options, assetHost)?.replace(/\.ts$/, '');
  return asset && { path: asset, optional: !COMPONENT.test(asset) };
}

function specifiersIn(nodes) {
  return nodes.map(specifierOf).filter((specifier) => specifier && ts.isStringLiteralLike(specifier));
}

export function edgesOf(root, file) {
  const options = optionsFor(root, dirname(file.fileName));
  file.impliedNodeFormat ??= ts.getImpliedNodeFormatForFile(file.fileName, undefined, ts.sys, options);
  const nodes = descendants(file);
  const comments = nodes.flatMap((node) => node.jsDoc ?? []).flatMap(descendants);
  const edge = (specifier) => ({ line: lineOf(specifier), ...resolve(specifier, file, options) });
  return [
    ...specifiersIn(nodes).map(edge),
    // The compiler follows an import in JSDoc only when it checks JavaScript.
    ...specifiersIn(comments).map((specifier) => ({ ...edge(specifier), optional: true })),
    ...file.referencedFiles.map(({ fileName, pos }) => ({
      line: file.getLineAndCharacterOfPosition(pos).line + 1,
      path: ts.resolveTripleslashReference(fileName, file.fileName),
    })),
  ]
    .filter(({ path }) => path?.startsWith(`${root}/`) && ts.sys.fileExists(path))
    .map(({ path, line, optional }) => ({ target: relative(root, path), line, optional }))
    .filter(({ target }) => !target.split('/').includes('node_modules'));
}
