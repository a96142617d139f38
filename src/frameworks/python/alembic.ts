/** Alembic, which Flask-Migrate also runs. */
import { folderOf, nameOf } from '../../base/paths.js';
import { runInFolder } from '../../base/shell.js';
import type { Command } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import { importing } from '../detect.js';
import type { Finder, Framework } from '../framework.js';

function isRunByAlembic({ path, symbols }: IndexedFile): boolean {
  return nameOf(path) === 'env.py' || symbols.some(({ name }) => name === 'upgrade');
}

const commands: Finder<'commands'> = ({ index, files }) =>
  files
    .filter(({ path }) => nameOf(path) === 'alembic.ini')
    .flatMap(({ path }): Command[] => {
      const isByFlask = importing('flask_migrate')(index).length > 0;
      const alembic = runInFolder(folderOf(path), 'alembic');
      const [upgrade, revise] = isByFlask
        ? ['flask db upgrade', 'flask db migrate']
        : [`${alembic} upgrade head`, `${alembic} revision --autogenerate`];
      return [
        { name: 'upgrade', run: upgrade, purpose: 'migrate', path, line: 1 },
        { name: 'revision', run: revise, purpose: 'migrate', path, line: 1 },
      ];
    });

export const framework: Framework = {
  started: ({ files }) =>
    files
      .filter(isRunByAlembic)
      .flatMap(({ path, symbols }) => [{ path }, ...symbols.map(({ name }) => ({ path, qualifiedName: name }))]),
  commands,
};
