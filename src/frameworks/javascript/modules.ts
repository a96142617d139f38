/** What a module exports under a name that a framework asks for. */
import type { Handler, SymbolPlace } from '../../model/application.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { exportsNamed } from '../../semantic/exports.js';
import { memberOfModule } from '../../semantic/inference/modules.js';
import { fileEntity, siteAt, type Unit } from '../../semantic/inference/units.js';
import { ifRead } from '../../semantic/program.js';
import type { NestedTarget } from '../../semantic/targets.js';
import { entryOf } from '../reading/literals.js';
import { isEntity, type Origin } from '../reading/origins.js';
import { handlerOfTarget, placeOfTarget } from '../reading/places.js';

function exportedSymbol(index: Index, file: IndexedFile, name: string): NestedTarget | undefined {
  const symbols = exportsNamed(index, file, name).flatMap((found) => (found.kind === 'symbol' ? found.target : []));
  return symbols.find(({ symbol }) => symbol.exported);
}

/** Also true for a name that the file passes on from a package. */
export function exportsName(index: Index, file: IndexedFile, wanted: string): boolean {
  const isPassedOn = file.imports.some(
    ({ reexport, names }) => reexport && names?.some(({ name, alias = name }) => alias === wanted),
  );
  return (
    isPassedOn || Object.hasOwn(file.exportAliases ?? {}, wanted) || exportedSymbol(index, file, wanted) !== undefined
  );
}

/** The file itself answers where its export has no name. */
export function exportedHandler(index: Index, file: IndexedFile, name: string): Handler {
  const found = exportedSymbol(index, file, name);
  return found ? handlerOfTarget(found) : { path: file.path, line: 1 };
}

/** A file that a framework loads, with its default export and those of `exports` that it has. */
export function placesLoaded(index: Index, file: IndexedFile, exports: string = ''): SymbolPlace[] {
  const symbols = ['default', ...exports.split(/\s+/)].flatMap((name) => exportedSymbol(index, file, name) ?? []);
  return [{ path: file.path }, ...symbols.map(placeOfTarget)];
}

/** The default export may also be `module.exports`. */
export function exportedValue(unit: Unit, name: string): Origin | undefined {
  const { value } = fileEntity(unit);
  const whole = value === undefined ? undefined : siteAt(unit, value);
  const declared = ifRead(undefined, () => memberOfModule(unit.program, unit.file, name).found[0]?.entity);
  return name === 'default' ? (whole ?? declared) : (declared ?? entryOf(whole, name));
}

/** A module stands for its default export where a framework is given one. */
export function withoutModule(origin: Origin): Origin {
  return (isEntity(origin) && origin.kind === 'file' && exportedValue(origin.unit, 'default')) || origin;
}

/** The values of a key in any object of a file. A configuration is often wrapped in plugins, or made by a function. */
export function settingsIn(unit: Unit | undefined, key: string): Origin[] {
  const isSetting = ({ name, parent }: Unit['entities'][number]): boolean => name === key && parent?.kind === 'object';
  return unit?.entities.filter(isSetting) ?? [];
}
