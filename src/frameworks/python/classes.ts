/** Python's classes, whose attributes are how most of its frameworks are set up. */
import { childrenNamed, type Entity, type Site, siteAt } from '../../semantic/inference/units.js';
import { isCall, lastNameOf, receiverOf } from '../reading/calls.js';
import { entryOf } from '../reading/literals.js';
import { declarationsAt, isSite, type Origin, originsOf, valuesGivenTo } from '../reading/origins.js';
import { basesNamedBy, declaredTypeOf, lineageOf, memberNamed } from '../reading/types.js';
import { HTTP_METHODS } from '../routing/paths.js';

/** The value of an attribute, or the result of a method that stands for one. */
export function valueOfAttribute(attribute: Entity | undefined): Site | undefined {
  if (!attribute) return undefined;
  // What methods assign to an annotated attribute is the value of one object.
  if (attribute.kind === 'variable' && attribute.type === undefined) return valuesGivenTo(attribute)[0];
  const result = attribute.value ?? attribute.returns?.at(-1);
  return result === undefined ? undefined : siteAt(attribute.unit, result);
}

/** Its own or an inherited one. */
export function attributeOf(type: Entity | undefined, name: string): Site | undefined {
  return type && valueOfAttribute(memberNamed(type, name));
}

export function ownAttributeOf(type: Entity | undefined, name: string): Site | undefined {
  return type && valueOfAttribute(childrenNamed(type, name)[0]);
}

/** The members that these classes declare, where the first of them hides the later ones. Inherited ones come first. */
export function membersOfClasses(types: readonly Entity[]): Entity[] {
  const members = types
    .toReversed()
    .flatMap(({ children }) => children.toSorted((left, right) => left.line - right.line));
  return [...new Map(members.filter(({ name }) => name !== '').map((member) => [member.name, member])).values()];
}

/** A keyword argument beside the bases, as in `class Cart(SQLModel, table=True)`. */
export function classOptionOf({ unit, options }: Entity, name: string): Origin | undefined {
  return options === undefined ? undefined : entryOf(siteAt(unit, options), name);
}

/** The class of the repository that an expression names, or that a call makes an object of. */
export function classAt(site: Site | undefined): Entity | undefined {
  const named = isCall(site) ? declarationsAt(site) : [...originsOf(site), ...declarationsAt(site)];
  return named.find((each): each is Entity => !isSite(each) && each.kind === 'type');
}

/** As its package has it, though the file may import it under another. */
function importedNameOf(site: Site | undefined): string {
  const local = lastNameOf(site);
  const imported = site && !receiverOf(site) ? site.unit.file.imports.flatMap(({ names = [] }) => names) : [];
  return imported.find(({ alias }) => alias === local)?.name ?? local;
}

/** The names of the classes from outside the repository that a class extends. */
export function foreignBasesOf(type: Entity): string[] {
  const own = lineageOf(type);
  return basesNamedBy(type).flatMap((base) =>
    declarationsAt(base).some((each) => own.includes(each)) ? [] : importedNameOf(base),
  );
}

/** The names from outside the repository that a callee or a type may be known by: its own, or those of its bases. */
export function foreignNamesOf(site: Site | undefined): string[] {
  const type = declarationsAt(site).find(({ kind }) => kind === 'type');
  return type ? foreignBasesOf(type) : [importedNameOf(site)];
}

export function isDeclaredAs(origin: Origin, pattern: RegExp): boolean {
  return (
    !isSite(origin) &&
    origin.kind !== 'function' &&
    foreignNamesOf(declaredTypeOf(origin)).some((name) => pattern.test(name))
  );
}

/** For a class that answers requests by methods such as `get`: each HTTP method that it has one for. */
export function handlersByMethod(type: Entity): Map<string, Entity> {
  return new Map(
    HTTP_METHODS.flatMap((method) => {
      const handler = memberNamed(type, method.toLowerCase());
      return handler ? [[method, handler]] : [];
    }),
  );
}
