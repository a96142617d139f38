/** Controllers whose interface the build generates from an OpenAPI file. Only that file has their routes. */
import { foldName } from '../../base/case.js';
import { entriesAt, parseYaml, stringAt } from '../../languages/common/manifest.js';
import { childrenOfKind, type Entity, is } from '../../semantic/inference/units.js';
import type { Project } from '../framework.js';
import { lastNameOf } from '../reading/calls.js';
import { declarationsAt } from '../reading/origins.js';
import { basesNamedBy } from '../reading/types.js';

export interface Operation {
  method: string;
  path: string;
}

const SPECIFICATION = /(?:api|swagger|spec|contract).*\.(?:ya?ml|json)$/i;

/** By their folded `operationId`. */
export function operationsIn({ index, read }: Project): Map<string, Operation> {
  const texts = [...index.files.values()]
    .filter(({ path, role }) => SPECIFICATION.test(path) && role !== 'test' && role !== 'fixture')
    .map(read)
    .filter((text) => text.includes('operationId'));
  const paths = texts.flatMap((text) => entriesAt(parseYaml(text), 'paths'));
  return new Map(
    paths.flatMap(([path, operations]) =>
      entriesAt(operations).map(([method, operation]) => [
        foldName(stringAt(operation, 'operationId') ?? ''),
        { method: method.toUpperCase(), path },
      ]),
    ),
  );
}

/** The methods of a class that may implement such an interface. */
export function generatedOverridesOf(type: Entity): Entity[] {
  const isGenerated = basesNamedBy(type).some(
    (base) => /Api(?:Delegate)?$/.test(lastNameOf(base)) && declarationsAt(base).length === 0,
  );
  return isGenerated ? childrenOfKind(type, 'function').filter((method) => is(method, 'override')) : [];
}
