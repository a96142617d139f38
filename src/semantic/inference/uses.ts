/** Which declarations a mention can mean, by how it uses its name. */
import { isMention, type Mention } from '../../model/code.js';
import { childrenOfKind, type Entity, entityAt, is, isLocal, isVariable, type Site } from './units.js';

export function isTypeLike({ kind }: Entity): boolean {
  return kind !== 'variable' && kind !== 'parameter' && kind !== 'function';
}

/** Whether a member is named after a type or a module, and not after an object. */
export function isInPath({ unit: { code }, expression }: Site<Mention & { form: 'member' }>): boolean {
  const qualifier = code.expressions[expression.of];
  if (qualifier?.form === 'declared') return code.declarations[qualifier.declaration]?.kind !== 'function';
  return qualifier?.form === 'class' || (isMention(qualifier) && qualifier.use === 'type');
}

function fitsFieldOrMethod(site: Site<Mention & { form: 'member' }>): (entity: Entity) => boolean {
  const isField = (entity: Entity): boolean => isVariable(entity) && !is(entity, 'static');
  if (isInPath(site)) return (entity) => !isField(entity) && !is(entity, 'type-only') && !is(entity, 'macro');
  return site.expression.use === 'call' ? (entity) => entity.kind === 'function' && !is(entity, 'static') : isField;
}

/** Many languages let a type, a variable and a method have one name. The use of a name tells them apart. */
export function fitsUse(site: Site<Mention>): (entity: Entity) => boolean {
  const fits = fitsSort(site);
  const { typeArgumentCount } = site.expression;
  if (typeArgumentCount === undefined) return fits;
  return (entity) =>
    fits(entity) && (entity.kind !== 'type' || childrenOfKind(entity, 'type-parameter').length === typeArgumentCount);
}

function fitsSort(site: Site<Mention>): (entity: Entity) => boolean {
  const { scoping } = site.unit;
  const { use, form, isMacro, isType, within } = site.expression;
  if (use === 'import') return () => true;
  if (isType) return isTypeLike;
  if (isMacro) return (entity) => is(entity, 'macro') || entity.kind === 'import';
  // A class can extend whatever holds a class, and an interface only a type.
  const extendsValues = scoping.structuralTypes && !is(entityAt(site.unit, within), 'interface');
  if (use === 'subtype' && (scoping.typesAreValues || extendsValues)) return () => true;
  // An associated type is named only as a member. The library names it bare, to be short.
  if (scoping.traits && form === 'name' && !site.unit.isLibrary && (use === 'type' || use === 'subtype'))
    return (entity) => isTypeLike(entity) && !is(entity, 'associated');
  if (use === 'type' || use === 'subtype')
    return (entity) =>
      isTypeLike(entity) || (Boolean(scoping.typesAreValues) && !isLocal(entity) && entity.parent?.kind === 'file');
  if (scoping.separateFieldNames && form === 'member')
    return fitsFieldOrMethod(site as Site<Mention & { form: 'member' }>);
  const isCalled = use === 'call' || use === 'method-reference';
  return (entity) => {
    if (is(entity, 'type-only') || is(entity, 'macro')) return false;
    if (!scoping.separateMethodNames || entity.kind === 'import') return true;
    const isMethod =
      entity.kind === 'function' && entity.parent?.kind !== 'file' && !is(entity, 'getter') && !is(entity, 'setter');
    return isCalled ? !isVariable(entity) : !isMethod;
  };
}
