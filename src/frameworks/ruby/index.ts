import type { Index, IndexedFile } from '../../model/repository.js';
import { type FileFinder, inLanguage, named, onlyIf } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

const isRails: FileFinder = named(/(?:^|\/)(?:config\/routes\.rb|app\/(?:models|controllers)\/.*\.rb)$/);
const MAKES_USES = /\b(?:belongs_to|has_one|has_many|has_and_belongs_to_many|validates?|pin|perform_\w+)\b|Mailer\b/;

/** Migrations are read only where no file has the schema as a whole. */
function filesWithModels(index: Index): IndexedFile[] {
  const whole = named(/(?:^|\/)db\/(?:\w+_)?(?:schema\.rb|structure\.sql)$/)(index);
  const schemas = whole.length > 0 ? whole : named(/(?:^|\/)db\/migrate\/\d[^/]*\.rb$/)(index);
  return [...schemas.filter(({ language }) => language === 'ruby'), ...named(/(?:^|\/)app\/models\/.*\.rb$/)(index)];
}

function makesUses({ path, mentions }: IndexedFile): boolean {
  return /(?:^|\/)app\/(?:controllers|mailers|models)\//.test(path) || MAKES_USES.test(mentions);
}

export const RUBY: readonly FrameworkEntry[] = [
  {
    name: 'Rails',
    parts: ['routes'],
    urlByName: {
      pattern: /(?<![\w:@])([a-z]\w{0,100})_(?:path|url)\b(?!:)/g,
      paths: /\.(?:rb|erb|haml|slim|jbuilder|builder)$/,
    },
    filesIn: named(/(?:^|\/)config\/(?:routes(?:\/.+)?|application)\.rb$/),
    load: () => import('./rails/routes.js'),
  },
  { name: 'Rails', parts: ['models'], filesIn: filesWithModels, load: () => import('./rails/models.js') },
  {
    name: 'Rails',
    parts: ['uses', 'started'],
    filesIn: onlyIf(isRails, inLanguage(['ruby'], makesUses)),
    load: () => import('./rails/uses.js'),
  },
  {
    name: 'Rails',
    parts: ['commands'],
    filesIn: named(/(?:^|\/)bin\/rails$/),
    load: () => import('./rails/commands.js'),
  },
];
