/** The types that lack a method which their interface or abstract base has gained. */
import { genericInstance } from '../../semantic/inference/generics.js';
import { declaredMembers } from '../../semantic/inference/members.js';
import { type Entity, entitiesOf, is } from '../../semantic/inference/units.js';
import { answerOne } from '../../semantic/program.js';
import { entitiesFor, implementationsOf } from '../../semantic/symbols.js';
import { idOf, type NestedTarget, targetsIn } from '../../semantic/targets.js';
import type { Concern } from './concern.js';
import { type Diff, type FileEdit, laterTarget } from './edits.js';

/** A type that exists only for the compiler can give no method a body. */
function isAbstract(member: Entity): boolean {
  return is(member, 'abstract') || (member.parent !== undefined && is(member.parent, 'type-only'));
}

function isRequired(member: Entity): boolean {
  return member.kind === 'function' && isAbstract(member) && !is(member, 'optional');
}

function lacks(type: Entity, { name }: Entity): boolean {
  if (type.kind === 'extension' || is(type, 'abstract') || is(type, 'interface')) return false;
  const members = declaredMembers(genericInstance(type), { name });
  const isAbstractItself = type.children.some((child) => is(child, 'abstract'));
  return !isAbstractItself && members.every(({ entity }) => isAbstract(entity));
}

/** The implementers are those of the earlier version: where no code names the interface, they have now ceased to be. */
async function concernsAbout(diff: Diff, { before }: FileEdit, added: NestedTarget): Promise<Concern[]> {
  const ownerName = added.qualifiedName.slice(0, -added.symbol.name.length - 1);
  const owner = before && targetsIn(before.facts).find(({ qualifiedName }) => qualifiedName === ownerName);
  const [member] = owner ? await entitiesFor(diff.after, [added]) : [];
  if (!owner || !member || !isRequired(member)) return [];
  const implementers = await implementationsOf(diff.before, [owner]);
  return answerOne(diff.after, (program) =>
    implementers.flatMap(({ path, symbol, guess }): Concern[] => {
      const target = laterTarget(diff, path, symbol);
      const [type] = target ? entitiesOf(program, [target]) : [];
      if (!target || !type || !lacks(type, member)) return [];
      // A type may have had the interface's methods by chance.
      const isGuess = guess || (member.unit.scoping.embedsBases ?? false);
      const place = { path: target.path, line: target.symbol.line, symbol, cause: idOf(added) };
      return [
        {
          kind: isGuess ? 'check' : 'broken',
          ...place,
          detail: `lacks the new ${added.qualifiedName}`,
          guess: isGuess,
        },
      ];
    }),
  );
}

export async function concernsAboutNewMembers(diff: Diff): Promise<Concern[]> {
  const concerns: Concern[][] = [];
  for (const file of diff.edits) {
    for (const { change, after } of file.symbols)
      if (change === 'added' && after?.parent) concerns.push(await concernsAbout(diff, file, after));
  }
  return concerns.flat();
}
