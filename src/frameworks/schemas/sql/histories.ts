/** Sorts SQL files into histories: the files that make one schema, in the order in which they run. */
import { groupBy } from '../../../base/collections.js';
import { nameOf } from '../../../base/paths.js';
import { compareVersions } from '../migrations.js';

/** Where several give as many tables, the first is shown. */
const DIALECTS =
  'postgres(?:ql)? pg(?:sql)? psql mysql mariadb sqlite3? sqlserver mssql oracle cockroach(?:db)? h2 hsqldb'
    .split(' ')
    .map((name) => new RegExp(`(?<![a-z])${name}(?![a-z])`, 'i'));

const UNDO =
  /(?:^|[/._-])(?:down|undo|rollback)\.\w+$|\d\.undo\.|(?:^|\/)(?:down|undo|rollbacks?|revert|verify)\/|(?:^|\/)U\d[\d._]*__/i;
/** A folder or file that starts with its version, or a folder of such. */
const HISTORY_START = /(?:^|\/)(?:[vV]?\d|R__|(?:migrat\w+|schemas?|versions|updates?|upgrades?|patches)\/)/i;
/** What follows a migration's version may mention a database without being meant only for it. */
const DESCRIPTION = /(?<=\d)_[^/.]*/g;
const VERSION = /\d/;
/** Holds the outcome of all the migrations beside it. */
const SNAPSHOT = /^(?:latest|structure)\b/i;

/** The dialect of a script that names none. */
const SHARED = -1;

interface Script {
  path: string;
  /** Its place in `DIALECTS`. */
  dialect: number;
  /** The folder of the schema that it belongs to. */
  home: string;
  /** Its path within that folder. */
  place: string;
}

/** The dialect is told by the path, since a schema for several databases has a folder or a file for each. */
function scriptAt(path: string): Script {
  const dialect = DIALECTS.findIndex((name) => name.test(path.replace(DESCRIPTION, '')));
  const shared = dialect === SHARED ? path : path.replace(DIALECTS[dialect] as RegExp, '').replace(/(?<=^|\/)\//, '');
  const start = HISTORY_START.exec(shared)?.index ?? Math.max(0, shared.lastIndexOf('/'));
  return { path, dialect, home: shared.slice(0, start), place: shared.slice(start) };
}

/** A file with no version is where the versions start from. Flyway runs those named `R__` last. */
function stageOf({ place }: Script): number {
  if (nameOf(place).startsWith('R__')) return 2;
  return VERSION.test(place) ? 1 : 0;
}

function inOrder(scripts: readonly Script[]): string[] {
  const snapshots = scripts.filter((script) => SNAPSHOT.test(nameOf(script.path)) && stageOf(script) === 0);
  return (snapshots.length > 0 ? snapshots : scripts)
    .toSorted((left, right) => stageOf(left) - stageOf(right) || compareVersions(left.place, right.place))
    .map(({ path }) => path);
}

/** For each schema, its history in each dialect. */
export function historiesOf(paths: readonly string[]): string[][][] {
  const scripts = paths.filter((path) => !UNDO.test(path)).map(scriptAt);
  return [...groupBy(scripts, ({ home }) => home).values()].map((schema) => {
    const dialects = [...DIALECTS.keys()].filter((each) => schema.some(({ dialect }) => dialect === each));
    return (dialects.length > 0 ? dialects : [SHARED]).map((wanted) =>
      inOrder(schema.filter(({ dialect }) => dialect === wanted || dialect === SHARED)),
    );
  });
}
