import type { Index, IndexedFile } from '../../model/repository.js';
import { inLanguage, mentionsAny, named } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';

const ROUTING =
  /\b(?:Map(?:Get|Post|Put|Patch|Delete|Methods|Group|Hub|HealthChecks|\w*Route)|UseMvc\w*|LowercaseUrls|RouteTokenTransformerConvention|ApiController|Http(?:Get|Post))\b/;
const MAPPING = ['DbSet', 'IdentityDbContext', 'ModelBuilder', 'EntityTypeBuilder', 'UseSnakeCaseNamingConvention'];

/** A project's usings may be global or implicit, so a file is known by its words. */
function filesWithRoutes(index: Index): IndexedFile[] {
  const code = inLanguage(
    ['csharp'],
    ({ path, mentions }) => path.endsWith('Controller.cs') || ROUTING.test(mentions),
  )(index);
  const isWeb = code.some(
    ({ mentions }) => ROUTING.test(mentions) || /\b(?:AspNetCore|I?ActionResult)\b/.test(mentions),
  );
  return [...(isWeb ? code : []), ...named(/\.razor$|(?:^|\/)Pages\/.*\.cshtml$/)(index)];
}

export const DOTNET: readonly FrameworkEntry[] = [
  { name: 'ASP.NET', parts: ['routes'], filesIn: filesWithRoutes, load: () => import('./aspnet/routes.js') },
  {
    name: 'Entity Framework',
    parts: ['models'],
    filesIn: inLanguage(
      ['csharp'],
      (file) => mentionsAny(file, MAPPING) && !/(?:Designer|ModelSnapshot)\.cs$/.test(file.path),
    ),
    load: () => import('./entity-framework/models.js'),
  },
  { name: '.NET', parts: ['uses', 'started'], filesIn: inLanguage(['csharp']), load: () => import('./services.js') },
];
