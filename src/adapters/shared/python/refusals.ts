import { listSome } from '../../../system/wording.js';
import {
  type Indexes,
  PackageIndex,
  whileLocking,
} from '../../../toolkit/datasources/python/package-index.js';
import {
  admits,
  parseRequirement,
  type Requirement,
  specifierOf,
} from '../../../toolkit/datasources/python/requirement.js';
import { normalizeName } from '../../../toolkit/versioning/pep440.js';
import { hasWheel } from './builds.js';
import type { Target } from './locking.js';

/** One step of a resolver's explanation: a package asks a range of another. */
export interface Need {
  /** The one that asks. Absent for the project itself. */
  by?: string;
  /** The same with its versions, as in `flask 3.0.1`. */
  label: string;
  requirement: Requirement;
}

const NAME = String.raw`[a-z\d][\w.-]*`;
const RANGE = String.raw`(?:,? ?[<>=!~]=?=?[\w.*+!]*[\w*])+`;
const NEED = new RegExp(
  String.raw`(your project|you|${NAME})(${RANGE})? (?:depends? on|requires?) (${NAME}${RANGE})(?: and (${NAME}${RANGE})(?=[,.] |\.?$))?`,
  'gi',
);

/** Reads uv's wording, in which pip-compile's log is put too. What uv concludes is left out. */
export function readNeeds(log: string): Need[] {
  const text = log
    .replace(/\{[^}]*\}|\[[^\]]*\]|:[\w-]+(?= depends)|[│╰─▶]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/we can conclude that .*?\.(?= |$)/g, '');
  return [...text.matchAll(NEED)].flatMap(([, who = '', versions = '', ...needed]) => {
    const by = /^you(r project)?$/.test(who) ? undefined : normalizeName(who);
    const label = by ? `${by} ${versions.replace(/^==/, '')}`.trim() : 'the project';
    return needed
      .flatMap((written: string | undefined) => parseRequirement(written ?? '') ?? [])
      .map((requirement) => ({ by, label, requirement }));
  });
}

function sentenceOf({ label, requirement }: Need): string {
  return `${label} needs ${requirement.name} ${specifierOf(requirement.clauses)}`;
}

/** Names the package that is in the way of the targets, and the way out. */
export function explainConflict(log: string, targets: readonly Target[]): string | undefined {
  const wantedOf = (name: string | undefined): string[] =>
    targets.flatMap((target) =>
      target.name === name && target.wanted !== target.current ? target.wanted : [],
    );
  const needs = readNeeds(log);
  for (const need of needs) {
    const { name, clauses } = need.requirement;
    const refused = wantedOf(name).find((wanted) => !admits(clauses, wanted));
    if (need.by && refused)
      return `${sentenceOf(need)}. ${name} ${refused} can follow once ${need.by} is updated to a release that admits it, or dropped.`;
  }
  // The tool shows what pmbot asks for as a need of the project.
  const telling = needs.filter(({ by, requirement }) => by ?? wantedOf(requirement.name).length === 0);
  const distinct = [...new Map(telling.map((it) => [`${it.by ?? ''} ${it.requirement.name}`, it])).values()];
  if (!distinct.some(({ by }) => by)) return undefined;
  const others = distinct.flatMap(({ by, requirement }) =>
    wantedOf(by).length > 0 ? [] : (by ?? requirement.name),
  );
  const inTheWay = listSome([
    ...new Set(others.length > 0 ? others : distinct.map((it) => it.requirement.name)),
  ]);
  return `These do not fit together: ${distinct.slice(0, 4).map(sentenceOf).join('; ')}. It can follow once ${inTheWay} can move.`;
}

/** The package that the resolver could not use because builds are off. pip does not say so, but its index shows it. */
export async function findWheelless(
  log: string,
  index: PackageIndex,
  indexes: Indexes,
): Promise<string | undefined> {
  const named = /Wheels are required for `([^`]+)`/.exec(log)?.[1];
  const missing = parseRequirement(/No matching distribution found for (\S+)/.exec(log)?.[1] ?? '');
  if (named !== undefined || !missing) return named;
  const releases = await whileLocking(index.releasesOf(missing.name, indexes));
  const admitted = releases.filter(
    ({ version, files }) => files.length > 0 && admits(missing.clauses, version),
  );
  return admitted.length > 0 && !admitted.some(hasWheel) ? missing.name : undefined;
}
