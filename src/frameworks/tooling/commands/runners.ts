/** Task runners, Procfiles, Compose files and scripts. The index already has the names of their targets. */
import { childOf, nameOf, withoutExtension } from '../../../base/paths.js';
import { declared, hasAbove, hasBeside, type LocalCommand, type Manifest, type Reader, shellWord } from './manifest.js';
import { purposeOf } from './purpose.js';

const LINES_SHOWN = 4;

function recipeAt(lines: readonly string[], line: number): string {
  const following = lines.slice(line, line + LINES_SHOWN);
  const end = following.findIndex((each) => !/^\s+\S/.test(each));
  const steps = following.slice(0, end < 0 ? undefined : end).map((each) => each.trim().replace(/^[@-]+/, ''));
  const work = steps.filter((step) => !/^(?:#|echo\b)/.test(step));
  return work.join('; ').replaceAll('\\; ', '');
}

function recipes(runner: string, { file, text }: Manifest): LocalCommand[] {
  const lines = text.split('\n');
  return file.symbols.map(({ name, line }) => declared(runner, name, line, recipeAt(lines, line) || undefined));
}

export const make: Reader = (manifest) => {
  const isRecursive = hasAbove(manifest, nameOf(manifest.file.path)) && manifest.folder.includes('/');
  // By custom, `make install` copies the product into the system.
  const installsProduct = /DESTDIR|PREFIX|prefix|(?:go|cargo) install \./.test(manifest.text);
  return (isRecursive ? [] : recipes('make', manifest)).map((command) => {
    if (command.name === 'install' && installsProduct) return { ...command, purpose: undefined };
    return command.name === 'check' && !/lint|fmt|format/.test(manifest.text)
      ? { ...command, purpose: 'test' }
      : command;
  });
};

export const just: Reader = (manifest) => recipes('just', manifest);

export const task: Reader = ({ file }) => file.symbols.map(({ name, line }) => declared('task', name, line));

export const rake: Reader = (manifest) => {
  const runner = hasBeside(manifest, 'Gemfile') ? 'bundle exec rake' : 'rake';
  return manifest.text.split('\n').flatMap((content, row) => {
    const [, own, ofClass] = /^task[ (]+[:'"]?([\w:-]*\w)|^(?:Rake|Minitest)::(Test)Task\./.exec(content) ?? [];
    const name = own ?? ofClass?.toLowerCase();
    return name ? declared(runner, name, row + 1) : [];
  });
};

export const procfile: Reader = ({ text }) =>
  text.split('\n').flatMap((content, row) => {
    const [, name, run] = /^([\w-]+):\s*(\S.*)/.exec(content) ?? [];
    return name && run ? { name, run, purpose: purposeOf(name), line: row + 1 } : [];
  });

export const compose: Reader = ({ file }) => {
  const name = nameOf(file.path);
  const [first] = file.symbols;
  if (!first || name.includes('override')) return [];
  const flag = /^(?:docker-)?compose\.ya?ml$/.test(name) ? '' : ` -f ${shellWord(name)}`;
  const script = `services: ${file.symbols.map((service) => service.name).join(' ')}`;
  return [{ name: withoutExtension(name), run: `docker compose${flag} up`, purpose: 'run', line: first.line, script }];
};

/** A script is run from the folder above `scripts/`. */
export const script: Reader = ({ file, text, folder }) => {
  const name = withoutExtension(nameOf(file.path));
  const run = childOf(folder === '' ? '.' : nameOf(folder), nameOf(file.path));
  const purpose = purposeOf(name);
  // What `install.sh` installs is the product, for its users.
  return text.startsWith('#!') ? [{ name, run, purpose: name === 'install' ? undefined : purpose }] : [];
};
