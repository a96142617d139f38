import { languageNamed } from '../languages/registry.js';
import type { FileCode } from '../model/code.js';
import type { Cache } from '../store/cache.js';
import type { Pool } from './pool.js';

/** Parses the source in which a language's rules describe its standard library. `null` if it has none, and nothing if the parse failed. */
export async function readLibrary(
  language: string,
  pool: Pool,
  cache: Cache<FileCode | null>,
): Promise<FileCode | null | undefined> {
  if (cache.get(language) === undefined) {
    const { grammar, extensions } = languageNamed(language);
    const text = (await grammar?.loadCodeRules?.())?.library;
    if (text === undefined) cache.set(language, null);
    else {
      await pool.run(
        [{ job: 'code', root: '', path: `library${extensions[0]}`, size: text.length, text }],
        (_, result) => {
          if ('json' in result) cache.set(language, JSON.parse(result.json));
        },
      );
    }
    cache.save(() => true);
  }
  return cache.get(language);
}
