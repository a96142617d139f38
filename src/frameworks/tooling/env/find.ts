/** Where environment variables are read, set and documented. No value is ever kept. */
import type { Framework } from '../../framework.js';
import { sourceOf } from './candidates.js';
import { variablesInCode } from './code.js';
import { variablesInSettings } from './settings.js';

export const framework: Framework = {
  env(project) {
    const inSettings = project.files.flatMap((file) => {
      const source = sourceOf(file);
      if (!source || source === 'code') return [];
      return variablesInSettings(source, project.read(file)).map((found) => ({ ...found, path: file.path }));
    });
    const codeFiles = project.files.filter((file) => sourceOf(file) === 'code');
    return [...variablesInCode(project, codeFiles), ...inSettings];
  },
};
