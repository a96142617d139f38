/** Languages that describe data and infrastructure. */
import { groupBy } from '../../collections.js';
import { folderOf, resolveFrom } from '../../paths.js';
import type { Language } from '../language.js';
import { compact } from '../shared/signature.js';
import { anyOf, C_SYNTAX } from '../shared/syntax.js';
import { DOUBLE_QUOTED, importsBy, pathEcosystem, rule, syntaxOf } from './rules.js';

const SQL_NAME = /(?:[\w"`[\]]+\.)*["`[]?(?<name>\w+)/.source;
const create = (what: string): RegExp =>
  new RegExp(
    String.raw`^create\s+(?:(?:or|replace|alter|temp|temporary|unlogged|materialized|virtual|external)\s+)*(?:${what})\s+(?:if\s+not\s+exists\s+)?${SQL_NAME}`,
    'i',
  );

const sql: Language = {
  name: 'sql',
  extensions: ['.sql'],
  syntax: syntaxOf('--', ['/*', '*/'], /'[^']*'?/),
  fallback: {
    definitions: [
      rule('struct', create('table')),
      rule('type', create('view|type|domain')),
      rule('function', create('function|procedure|proc|trigger')),
      rule(
        'field',
        /^(?!(?:constraint|primary|foreign|unique|check|key|index|like|references|on|select|from|where|not|default|fulltext)\b)["`[]?(?<name>\w+)["`\]]?\s+[a-z]/i,
        'type',
      ),
    ],
    membersInBrackets: true,
    signature(declaration, { name, kind }) {
      if (kind === 'field') return `${name} ${/\s([a-z]\w*)/i.exec(declaration)?.[1]?.toLowerCase() ?? ''}`.trim();
      const what = /\b(table|view|type|domain|trigger)\b/i.exec(declaration.slice(0, declaration.indexOf(name)))?.[1];
      if (what) return `${what.toLowerCase()} ${name}`;
      const parameters = /\([^()]*(?:\([^()]*\)[^()]*)*\)/.exec(declaration)?.[0] ?? '()';
      return name + compact(parameters.replace(/\s+default\s+/gi, '='), C_SYNTAX);
    },
  },
};

const protobuf: Language = {
  name: 'protobuf',
  extensions: ['.proto'],
  syntax: C_SYNTAX,
  fallback: {
    definitions: [
      rule('struct', /^message\s+(?<name>\w+)/),
      rule('enum', /^enum\s+(?<name>\w+)/),
      rule('interface', /^service\s+(?<name>\w+)/),
      rule('struct', /^oneof\s+(?<name>\w+)/, 'type'),
      rule('method', /^rpc\s+(?<name>\w+)/),
      rule(
        'field',
        /^(?!option\s)(?:(?:repeated|optional|required)\s+)?(?:map\s*<[^>]*>|[\w.]+)\s+(?<name>\w+)\s*=\s*\d/,
        'type',
      ),
      rule('member', /^(?<name>\w+)\s*=\s*-?\d/, 'type'),
    ],
    imports: importsBy(/^import\s+(?:public\s+|weak\s+)?"([^"\n]+)"/gm),
  },
  ecosystem: pathEcosystem({
    pathsOf: (specifier) => (specifier.startsWith('google/protobuf/') ? [] : [specifier]),
    roots: ['.'],
    packageOf: (specifier) =>
      /^(?:google|buf|validate|gogoproto)\//.test(specifier) ? specifier.split('/')[0] : undefined,
  }),
};

const graphql: Language = {
  name: 'graphql',
  extensions: ['.graphql', '.gql', '.graphqls'],
  syntax: syntaxOf('#', undefined, anyOf(/"""[\s\S]*?(?:"""|$)/, DOUBLE_QUOTED)),
  fallback: {
    definitions: [
      rule('struct', /^(?:extend\s+)?(?:type|input)\s+(?<name>\w+)/, 'file'),
      rule('interface', /^interface\s+(?<name>\w+)/, 'file'),
      rule('enum', /^enum\s+(?<name>\w+)/, 'file'),
      rule('type', /^(?:union|scalar)\s+(?<name>\w+)/, 'file'),
      rule('function', /^(?:query|mutation|subscription|fragment)\s+(?<name>\w+)/, 'file'),
      rule('field', /^(?<name>\w+)\s*[(:]/, 'type'),
      rule('member', /^(?<name>\w+)\s*(?:$|@|,)/, 'type'),
    ],
  },
};

const prisma: Language = {
  name: 'prisma',
  extensions: ['.prisma'],
  syntax: C_SYNTAX,
  fallback: {
    definitions: [
      rule('struct', /^(?:model|type|view)\s+(?<name>\w+)\s*\{/, 'file'),
      rule('enum', /^enum\s+(?<name>\w+)/, 'file'),
      rule('field', /^(?<name>\w+)/, 'type'),
    ],
    signature: (declaration) => (declaration.split(/[@{]/)[0] ?? '').trim().replace(/\s+/g, ' '),
  },
};

const terraform: Language = {
  name: 'terraform',
  extensions: ['.tf', '.tofu'],
  syntax: { lineComments: ['#', '//'], blockComment: ['/*', '*/'], string: DOUBLE_QUOTED },
  fallback: {
    definitions: [
      rule('variable', /^(?:resource|data)\s+"[\w-]+"\s+"(?<name>[\w-]+)"/),
      rule('variable', /^(?:variable|output|module|provider)\s+"(?<name>[\w-]+)"/),
    ],
    signature(declaration) {
      const [block, ...labels] = declaration.split('{')[0]?.match(/[\w-]+/g) ?? [];
      return `${block} ${labels.join('.')}`;
    },
    imports: importsBy(/^[ \t]*source[ \t]*=[ \t]*"(\.\.?\/[^"\n]*)"/gm),
  },
  ecosystem: {
    createResolver(repository, files) {
      const byFolder = groupBy(files, (file) => folderOf(file.path));
      return (file) => {
        const modules = file.imports.map(({ specifier }) => ({
          specifier,
          folder: resolveFrom(folderOf(file.path), specifier) ?? '..',
        }));
        return {
          // A module is every file in its folder.
          links: modules.flatMap(({ folder }) => byFolder.get(folder) ?? []).map(({ path }) => ({ target: path })),
          external: [],
          unresolved: modules.filter(({ folder }) => !repository.hasFolder(folder)).map(({ specifier }) => specifier),
        };
      };
    },
  },
};

export const schemaLanguages: Language[] = [sql, protobuf, graphql, prisma, terraform];
