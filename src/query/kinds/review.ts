import { groupBy, sumOf } from '../../base/collections.js';
import { formatCount, plural } from '../../base/text.js';
import { isRunnableTest } from '../../frameworks/conventions/test-runners.js';
import { languageNamed } from '../../languages/registry.js';
import { impactOf } from '../../semantic/impact/impact.js';
import { codeChangedBy, type FileVersion } from '../changed-code.js';
import { noteOn } from '../log.js';
import type { Query } from '../query.js';
import { inOrderOfTrust, joinNotes } from '../references.js';
import { missingCompanions } from '../review/companions.js';
import type { Concern, Finding } from '../review/concern.js';
import { type Diff, diffOf, type FileEdit } from '../review/edits.js';
import { reviewMarkdown, reviewToon, rowOf } from '../review/present.js';
import { concernsAboutRemovals } from '../review/removed.js';
import { concernsAboutNewMembers } from '../review/required.js';
import { concernsAboutSignatures } from '../review/signatures.js';

/** For a reader. A program gets them all. */
const TESTS_SHOWN = 10;
const CHECKS_SHOWN_A_CAUSE = 5;

async function concernsIn(diff: Diff): Promise<Concern[]> {
  const found = [
    ...(await concernsAboutRemovals(diff)),
    ...(await concernsAboutSignatures(diff)),
    ...(await concernsAboutNewMembers(diff)),
  ];
  const ordered = inOrderOfTrust(diff.after.index, found, ({ detail }) => detail ?? '');
  return ['broken', 'check'].flatMap((wanted) => ordered.filter(({ kind }) => kind === wanted));
}

/** One widely used symbol would otherwise bury the rest. */
function withoutRepeats(concerns: readonly Concern[]): Concern[] {
  const checks = groupBy(
    concerns.filter(({ kind }) => kind === 'check'),
    ({ cause }) => cause,
  );
  const hidden = new Set([...checks.values()].flatMap((group) => group.slice(CHECKS_SHOWN_A_CAUSE)));
  return concerns.filter((concern) => !hidden.has(concern));
}

function changeOf({ path, before, after, symbols }: FileEdit): Finding {
  const moved = before && before.facts.path !== path ? `moved from ${before.facts.path}` : undefined;
  return {
    kind: 'change',
    path,
    detail: before ? (after ? moved : 'deleted') : 'new',
    guess: false,
    symbols: symbols.map(({ change, name, before: was, after: now }) => {
      return { change, name, line: now?.symbol.line, before: was?.symbol.signature, after: now?.symbol.signature };
    }),
  };
}

/** One for each file, the surest and nearest first. */
async function testsOf({ after, edits }: Diff): Promise<{ tests: Finding[]; note?: string }> {
  const starts = codeChangedBy(after.index, edits);
  const affected = await impactOf(after, starts, { maxDepth: Infinity, forTests: true });
  affected.sort(
    (left, right) => Number(Boolean(left.reason)) - Number(Boolean(right.reason)) || left.depth - right.depth,
  );
  const tests = [...groupBy(affected, ({ path }) => path)].map(([path, [first]]): Finding => {
    return { kind: 'test', path, cause: first?.via || undefined, guess: first?.reason !== undefined };
  });
  const count = [...after.index.files.values()].filter(isRunnableTest).length;
  const nothing = count > 0 ? `None of ${plural(count, 'test file')} reaches the changed code.` : 'There are no tests.';
  return { tests, note: joinNotes(tests.length === 0 && nothing, starts.note) };
}

function noteOnNoConcern({ edits, after }: Diff): string {
  const symbols = edits.flatMap((edit) => edit.symbols);
  const removed = symbols.filter(({ change }) => change === 'removed').length;
  const resigned = sumOf(symbols, ({ before, after: now }) =>
    Number(before !== undefined && now !== undefined && before.symbol.signature !== now.symbol.signature),
  );
  if (removed + resigned === 0) return 'No symbol was removed and no signature changed.';
  const causes = `${plural(removed, 'removed symbol')} and ${plural(resigned, 'changed signature')}`;
  return `For ${causes}, no use or override in ${plural(after.index.files.size, 'file')} was left behind.`;
}

function noteOnUnparsed({ edits }: Diff): string | false {
  const isUnparsed = ({ facts }: FileVersion): boolean =>
    facts.parsed === 'none' && languageNamed(facts.language).grammar !== undefined;
  const count = edits.filter(({ before, after }) => [before, after].some((file) => file && isUnparsed(file))).length;
  return (
    count > 0 && `The symbols of ${plural(count, 'changed file')} are not known, since a version could not be parsed.`
  );
}

export const query: Query<'review'> = {
  async find(context, { subject, isForReader, tests: onlyTests }) {
    const diff = diffOf(await context.git.versions(subject || undefined));
    if (diff.edits.length === 0) {
      const where = subject.includes('..') ? `in ${subject}` : `since ${subject || 'HEAD'}`;
      return {
        results: [],
        note: `No mapped file has changed ${where}. For commits, give a range such as main...HEAD.`,
      };
    }
    const { tests, note: noteOnTests } = await testsOf(diff);
    if (onlyTests) return { results: tests, note: noteOnTests };
    const concerns = await concernsIn(diff);
    const log = await context.git.log('', false);
    const companions = missingCompanions(diff, log);
    const shownConcerns = isForReader ? withoutRepeats(concerns) : concerns;
    const shownTests = isForReader ? tests.slice(0, TESTS_SHOWN) : tests;
    const [moreChecks, moreTests] = [concerns.length - shownConcerns.length, tests.length - shownTests.length];
    const note = joinNotes(
      noteOnUnparsed(diff),
      concerns.length === 0 && noteOnNoConcern(diff),
      moreChecks > 0 && `The same symbols have ${plural(moreChecks, 'more use')} to check; --json lists all.`,
      companions.length === 0 &&
        log.commits.length > 0 &&
        `By ${plural(log.commits.length, 'commit')}, no other file usually changes with these.`,
      log.cutShort === 'shallow' && noteOn(log),
      moreTests > 0 && `These are the nearest of ${formatCount(tests.length)} test files; --tests lists all.`,
      noteOnTests,
    );
    return { results: [...shownConcerns, ...companions, ...shownTests, ...diff.edits.map(changeOf)], note };
  },
  rows: (finding) => [rowOf(finding)],
  toon: reviewToon,
  markdown: reviewMarkdown,
};
