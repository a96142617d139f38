/** Gathers the overview that the map, `summary` and the viewer share. */
import { groupBy } from '../../base/collections.js';
import { folderOf, nameOf } from '../../base/paths.js';
import { applicationOf } from '../../frameworks/whole.js';
import { isPackageManifest, isReadme } from '../../graph/landmarks.js';
import { manifestDescription, readmeDescription } from '../../languages/documents/descriptions.js';
import { composeOverview, type Overview } from '../../map/overview/overview.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { redactSecrets } from '../../secrets/secrets.js';
import type { SemanticContext } from '../../semantic/program.js';

/** What a folder's README or manifest says that it is. */
function describer({ index, workspace }: SemanticContext): (folder: string) => string | undefined {
  const telling = [...index.files.values()].filter(({ path }) => isReadme(path) || isPackageManifest(path));
  const byFolder = groupBy(telling, ({ path }) => folderOf(path));
  // Secrets go before a sentence is cut, which could leave half of one.
  const textOf = (file: IndexedFile | undefined): string => redactSecrets((file && workspace.read(file)) ?? '');
  return (folder) => {
    const files = byFolder.get(folder) ?? [];
    const { definition, opening } = readmeDescription(textOf(files.find(({ path }) => isReadme(path))));
    // Beside another manifest, `package.json` is that of the front end or the tools.
    const isNode = ({ path }: IndexedFile): number => Number(nameOf(path) === 'package.json');
    const manifests = files
      .filter(({ path }) => isPackageManifest(path))
      .sort((left, right) => isNode(left) - isNode(right));
    return definition ?? manifests.map((file) => manifestDescription(textOf(file), file.path)).find(Boolean) ?? opening;
  };
}

async function gather(context: SemanticContext): Promise<Overview> {
  const { diagnostics, ...application } = await applicationOf(context);
  return { ...composeOverview(context.index, application, describer(context)), diagnostics };
}

const known = new WeakMap<Index, Overview>();

export async function overviewOf(context: SemanticContext): Promise<Overview> {
  const overview = known.get(context.index) ?? (await gather(context));
  known.set(context.index, overview);
  return overview;
}
