/** The scripts of package.json, deno.json and composer.json. */
import { childOf, foldersAbove } from '../../../base/paths.js';
import { entriesAt, parseJson, stringAt, stringsAt, valueAt } from '../../../languages/common/manifest.js';
import {
  declared,
  exists,
  hasBeside,
  type LocalCommand,
  lineOfTarget,
  type Manifest,
  type Reader,
  standard,
  textOfFile,
} from './manifest.js';

const MANAGERS_BY_FILE = Object.entries({
  'pnpm-lock.yaml': 'pnpm',
  'pnpm-workspace.yaml': 'pnpm',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'yarn.lock': 'yarn',
  'package-lock.json': 'npm',
});

/** A package manager runs these by itself. */
const NODE_HOOK = /^(?:prepare|prepublishOnly|(?:pre|post)?(?:install|pack|publish|version))$/;
const COMPOSER_HOOK = /^(?:pre|post)-|^auto-scripts$/;

/** The nearest folder that says which manager it uses. A workspace's packages are installed from there. */
function managerOf({ project, file, folder }: Manifest): { manager: string; root: string } {
  for (const root of foldersAbove(file.path)) {
    const text = textOfFile(project, childOf(root, 'package.json'));
    const manager =
      /"packageManager"\s*:\s*"(npm|pnpm|yarn|bun)@/.exec(text)?.[1] ??
      MANAGERS_BY_FILE.find(([name]) => exists(project, childOf(root, name)))?.[1];
    const isWorkspace = /"workspaces"\s*:/.test(text) || exists(project, childOf(root, 'pnpm-workspace.yaml'));
    if (manager || isWorkspace) return { manager: manager ?? 'npm', root: isWorkspace ? root : folder };
  }
  return { manager: 'npm', root: folder };
}

function scriptsOf(manifest: Manifest, runner: string, scripts: unknown): LocalCommand[] {
  return entriesAt(scripts).flatMap(([name, value]) => {
    const script = stringAt(value, 'command') ?? stringsAt(value).join(' && ');
    const isComment = /^[/#_-]/.test(name) || script.includes('Error: no test specified');
    return isComment ? [] : declared(runner, name, lineOfTarget(manifest, name), script);
  });
}

export const node: Reader = (manifest) => {
  const json = parseJson(manifest.text);
  const scripts = valueAt(json, 'scripts');
  const { manager, root } = managerOf(manifest);
  const isHook = (name: string): boolean =>
    NODE_HOOK.test(name) || valueAt(scripts, /^(?:pre|post)(.+)/.exec(name)?.[1] ?? '') !== undefined;
  const needsPackages = ['dependencies', 'devDependencies', 'workspaces'].some((key) => valueAt(json, key));
  return [
    ...standard({ install: root === manifest.folder && needsPackages && `${manager} install` }),
    ...scriptsOf(manifest, `${manager} run`, scripts).filter(({ name }) => !isHook(name)),
  ];
};

export const deno: Reader = (manifest) => scriptsOf(manifest, 'deno task', valueAt(parseJson(manifest.text), 'tasks'));

export const composer: Reader = (manifest) => {
  const json = parseJson(manifest.text);
  const needs = (name: string): boolean => valueAt(json, 'require-dev', name) !== undefined;
  const hasPhpunit = needs('phpunit/phpunit') || hasBeside(manifest, 'phpunit.xml', 'phpunit.xml.dist');
  return [
    ...scriptsOf(manifest, 'composer run', valueAt(json, 'scripts')).filter(({ name }) => !COMPOSER_HOOK.test(name)),
    ...standard({
      install: 'composer install',
      test: needs('pestphp/pest') ? 'vendor/bin/pest' : hasPhpunit && 'vendor/bin/phpunit',
      lint: needs('laravel/pint') ? 'vendor/bin/pint --test' : needs('phpstan/phpstan') && 'vendor/bin/phpstan analyse',
    }),
  ];
};
