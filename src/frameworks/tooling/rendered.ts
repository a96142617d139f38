/** Code that has a template rendered by its name, whichever engine does it. */

import { languageNamed } from '../../languages/registry.js';
import { fileFinders } from '../../languages/templates/find.js';
import type { FrameworkUse } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import { blankComments } from '../../syntax/masking.js';
import { lineFinder } from '../../syntax/words.js';
import { mentionsAny } from '../detect.js';
import type { Framework, Project } from '../framework.js';

/** A name with a template's ending counts wherever it stands, and one without only where it is rendered. */
const NAME =
  /["'`]([\w./~-]{1,200}\.(?:html?|txt|xml|json|j2|jinja2?|twig|njk|liquid|hbs|ejs|pug|cshtml))["'`]|\b(?:res(?:ponse)?|reply|ctx)\.(?:render|view)\(\s*["'`]([\w./-]{1,200})["'`]/g;

/** A controller of Spring gives the name of its view. */
const RETURNED_NAME = /(?:\breturn|\bModelAndView\(|\bVIEW\w* =)\s*"([\w/-]{1,200})"/g;

/** Reads text and no code, since few of the files that could name a template do. */
function usesIn(file: IndexedFile, text: string, find: (name: string, user: string) => string[]): FrameworkUse[] {
  const { syntax } = languageNamed(file.language);
  const pattern = /^(?:java|kotlin)$/.test(file.language) && mentionsAny(file, ['Controller']) ? RETURNED_NAME : NAME;
  if (!syntax || text.search(pattern) < 0) return [];
  const lineAt = lineFinder(text);
  return [...blankComments(text, syntax).matchAll(pattern)].flatMap(({ 1: named, 2: rendered = '', index }) =>
    find(named ?? rendered, file.path).map((path) => ({
      path: file.path,
      line: lineAt(index),
      target: { path },
      runs: true,
    })),
  );
}

function uses({ index, files, read }: Project): FrameworkUse[] {
  const templates = [...index.files.values()].filter(
    ({ language, purpose }) => purpose === 'template' || language === 'html',
  );
  const { template } = fileFinders(() => templates.map(({ path }) => path));
  return files.flatMap((file) => usesIn(file, read(file), template));
}

export const framework: Framework = { uses };
