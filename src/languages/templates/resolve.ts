/** The files that markup names. A name that leads nowhere is no fault: a dependency may supply the file. */

import { pascalCase } from '../../base/case.js';
import { groupBy, lazy } from '../../base/collections.js';
import { folderOf, nameOf, resolveFrom } from '../../base/paths.js';
import type { Inclusion } from '../../model/facts.js';
import type { Link, SourceFile } from '../../model/repository.js';
import { nearestAmong } from '../common/nearest.js';
import type { Repository } from '../language.js';
import { localNameOf } from './angular.js';
import { fileFinders } from './find.js';

/** In the code of an Angular template, the class whose members it sees. */
export const HOST_CLASS = 'TemplateHost';

interface Offered {
  path: string;
  symbol: string;
  /** Its form and name, or for a host the path of its template. */
  key: string | undefined;
}

function offeredIn({ path, offers = [] }: SourceFile): Offered[] {
  return offers.map(({ form, name, symbol }) => {
    return { path, symbol, key: form === 'host' ? resolveFrom(folderOf(path), name) : `${form} ${name}` };
  });
}

/** `isTemplate` tells the files that a template can include. */
export function inclusionResolver(
  repository: Repository,
  isTemplate: (file: SourceFile) => boolean,
): (file: SourceFile) => Link[] {
  const files = (): SourceFile[] => [...repository.files.values()];
  const templates = fileFinders(() => files().flatMap((file) => (isTemplate(file) ? file.path : [])));
  const scripts = fileFinders(() => [...repository.files.keys()].filter((path) => /\.[cm]?[jt]sx?$/.test(path)));
  const offered = lazy(() => groupBy(files().flatMap(offeredIn), ({ key }) => key));
  const nearestEndingWith = (ending: string, user: string): readonly string[] =>
    nearestAmong(repository.named(nameOf(ending)).filter((path) => `/${path}`.endsWith(`/${ending}`)))(user);

  function linksFor(inclusion: Inclusion, user: string): Link[] {
    const { form, name } = inclusion;
    switch (form) {
      case 'template':
        return templates.template(name, user).map((target) => ({ target, lazy: true }));
      case 'script':
        return scripts.script(name, user).map((target) => ({ target }));
      case 'tags':
        return nearestEndingWith(`templatetags/${name.replaceAll('.', '/')}.py`, user).map((target) => ({
          target,
          name: '*',
        }));
      case 'class':
        return nearestEndingWith(`${name.split('/').map(pascalCase).join('/')}.php`, user).map((target) => ({
          target,
          lazy: true,
        }));
      default: {
        const candidates = offered().get(`${form} ${name}`) ?? [];
        const nearest = nearestAmong(candidates.map(({ path }) => path))(user);
        const local = localNameOf(inclusion);
        return candidates.flatMap(({ path, symbol }) =>
          nearest.includes(path) ? { target: path, local, name: symbol, lazy: true } : [],
        );
      }
    }
  }

  return ({ path, language, includes }) => {
    if (!includes) return [];
    const hosts = language === 'angular' ? (offered().get(path) ?? []) : [];
    return [
      ...includes.flatMap((inclusion) => (inclusion.form === 'component' ? [] : linksFor(inclusion, path))),
      ...hosts.map(({ path: target, symbol }): Link => ({ target, local: HOST_CLASS, name: symbol, typeOnly: true })),
    ];
  };
}
