import type { LockedPackage } from '../../../api/index.js';
import { listSome } from '../../../system/wording.js';
import {
  type Indexes,
  PackageIndex,
  whileLocking,
} from '../../../toolkit/datasources/python/package-index.js';
import {
  admits,
  parseRequirement,
  pinnedVersion,
  type Requirement,
  specifierOf,
} from '../../../toolkit/datasources/python/requirement.js';
import { normalizeName, pep440 } from '../../../toolkit/versioning/pep440.js';
import { hasWheel } from './builds.js';
import type { Target } from './upgrades.js';

/** One step of a resolver's explanation: a package asks a range of another. */
export interface Need {
  /** The one that asks. Absent for the project itself. */
  by?: string;
  /** Its releases of which this is true, as a specifier. Empty for all. */
  versions: string;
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
    return needed
      .flatMap((written: string | undefined) => parseRequirement(written ?? '') ?? [])
      .map((requirement) => ({ by, versions, requirement }));
  });
}

/** Names the package that is in the way of the targets, and the way out. */
export function explainConflict(
  log: string,
  targets: readonly Target[],
  locked: readonly LockedPackage[],
): string | undefined {
  const inPlay = [...targets.map(({ name, wanted }) => ({ name, version: wanted })), ...locked];
  const sentenceOf = ({ by, versions, requirement }: Need): string => {
    const known = inPlay.find(({ name, version }) => name === by && pep440.admits(versions, version));
    const who = by ? `${by} ${known?.version ?? versions.replace(/^==/, '')}`.trim() : 'the project';
    return `${who} needs ${requirement.name} ${specifierOf(requirement.clauses)}`;
  };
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
  // The tool shows what pmbot asks for as a need of the project, or of a package that needs the target.
  const telling = needs.filter(({ by, requirement }) =>
    wantedOf(requirement.name).every((wanted) => by && pinnedVersion(requirement) !== wanted),
  );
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
