/** What the attributes of a controller and of its actions say, also those that the repository derives from them. */
import { childrenNamed, childrenOfKind, type Entity, is, type Site } from '../../../semantic/inference/units.js';
import { annotationTypeOf } from '../../reading/annotations.js';
import {
  annotationsOf,
  argumentOf,
  argumentsOf,
  type CallSite,
  isCall,
  labelledArgumentOf,
  lastNameOf,
  mentionOf,
  resultsOf,
} from '../../reading/calls.js';
import { allTextsOf, textOf } from '../../reading/literals.js';
import { valuesGivenTo } from '../../reading/origins.js';
import { argumentsByParameter, type Bindings, withBindings } from '../../reading/parameters.js';
import { basesNamedBy, lineageOf, memberNamed } from '../../reading/types.js';
import { callsDirectlyIn } from '../../routing/blocks.js';
import { HTTP_METHODS } from '../../routing/paths.js';

export interface RouteAttribute {
  site: Site;
  /** Empty if it does not limit them. */
  methods: string[];
  template?: string;
  name?: string;
}

const ROUTING =
  /^(?:Route|RoutePrefix|AcceptVerbs|IRouteTemplateProvider|Http(?:Get|Post|Put|Patch|Delete|Head|Options))$/;

function attributeNameOf(attribute: Site): string {
  return lastNameOf(attribute).replace(/Attribute$/, '');
}

export function attributesNamed(entity: Entity, ...names: string[]): Site[] {
  return annotationsOf(entity).filter((each) => names.includes(attributeNameOf(each)));
}

/** Runs through the constructors of the repository's attribute. Gives the call that the framework's constructor gets. */
function construct(attribute: CallSite, type: Entity): { last?: CallSite; bindings: Bindings } {
  let last: CallSite | undefined = attribute;
  const bindings = new Map<Entity, Site>();
  for (const each of lineageOf(type)) {
    const count: number = argumentsOf(last).length;
    const constructors = each.children.filter((child) => is(child, 'constructor'));
    const chosen: Entity | undefined = constructors.find((child) => childrenOfKind(child, 'parameter').length >= count);
    if (!last || !chosen) return { bindings };
    const given = argumentsByParameter(last, chosen);
    // The parameters of a constructor in a type's head are declared a second time, for the type's body.
    for (const [parameter, value] of given)
      for (const twin of [parameter, ...childrenNamed(each, parameter.name)]) bindings.set(twin, value);
    last = callsDirectlyIn(chosen.name ? chosen : each).find((call) => mentionOf(call)?.expression.form === 'implied');
  }
  return { last, bindings };
}

function valueOfProperty(type: Entity | undefined, name: string): Site | undefined {
  const property = type && memberNamed(type, name);
  return property && (valuesGivenTo(property)[0] ?? resultsOf(property)[0]);
}

function templateOfOwn(attribute: CallSite, type: Entity): string | undefined {
  const { last, bindings } = construct(attribute, type);
  return withBindings(bindings, () => textOf(valueOfProperty(type, 'Template') ?? argumentOf(last, 0, 'template')));
}

function routeAttributeAt(site: Site): RouteAttribute | undefined {
  const own = ROUTING.test(attributeNameOf(site)) ? undefined : annotationTypeOf(site);
  const kind = [site, ...(own ? basesNamedBy(own) : [])].map(attributeNameOf).find((name) => ROUTING.test(name));
  if (!kind || !isCall(site)) return undefined;
  const name = textOf(labelledArgumentOf(site, 'Name'));
  if (kind === 'AcceptVerbs') {
    const methods = argumentsOf(site).flatMap((each) => allTextsOf(each).map((verb) => verb.toUpperCase()));
    return { site, methods, template: textOf(labelledArgumentOf(site, 'Route')), name };
  }
  const stated = allTextsOf(valueOfProperty(own, 'HttpMethods'));
  const methods = HTTP_METHODS.filter((method) => `HTTP${method}` === kind.toUpperCase() || stated.includes(method));
  return { site, methods, template: own ? templateOfOwn(site, own) : textOf(argumentOf(site, 0, 'template')), name };
}

export function routeAttributesOf(entity: Entity): RouteAttribute[] {
  return annotationsOf(entity).flatMap((each) => routeAttributeAt(each) ?? []);
}
