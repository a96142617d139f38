import { childrenNamed, isVariable } from '../../semantic/inference/units.js';
import { argumentsOf, isCall, labelledArgumentOf } from './calls.js';
import { entryOf } from './literals.js';
import { declarationsAt, isEntity, type Origin } from './origins.js';
import { memberNamed, membersOf } from './types.js';

/** What `holder.name` is, for a table, a module, a class, or the call that makes an object or a record. */
export function propertyOf(holder: Origin, name: string): Origin | undefined {
  const written = entryOf(holder, name);
  if (written) return written;
  if (isEntity(holder)) return holder.kind === 'type' ? memberNamed(holder, name) : childrenNamed(holder, name)[0];
  if (!isCall(holder)) return undefined;
  const type = declarationsAt(holder).find(({ kind }) => kind === 'type');
  const members = type ? membersOf(type) : [];
  // A record that has no methods takes its fields in their order.
  const place = members.every(isVariable) ? members.findIndex((member) => member.name === name) : -1;
  return labelledArgumentOf(holder, name) ?? argumentsOf(holder)[place] ?? (type && memberNamed(type, name));
}
