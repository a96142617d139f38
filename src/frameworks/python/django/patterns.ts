/** What one call of `path` or `re_path` says. */
import type { Site } from '../../../semantic/inference/units.js';
import {
  argumentOf,
  argumentsOf,
  type CallSite,
  labelledArgumentOf,
  lastNameOf,
  receiverOf,
} from '../../reading/calls.js';
import { inEachCase } from '../../reading/cases.js';
import { itemsOf, knownTextOf, textsOf } from '../../reading/literals.js';
import { declarationsAt, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { fromConverters } from '../converters.js';
import { fromRegex } from './regexes.js';
import { type Answer, answersOf } from './views.js';
import { routersAt } from './viewsets.js';

export interface Included {
  /** A module, its name, or a list. */
  patterns: Origin;
  moduleName?: string;
  namespace?: string;
}

/** It has a view's answers, or else includes other patterns. */
export interface Pattern {
  paths: string[];
  name?: string;
  answers: Answer[];
  included: Included[];
}

/** As the last step of `router.urls`. Such a name is not followed, since a router's own class may declare it. */
export function isUrls(site: Site): boolean {
  return (
    /^(?:get_)?urls$/.test(lastNameOf(site)) &&
    (routersAt(receiverOf(site)).length > 0 || originsOf(site).includes(site))
  );
}

function includedAt(given: Site | undefined, namespace: string | undefined): Included[] {
  if (given && isUrls(given)) return [{ patterns: given, namespace }];
  return originsOf(given, { results: false }).map((patterns) => ({
    patterns,
    moduleName: itemsOf(patterns).length === 0 ? knownTextOf(patterns) : undefined,
    namespace,
  }));
}

/** `include` may also be given a pair of the patterns and a namespace. */
function includedBy(call: Site): Included[] {
  const namespace = knownTextOf(labelledArgumentOf(call, 'namespace'));
  const given = lastNameOf(call) === 'include' ? argumentOf(call, 0, 'arg') : argumentsOf(call)[1];
  const [patterns, application] = given?.expression.form === 'tuple' ? itemsOf(given) : [];
  const pairedName = knownTextOf(application);
  return pairedName ? includedAt(patterns, namespace ?? pairedName) : includedAt(given, namespace);
}

function includedIn(view: Site): Included[] {
  if (lastNameOf(view) === 'urls') return [{ patterns: view }];
  return originsOf(view, { results: false })
    .filter(isSite)
    .flatMap((origin) => {
      if (/^(?:decorator_)?include$/.test(lastNameOf(origin))) return includedBy(origin);
      return isUrls(origin) || origin.expression.form === 'tuple' ? [{ patterns: origin }] : [];
    });
}

/** A view that is a parameter or a loop's variable means something only while its case is read. */
function fixedAnswersOf(view: Site): Answer[] {
  const isVarying = declarationsAt(view).some(({ target }) => !target);
  const fixed = (isVarying && originsOf(view, { results: false })[0]) || view;
  return answersOf(view).map(([method, handler]) => [method, handler === view ? fixed : handler]);
}

/** One for each turn of a loop around it. In a helper function, only the callers among `helperCalls` count. */
export function patternsAt(call: CallSite, helperCalls: readonly CallSite[]): Pattern[] {
  const view = argumentOf(call, 1, 'view');
  if (!view) return [];
  const toPath = lastNameOf(call) === 'path' ? fromConverters : fromRegex;
  return inEachCase((callers) => {
    const included = includedIn(view);
    const pattern = {
      paths: textsOf(argumentOf(call, 0, 'route', 'regex')).map(toPath),
      name: knownTextOf(argumentOf(call, 3, 'name')),
      answers: included.length > 0 ? [] : fixedAnswersOf(view),
      included,
    };
    const [caller] = callers;
    return caller && !helperCalls.includes(caller) ? [] : [pattern];
  });
}
