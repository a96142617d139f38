/** The classes that Symfony's container finds by itself, or by their names in YAML and XML. */
import { targetsIn } from '../../../semantic/targets.js';
import type { Framework } from '../../framework.js';
import { placeOfTarget } from '../../reading/places.js';
import { startedByAnnotation, startedByBase, startedByPath } from '../../reading/started.js';

const LOADED =
  /(?:^|\/)(?:config|migrations|DependencyInjection|DataFixtures)\/|(?:^|\/)(?:importmap|rector|Kernel)\.php$/;
const TAGGED_BY_BASE =
  /^(?:Command|Bundle|Voter|Fixture|AbstractExtension|AbstractTypeExtension|ConstraintValidator|(?:EventSubscriber|\w*ValueResolver|\w*[Nn]ormalizer|MessageHandler|CompilerPass|RuntimeExtension|CacheWarmer)Interface)$/;
const SERVICE_FILE = /(?:^|\/)config\/.*\.(?:ya?ml|xml)$/;

export const framework: Framework = {
  started({ index, files, units, read }) {
    const all = [...index.files.values()];
    const php = all.filter(({ language }) => language === 'php');
    const named = new Set(
      all.filter(({ path }) => SERVICE_FILE.test(path)).flatMap((file) => read(file).match(/(?<=\\)[A-Z]\w*/g) ?? []),
    );
    return [
      ...startedByPath(php, LOADED),
      ...startedByBase(php, TAGGED_BY_BASE),
      ...startedByAnnotation(
        units(files.filter(({ mentions }) => /\b(?:As[A-Z]|Autoconfigure)/.test(mentions))),
        /^(?:As[A-Z]|Autoconfigure)/,
      ),
      ...php
        .flatMap(targetsIn)
        .filter(({ parent, symbol }) => !parent && named.has(symbol.name))
        .map(placeOfTarget),
    ];
  },
};
