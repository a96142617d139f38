import { ANY_METHOD, UNKNOWN_PART } from '../../model/application.js';
import { receiverParameterOf } from '../../semantic/inference/signatures.js';
import { childrenOfKind, type Entity } from '../../semantic/inference/units.js';
import type { FoundRoute, Framework, Project } from '../framework.js';
import { annotationsOf, argumentOf, type CallSite, lastNameOf, receiverOf, typeArgumentsOf } from '../reading/calls.js';
import { textOf, textsOf } from '../reading/literals.js';
import { declarationsAt } from '../reading/origins.js';
import { declaredTypeOf } from '../reading/types.js';
import { blocksOf, functionsIn, opening, routesOfBlocks, type Step } from '../routing/blocks.js';
import { handlerAt } from '../routing/handlers.js';
import { fromBraces, HTTP_METHODS, joinPaths } from '../routing/paths.js';

/** Absent outside `routing`, where `get { }` is some other function. */
type Scope = { path: string; method: string } | undefined;

const DEEPEST_RESOURCE = 8;

function resourceAnnotationOf(type: Entity | undefined): string | undefined {
  return type && textOf(argumentOf(annotationsOf(type, 'Resource', 'Location')[0], 0, 'path'));
}

/** A class that stands for a path is under the one that it has as a property. */
function pathOfResource(type: Entity | undefined, depth: number = 0): string {
  const properties = type && depth < DEEPEST_RESOURCE ? childrenOfKind(type, 'variable') : [];
  const parent = properties
    .flatMap((property) => declarationsAt(declaredTypeOf(property)))
    .find((each) => resourceAnnotationOf(each) !== undefined);
  return joinPaths(parent ? pathOfResource(parent, depth + 1) : '', resourceAnnotationOf(type) ?? UNKNOWN_PART);
}

function pathsOf(call: CallSite): string[] {
  const written = argumentOf(call, 0, 'path');
  const [resource] = typeArgumentsOf(call);
  if (written) return textsOf(written);
  return [resource ? pathOfResource(declarationsAt(resource)[0]) : ''];
}

function methodNamed(name: string): string | undefined {
  if (/^webSocket(?:Raw)?$/.test(name)) return 'WS';
  return name === 'sse' ? 'GET' : HTTP_METHODS.find((method) => method === name.toUpperCase());
}

function readCall(call: CallSite, scope: Scope): Step<Scope> | undefined {
  const name = lastNameOf(call);
  const block = blocksOf(call).at(-1);
  const isInstalled = name === 'install' && /^Routing(?:Root)?$/.test(lastNameOf(argumentOf(call, 0)));
  if (name === 'routing' || isInstalled) return opening(call, { path: '', method: ANY_METHOD });
  if (!scope || !block || receiverOf(call)) return undefined;
  if (name === 'method')
    return opening(call, { ...scope, method: methodNamed(lastNameOf(argumentOf(call, 0))) ?? ANY_METHOD });
  const method = name === 'handle' ? scope.method : methodNamed(name);
  if (!method && name !== 'route' && name !== 'resource') return undefined;
  const paths = (name === 'handle' ? [''] : pathsOf(call)).map((path) => joinPaths(scope.path, path));
  if (method) return { routes: paths.map((path) => ({ method, route: fromBraces(path), handler: handlerAt(block) })) };
  const inner = methodNamed(lastNameOf(argumentOf(call, 1, 'method'))) ?? scope.method;
  return { opens: paths.map((path) => ({ body: block, scope: { path, method: inner } })) };
}

/** A function that adds to a `Route`, and that nothing is seen to call, has an unknown prefix. */
function scopeOfFunction(body: Entity): Scope {
  const receiver = receiverParameterOf(body);
  const type = receiver && lastNameOf(declaredTypeOf(receiver));
  if (type !== 'Route' && type !== 'Routing') return undefined;
  return { path: type === 'Route' ? UNKNOWN_PART : '', method: ANY_METHOD };
}

function routesIn(project: Project): FoundRoute[] {
  const units = project.units();
  const functions = functionsIn(units);
  const starts = functions.map((body) => ({ body, scope: scopeOfFunction(body) }));
  return routesOfBlocks(
    units,
    [...starts.filter(({ scope }) => !scope), ...starts.filter(({ scope }) => scope)],
    readCall,
  );
}

export const framework: Framework = { routes: routesIn };
