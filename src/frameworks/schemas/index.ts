import { named } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';
import { SQL } from './merge.js';
import { filesWithTables } from './sql/candidates.js';

export const SCHEMAS: readonly FrameworkEntry[] = [
  { name: SQL, parts: ['models'], filesIn: filesWithTables, load: () => import('./sql/find.js') },
  {
    name: 'gRPC',
    parts: ['routes'],
    // Google's own definitions are often copied in, for the options that they declare.
    filesIn: (index) =>
      named(/\.proto$/)(index).filter(
        ({ path, symbols }) => !/(?:^|\/)google\//.test(path) && symbols.some(({ kind }) => kind === 'interface'),
      ),
    load: () => import('./grpc.js'),
  },
  { name: 'GraphQL', parts: ['routes'], filesIn: named(/\.(?:graphqls?|gql)$/), load: () => import('./graphql.js') },
];
