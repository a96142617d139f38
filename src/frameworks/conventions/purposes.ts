/** Files that an application has many of and that nobody reads first: migrations, locales, binstubs and the like. */

import { folderOf, isInside } from '../../base/paths.js';
import type { Repository } from '../../languages/language.js';
import { languageNamed } from '../../languages/registry.js';
import type { FilePurpose, IndexedFile } from '../../model/repository.js';
import { localesAmong } from './locales.js';
import { uiKitFiles } from './ui-kits.js';

/** A number or a version stands in the name, which tells a migration from the code that runs migrations. */
const MIGRATION =
  /(?:^|\/)(?:(?:\w+[-_])?migrat(?:ions?|e)|drizzle|db\/changelog|evolutions)\/(?:[^/]+\/){0,3}(?:[vm]?\d|version\d|\w+ModelSnapshot\.cs$|_journal\.json$)/i;
const SEED =
  /(?:^|\/)(?:seeds|seeders)\/|(?:^|\/)(?:db|database|prisma|drizzle|repo|supabase|store)\/(?:[^/]+\/)?seeds?[./]|[a-z]Seed(?:er|Data)?\.(?:cs|php)$/;
const LAUNCHER = /(?:^|\/)(?:(?:gradlew|mvnw)(?:\.bat|\.cmd)?|artisan)$/;
const IN_BIN = /(?:^|\/)bin\/[^/.]+$/;
/** What a stub in `bin/` hands over to. */
const LAUNCHED = /^(?:bundler|rails|rake|rubygems|importmap|solid_queue|Symfony)\b/;
const GENERATED =
  /\.(?:gen|generated|g|pb|freezed)\.\w+$|_(?:pb2?|pb2_grpc|grpc_pb)\.(?:d\.)?\w+$|(?:^|\/)(?:__generated__|_?generated)\//;
/** These generators leave a file of their own at the top of what they write. */
const GENERATOR_MARKS = ['.openapi-generator-ignore', '.swagger-codegen-ignore', 'kiota-lock.json'];

function isMigration({ path, external }: IndexedFile): boolean {
  return MIGRATION.test(path) || (external.includes('alembic') && path.includes('versions/'));
}

function isBinstub({ path, imports, mentions }: IndexedFile): boolean {
  if (path.endsWith('manage.py')) return mentions.includes('execute_from_command_line');
  return LAUNCHER.test(path) || (IN_BIN.test(path) && imports.some(({ specifier }) => LAUNCHED.test(specifier)));
}

function purposeOf(file: IndexedFile, generatedFolders: readonly string[]): FilePurpose | undefined {
  const { path } = file;
  if (isMigration(file)) return 'migration';
  if (SEED.test(path)) return 'seed';
  if (file.role === 'asset' && languageNamed(file.language).isTemplate) return 'template';
  if (isBinstub(file)) return 'binstub';
  const isGenerated = GENERATED.test(path) || generatedFolders.some((folder) => isInside(path, folder));
  return isGenerated && file.role === 'source' ? 'generated' : undefined;
}

/** For the files that have one. They must have their roles. */
export function purposesOf(all: readonly IndexedFile[], repository: Repository): Map<IndexedFile, FilePurpose> {
  const files = all.filter(({ role }) => role !== 'test' && role !== 'fixture' && role !== 'vendored');
  // At the root, the generated client is the project.
  const generatedFolders = GENERATOR_MARKS.flatMap(repository.named).map(folderOf).filter(Boolean);
  const purposes = new Map<IndexedFile, FilePurpose>(localesAmong(files));
  for (const file of uiKitFiles(files, repository)) purposes.set(file, 'UI kit');
  for (const file of files) {
    const purpose = purposeOf(file, generatedFolders);
    if (purpose) purposes.set(file, purpose);
  }
  return purposes;
}
