import type { Check, CiHistory, Pipelines } from '../../api/index.js';
import { familyOf, hasResult, isIgnored, type Rules } from './assess.js';
import { isPathFilter, type Kind, kindOf, mayHoldTests } from './kinds.js';
import type { Recalled, Step } from './learnt.js';

// Which checks normally judge a trial's files, and what it means that some of them have not run.
// A check may be absent because it needs a merge request, skips drafts, filters on paths, or is gone.
// Only trying tells those apart: a request that is no draft gets all that a person's change gets.

export interface Expectation {
  history: CiHistory;
  recalled: Recalled;
  files: readonly string[];
  rules: Rules;
  pipelines: Pick<Pipelines, 'listsSkippedJobs'>;
}

/** What is lacking in a trial in which nothing runs any more, and nothing has failed. */
export interface Gaps {
  /** The checks that were expected and have not run. */
  absent: string[];
  /** One of them may be another service's, which may report only after the rest. */
  mayComeLate: boolean;
  /** Nothing shows what a merge request would start here, and no test has run. */
  isUnexplored: boolean;
  /** The next way of starting CI may start more. */
  mayStartMore: boolean;
  /** If nothing else is tried, there is no verdict without these. */
  needed: string[];
}

/** A check that is expected and has not run, with what is known of it. */
interface Absent {
  check: Check;
  kind: Kind;
  isRequired: boolean;
  isSkipped: boolean;
  /** On how many of the recent requests it ran. */
  requests: number;
  /** It ran when these files were last changed, and is still in use. */
  ranForFiles: boolean;
}

const has = (checks: readonly Check[], { name }: Check): boolean =>
  checks.some((it) => familyOf(it.name) === familyOf(name));
const named = (name: string): Check => ({ name, state: 'skipped', isOutside: true });

/** After a failure, later jobs are skipped that would otherwise have run. */
function thatRan(checks: readonly Check[]): Check[] {
  const hasFailed = checks.some(({ state, mayFail }) => state === 'failed' && !mayFail);
  return checks.filter((it) => hasResult(it) || (hasFailed && it.state === 'skipped'));
}

/** Recent merge requests had a check that their pushes did not start. */
export function needsRequest({ requests }: CiHistory, rules: Rules): boolean {
  const ran = requests.flatMap(({ checks }) => thatRan(checks)).filter((it) => !isIgnored(rules, it));
  const byPush = ran.filter(({ isForRequest }) => !isForRequest);
  return ran.some((it) => it.isForRequest && kindOf(it) !== 'chore' && !has(byPush, it));
}

function findAbsent(counted: readonly Check[], { history, recalled, files, rules }: Expectation): Absent[] {
  const ran = counted.filter(hasResult);
  const skipped = counted.filter(({ state }) => state === 'skipped');
  const requests = history.requests.map((it) => ({ files: it.files, ran: thatRan(it.checks) }));
  const alike = requests.find((request) => request.files.some((file) => files.includes(file)));
  const known = [
    ...requests.flatMap((request) => request.ran),
    ...history.commits.flatMap(thatRan),
    ...skipped.filter(mayHoldTests),
    ...[...history.required, ...recalled.usual].map(named),
  ];
  return known
    .filter((check, index) => known.findIndex((it) => familyOf(it.name) === familyOf(check.name)) === index)
    .filter((check) => !has(ran, check) && !isIgnored(rules, check))
    .filter(({ name }) => !recalled.absent.includes(familyOf(name)))
    .map((check) => ({
      check,
      kind: kindOf(check),
      isRequired: has(history.required.map(named), check),
      isSkipped: has(skipped, check),
      requests: requests.filter((request) => has(request.ran, check)).length,
      ranForFiles:
        recalled.ran.includes(familyOf(check.name)) ||
        (has(alike?.ran ?? [], check) && has(requests[0]?.ran ?? [], check)),
    }))
    .filter(({ kind }) => kind !== 'chore');
}

/** The tests of a dispatched workflow that has skipped them all, as with a condition on the event. */
export function skippedTests(counted: readonly Check[]): string[] {
  const tests = counted.filter((check) => kindOf(check) === 'test');
  const isExplained = tests.some(hasResult) || counted.filter(hasResult).some(isPathFilter);
  return isExplained
    ? []
    : tests.filter(({ state }) => state === 'skipped').map(({ name }) => familyOf(name));
}

