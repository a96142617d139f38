/** `django.conf.settings`, which no import leads to. */
import type { IndexedFile } from '../../../model/repository.js';
import { childrenNamed, type Entity, fileEntity, type Program } from '../../../semantic/inference/units.js';
import { filesDeclaring } from '../../../semantic/name-index.js';
import { ifRead } from '../../../semantic/program.js';
import { lastNameOf, receiverOf } from '../../reading/calls.js';
import { isSite, type Origin, withShortcut } from '../../reading/origins.js';

export const SETTINGS: RegExp = /(?<!views\/|tests\/)(?<![^/])(?:\w{1,30}_)?settings(?:_\w{1,30})?(?:\.py$|\/)/;

export function isSettingsFile({ path, language }: IndexedFile): boolean {
  return language === 'python' && SETTINGS.test(path);
}

export function settingsNamed(program: Program, name: string): Entity[] {
  const files = filesDeclaring(program.index, name).filter((file) => isSettingsFile(file) && file.role !== 'test');
  return ifRead([], () => program.unitsOf(files)).flatMap((unit) => childrenNamed(fileEntity(unit), name));
}

function settingsAt(origin: Origin): Entity[] {
  const isSetting =
    isSite(origin) && origin.expression.form === 'member' && lastNameOf(receiverOf(origin)) === 'settings';
  return isSetting ? settingsNamed(origin.unit.program, lastNameOf(origin)) : [];
}

/** While `read` runs, `settings.NAME` stands for what the settings files give it. */
export function withSettings<Result>(read: () => Result): Result {
  return withShortcut(settingsAt, read);
}
