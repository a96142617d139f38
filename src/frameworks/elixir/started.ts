/** The modules that Mix, Phoenix and Oban find by their names or places. */
import type { Framework } from '../framework.js';
import { startedByPath } from '../reading/started.js';

/** A controller finds its view by name, and the endpoint finds those for errors in its config. */
const LOADED =
  /(?:^|\/)(?:config|priv|rel|mix\/tasks)\/|(?:_view|_html|_json|\/(?:application|endpoint|release|layouts|telemetry|gettext))\.ex$/;

export const framework: Framework = { started: ({ files }) => startedByPath(files, LOADED) };
