import type { AdvisoryState, DependencyUpdateState, PackageManagerUpdateState } from '../api/index.js';
import { count, listSome } from '../system/wording.js';
import { projectsOf } from './projects.js';

const SEVERITIES = ['critical', 'high', 'moderate', 'unknown', 'low'];
const PRIVATE_REMEDY = 'To check them too, name a source in advisories.source.';

/** One advisory against one copy of a package. */
export interface Flaw {
  update: DependencyUpdateState;
  advisory: AdvisoryState;
}

export interface Flaws {
  fixed: Flaw[];
  /** An update that has not been tried yet is meant to fix them. */
  planned: Flaw[];
  left: Flaw[];
}

/** Worst first. */
export function flawsOf(entry: PackageManagerUpdateState): Flaws {
  const rank = ({ advisory }: Flaw): number =>
    advisory.malware ? -1 : SEVERITIES.indexOf(advisory.severity);
  const all = projectsOf(entry)
    .flatMap(({ dependencyUpdates }) => dependencyUpdates)
    .flatMap((update) => (update.advisories ?? []).map((advisory) => ({ update, advisory })))
    .sort((a, b) => rank(a) - rank(b));
  const isInPlan = projectsOf(entry).some(({ dependencyUpdates }) =>
    dependencyUpdates.some(({ status }) => status === 'pending'),
  );
  const isPlanned = ({ update, advisory }: Flaw): boolean =>
    isInPlan && !advisory.obstacle && (update.status === 'pending' || update.reason?.code === 'with-parent');
  const open = all.filter(({ advisory }) => !advisory.fixed);
  return {
    fixed: all.filter(({ advisory }) => advisory.fixed),
    planned: open.filter(isPlanned),
    left: open.filter((it) => !isPlanned(it)),
  };
}

export function whyLeft({ update, advisory }: Flaw): string {
  if (advisory.obstacle) return advisory.obstacle;
  if (!update.reason) return 'Another copy of it is still affected.';
  const isFailure = update.status === 'failure' || update.status === 'success';
  return `${isFailure ? 'The fix is held back. ' : ''}${update.reason.message}`;
}

export function severityOf({ malware, severity }: AdvisoryState): string {
  return malware ? 'malware' : severity;
}

/** `express > body-parser > qs`, or `direct`. */
export function pathOf({ path = [], indirect }: DependencyUpdateState): string {
  if (path.length > 1) return path.join(' > ');
  return indirect ? 'indirect' : 'direct';
}

/** The first line of every report, where the source branch has a malicious version. */
export function malwareAlarm(entry: PackageManagerUpdateState): string | undefined {
  const found = Object.values<Flaw[]>({ ...flawsOf(entry) })
    .flat()
    .filter(({ advisory }) => advisory.malware);
  const names = found.map(
    ({ update: { dependency }, advisory }) => `${dependency.name} ${dependency.current} (${advisory.id})`,
  );
  if (names.length === 0) return undefined;
  return `Malware is locked: ${listSome([...new Set(names)], 5)}. Treat every machine that installed it as compromised, and change its secrets.`;
}

/** For the headline, as in `2 vulnerabilities fixed` and `1 left`. */
export function flawCounts(entry: PackageManagerUpdateState): string[] {
  const { fixed, planned, left } = flawsOf(entry);
  const amounts = Object.entries({ fixed, 'to fix': planned, 'not fixed': left })
    .map(([words, flaws]) => ({
      words,
      amount: new Set(flaws.map(({ advisory, update }) => `${advisory.id} ${update.dependency.name}`)).size,
    }))
    .filter(({ amount }) => amount > 0);
  const isUnchecked = projectsOf(entry).some(({ advisoryCheck }) => advisoryCheck?.status === 'not-checked');
  return [
    ...amounts.map(
      ({ words, amount }, index) =>
        `${index === 0 ? count(amount, 'vulnerability', 'vulnerabilities') : amount} ${words}`,
    ),
    ...(isUnchecked ? ['advisories not checked'] : []),
  ];
}

/** What was checked and what was not. It never calls clean what it has not seen. */
export function checkSentence(project: PackageManagerUpdateState): string | undefined {
  const check = project.advisoryCheck;
  if (!check) return undefined;
  if (check.status === 'not-checked') return `Advisories were not checked. ${check.message}`;
  const isClean =
    !check.ignored && project.dependencyUpdates.every(({ advisories = [] }) => advisories.length === 0);
  const checked =
    check.packages > 0 &&
    `${count(check.packages, 'package was', 'packages were')} checked for advisories${isClean ? ', and none is affected' : ''}.`;
  const ignored =
    check.ignored &&
    `${count(check.ignored, 'package has', 'packages have')} an advisory that advisories.ignore or minimumSeverity leaves out.`;
  const rest =
    check.private > 0 &&
    `${count(check.private, 'package was', 'packages were')} not checked, as the public service hears only of what comes from the default registry. ${PRIVATE_REMEDY}`;
  return (
    [checked, ignored, rest].filter(Boolean).join(' ') ||
    'Advisories were not checked: no package has an exact version.'
  );
}

/** Moved for no other reason than that it can. */
export function isRefresh({ indirect, advisories = [] }: DependencyUpdateState): boolean {
  return indirect === true && advisories.length === 0;
}