export function findGaps(counted: readonly Check[], step: Step, expectation: Expectation): Gaps {
  const { history, recalled, pipelines } = expectation;
  const samples = history.requests.length;
  const ran = counted.filter(hasResult);
  const hasTests = ran.some((check) => kindOf(check) === 'test');
  const hasWork = hasTests || ran.some((it) => (it.isOutside ? mayHoldTests(it) : kindOf(it) === 'other'));
  const isUnexplored = !recalled.isExplored && samples === 0 && !hasTests;

  /** People's requests do without it: it runs after the merge. */
  const isAfterMerge = (it: Absent): boolean =>
    samples > 0 &&
    it.requests === 0 &&
    !it.isRequired &&
    !it.isSkipped &&
    !recalled.usual.includes(familyOf(it.check.name));
  const absent = findAbsent(counted, expectation).filter(
    (it) => !isAfterMerge(it) || (!hasWork && mayHoldTests(it.check)),
  );

  /** Without it, nothing has run that is as good. */
  const isTheTest = ({ check, kind }: Absent): boolean =>
    hasWork ? kind === 'test' && !hasTests : mayHoldTests(check);
  const isUsual = ({ requests }: Absent): boolean => requests > 0 && requests === samples;
  const showsSkip = ({ check, isSkipped }: Absent): boolean =>
    isSkipped ||
    counted.some((it) => it.state === 'skipped' && it.aliases?.some((name) => check.aliases?.includes(name)));
  const maySkipDrafts = (it: Absent): boolean => {
    if (isAfterMerge(it) || (pipelines.listsSkippedJobs && !it.check.isOutside && !showsSkip(it)))
      return false;
    if (it.isRequired || it.ranForFiles || isUsual(it) || isTheTest(it)) return true;
    return (it.kind === 'other' && !hasWork) || (it.kind === 'test' && it.isSkipped && samples === 0);
  };

  const isNeeded = (it: Absent): boolean => {
    // A forge takes a skip for a pass. One that a merged request lacked does not run for all files.
    if (it.isRequired && !it.isSkipped && it.requests === samples) return true;
    if (step === 'push' && it.requests > 0 && it.kind !== 'lint' && (isTheTest(it) || it.ranForFiles))
      return true;
    if (step === 'push') return (isUsual(it) && it.kind === 'test') || (isTheTest(it) && !hasWork);
    if (step === 'draft' && maySkipDrafts(it)) {
      const isFiltered = it.isSkipped && ran.some(isPathFilter);
      const isLikely = it.ranForFiles || (isUsual(it) && samples > 1 && !isFiltered);
      if (isTheTest(it) || (it.kind !== 'lint' && isLikely)) return true;
    }
    // Another service is far likelier to be down than to filter on paths.
    if (isTheTest(it) && isUsual(it) && it.check.isOutside) return true;
    if (!isTheTest(it) || (hasWork && !it.ranForFiles)) return false;
    // A filter on paths explains it, unless no request ever had it, or all did and no job has read the files.
    const isSilent =
      it.requests === samples && ran.every((check) => check.isOutside ?? kindOf(check) === 'chore');
    return it.ranForFiles || isSilent || (it.requests === 0 && !it.isSkipped);
  };

  const mayStartMore = {
    push: absent.length > 0 || isUnexplored || (!hasWork && !recalled.isExplored),
    draft:
      absent.some(maySkipDrafts) ||
      (isUnexplored && ran.length > 0 && !ran.some(mayHoldTests) && !pipelines.listsSkippedJobs),
    ready: false,
  };
  const names = (some: Absent[]): string[] => some.map(({ check }) => familyOf(check.name)).sort();
  return {
    absent: names(absent),
    mayComeLate: absent.some(({ check, isSkipped }) => check.isOutside && !isSkipped),
    isUnexplored: isUnexplored || (!hasWork && !recalled.isExplored),
    mayStartMore: mayStartMore[step],
    needed: names(absent.filter(isNeeded)),
  };
}
