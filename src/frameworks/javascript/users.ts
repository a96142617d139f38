/** The files of the frameworks that an import alone does not find. */
import { type FileFinder, importing, importsLike, mentionsAny, onlyIf } from '../detect.js';
import { anyOf, having, scripts, serverScripts } from './detect.js';

export const trpcRouters: FileFinder = onlyIf(
  importing('@trpc/server'),
  having(serverScripts, 'router', 'createRouter', 'createTRPCRouter', 'mergeRouters'),
);

/** Functions that take a URL, and then options that may have a method. */
export const FETCHERS: readonly string[] = ['fetch', '$fetch', 'ofetch', 'useFetch', 'useLazyFetch'];

const CLIENT_WORD =
  /(?:^| )(?:\$?fetch|\w+Fetch|ofetch|useSWR\w*|\$?axios|ky|got|ajax|HttpClient|EventSource|WebSocket|sendBeacon|inject)(?: |$)/;
/** A name that starts with a capital is mostly a type, such as `NextRequest`. */
const CLIENT_OBJECT =
  /(?:^| )(?:API|Api|Http|\$?(?:http|api|client|request|agent)\w*|[a-z]\w*(?:Http|Api|API|Client|Axios))(?: |$)/;
const VERB = /(?:^| )(?:\$?(?:get|post|put|patch|delete)|GET|POST|PUT|PATCH|DELETE|url)(?: |$)/;

export const httpClients: FileFinder = (index) =>
  scripts(index).filter(
    ({ mentions }) => CLIENT_WORD.test(mentions) || (VERB.test(mentions) && CLIENT_OBJECT.test(mentions)),
  );

const checkingEnv: FileFinder = (index) =>
  having(
    scripts,
    'parse',
    'safeParse',
    'validate',
  )(index).filter((file) => /env|config|settings/i.test(file.path) && mentionsAny(file, ['env']));

export const envUsers: FileFinder = anyOf(
  importing('@t3-oss', 'envalid', 'convict'),
  having(importing('@nestjs/config'), 'get', 'getOrThrow', 'validationSchema', 'registerAs'),
  checkingEnv,
);

export const trpcClients: FileFinder = onlyIf(trpcRouters, (index) =>
  scripts(index).filter(({ mentions }) => /trpc|(?:^| )(?:api|caller|client)(?: |$)/i.test(mentions)),
);

/** A table needs the column types of a dialect, which a query does not. Also the files that set the `casing` of columns. */
export const drizzleSchemas: FileFinder = anyOf(
  (index) => importing('drizzle-orm')(index).filter((file) => importsLike(file, /^drizzle-orm\/\w+-core$/)),
  having(importing('drizzle-orm', 'drizzle-kit'), 'relations', 'casing'),
);

/** A model is often a function that is handed Sequelize, and imports nothing. */
export const sequelizeModels: FileFinder = anyOf(
  having(having(scripts, 'DataTypes', 'Sequelize'), 'define', 'init'),
  having(importing('sequelize-typescript'), 'Table'),
);
