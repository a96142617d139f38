/**
 * A record that a map was built from exactly these inputs. Building is a pure function of them, so while they and the
 * map's bytes stay the same, a build has nothing to do. Any doubt means a real build.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packageFile } from '../base/installation.js';
import { readOptionalFile } from '../base/regular-file.js';
import { Cache } from '../store/cache.js';
import { currentDigest, type Survey } from './survey.js';
import type { Workspace } from './types.js';

interface Receipt<Summary> {
  request: string;
  digest: string;
  manifests: string[];
  summary: Summary;
}

export interface Receipts<Summary> {
  /** What was said of the stored map when it was built, if it is still current. */
  redeem(survey: Survey): Summary | undefined;
  /** For the map that was built from the workspace's last refresh. */
  issue(chunks: readonly string[], summary: Summary): void;
}

/** `options` are all that shapes the map at `location`, other than the tree and its settings. */
export function receiptsFor<Summary>(workspace: Workspace, location: string, options: object): Receipts<Summary> {
  const cache = new Cache<Receipt<Summary>>(workspace.root, 'receipt', 'write');
  const requestFor = (chunks: readonly (string | Buffer)[]): string => {
    const hash = createHash('sha256')
      .update(readFileSync(packageFile('dist/build-id')))
      .update(JSON.stringify([location, options]));
    for (const chunk of chunks) hash.update(chunk);
    return hash.digest('base64url');
  };
  return {
    redeem(survey) {
      const receipt = cache.get('map');
      cache.close();
      const isSameTree =
        receipt !== undefined && currentDigest(workspace.root, survey, receipt.manifests) === receipt.digest;
      return isSameTree && receipt.request === requestFor([readOptionalFile(location) ?? ''])
        ? receipt.summary
        : undefined;
    },
    issue(chunks, summary) {
      const { digest, manifests } = workspace;
      if (digest === undefined) return;
      cache.set('map', { request: requestFor(chunks), digest, manifests: [...manifests], summary });
      cache.close();
    },
  };
}
