/** Languages that describe data and infrastructure. */
import { groupBy } from '../../base/collections.js';
import { folderOf, resolveFrom } from '../../base/paths.js';
import { anyOf, C_SYNTAX, heredoc, withoutStrings } from '../../syntax/masking.js';
import { declarationHead, parametersIn } from '../common/declaration.js';
import type { Language } from '../language.js';
import { DOUBLE_QUOTED, importsBy, pathEcosystem, rewritten, rule, syntaxOf } from './rules.js';

const SQL_NAME = /(?<variant>(?:[\w"`[\]]+\.)*)["`[]?(?<name>\w+)/.source;
const create = (what: string): RegExp =>
  new RegExp(
    String.raw`^create\s+(?:(?:or|replace|alter|temp|temporary|unlogged|materialized|virtual|external)\s+)*(?:${what})\s+(?:if\s+not\s+exists\s+)?${SQL_NAME}`,
    'i',
  );

/** A dollar-quoted text after `AS` is a routine's body. One after `DO` may create tables that stay. */
const SQL_SYNTAX = syntaxOf('--', ['/*', '*/'], anyOf(/'[^']*'?/, /\b(?:AS|as)\s{1,20}\$\w*\$[\s\S]*?(?:\$\w*\$|$)/));

const sql: Language = {
  name: 'sql',
  extensions: ['.sql', '.psql', '.pgsql', '.ddl'],
  syntax: SQL_SYNTAX,
  fallback: {
    definitions: [
      // The lines of a query are no columns.
      rule('type', new RegExp(`${create('table').source}\\S?\\s+as\\b`, 'i')),
      rule('struct', create('table')),
      rule('type', create('view|type|domain')),
      rule('function', create('function|procedure|proc|trigger')),
      rule(
        'field',
        /^(?!(?:constraint|primary|foreign|unique|check|key|index|like|references|on|select|from|where|not|default|fulltext|and|or|when|exclude|partition)\b)["`[]?(?<name>\w+)["`\]]?\s+[a-z]/i,
        'type',
      ),
    ],
    membersInBrackets: true,
    signature(declaration, { name, kind }) {
      if (kind === 'field') return `${name} ${/\s([a-z]\w*)/i.exec(declaration)?.[1]?.toLowerCase() ?? ''}`.trim();
      const nameStart = declaration.search(new RegExp(`\\b${name}\\b`));
      const what = /\b(table|view|type|domain|trigger)\b/i.exec(declaration.slice(0, nameStart))?.[1];
      if (what) return `${what.toLowerCase()} ${name}`;
      const rest = declaration.slice(nameStart + name.length);
      if (!/^["`\]]?\s*\(/.test(rest)) return `${name}(…)`;
      return name + parametersIn(rest.replace(/\sdefault\s/gi, '='), SQL_SYNTAX);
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

const GRAPHQL_SYNTAX = syntaxOf('#', undefined, anyOf(/"""[\s\S]*?(?:"""|$)/, DOUBLE_QUOTED));

/** Arguments may have descriptions and directives, and need no commas. */
function graphqlSignature(declaration: string): string {
  const bare = withoutStrings(declaration, GRAPHQL_SYNTAX)
    .replace(/@\w+(?:\([^()]*\))?/g, '')
    .replace(/(?<!= ?)…/g, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=[\w!\]}…]) (?=\$?\w+ ?:)/g, ',');
  return declarationHead(bare, GRAPHQL_SYNTAX);
}

const graphql: Language = {
  name: 'graphql',
  extensions: ['.graphql', '.gql', '.graphqls'],
  syntax: GRAPHQL_SYNTAX,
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
    signature: graphqlSignature,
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
    signature: (declaration) => (declaration.split(/[@{(]/)[0] ?? '').trim().replace(/\s+/g, ' '),
  },
};

/** Names each block as expressions refer to it. Its last label alone is no name: most resources are called `this`. */
function addressBlocks(text: string): string {
  const head = /^(resource|data|ephemeral|variable|output|module|provider)((?: +"[\w-]+"){1,2})/gm;
  return text.replace(head, (_, keyword: string, labels: string) => {
    const prefix = keyword === 'resource' ? [] : [keyword === 'variable' ? 'var' : keyword];
    return `block ${[...prefix, ...(labels.match(/[\w-]+/g) ?? [])].join('.')}`;
  });
}

const terraform: Language = {
  name: 'terraform',
  extensions: ['.tf', '.tofu'],
  syntax: { lineComments: ['#', '//'], blockComment: ['/*', '*/'], string: anyOf(heredoc(/<<-?/), DOUBLE_QUOTED) },
  fallback: {
    definitions: [rule('variable', /^block (?<name>[\w.-]+)/)],
    signature: (_, { name }) => name,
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

export const schemaLanguages: Language[] = [sql, protobuf, graphql, prisma, rewritten(terraform, addressBlocks)];
