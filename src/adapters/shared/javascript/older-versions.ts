import pLimit from 'p-limit';
import type { LockedPackage } from '../../../api/index.js';
import { isUpdateError } from '../../../system/errors.js';
import { recordAt } from '../../../toolkit/files/data.js';
import { parseJsonObject } from '../../../toolkit/files/json.js';
import { semverVersioning } from '../../../toolkit/versioning/semver.js';
import type { Draft } from './draft.js';
import { isYoung, type Registry } from './registry.js';
import { addedPackages, idOf, tooYoung, versionsOf } from './release-age.js';

const CONCURRENT_LOOKUPS = 16;
const MAX_ROUNDS = 6;

/** What earlier rounds have shown: the young versions that the tool chose, and older ones to offer it. */
export interface AgeFindings {
  young: Set<string>;
  olderVersions: LockedPackage[];
}

/** Resolves from the base's lock file, and gives what is locked then. */
export type ResolveOnce = (findings: AgeFindings) => Promise<LockedPackage[]>;

/** A manifest that also asks for the older versions, under names that nothing else uses. */
function withOlderVersions(text: string, olderVersions: readonly LockedPackage[]): string {
  if (olderVersions.length === 0) return text;
  const manifest = parseJsonObject(text, 'package.json');
  const added = olderVersions.map((older, index) => [`pmbot-older-${index}`, `npm:${idOf(older)}`] as const);
  const optionalDependencies = {
    ...recordAt(manifest, 'optionalDependencies'),
    ...Object.fromEntries(added),
  };
  return JSON.stringify({ ...manifest, optionalDependencies }, null, 2);
}

/**
 * Release age for indirect dependencies, whatever the version of pnpm or Yarn. Looks at what a resolution
 * added, and resolves again with an older version beside each young one. What was locked before is never in question.
 */
export class ReleaseAgeResolver {
  private readonly ages = new Map<string, { young: Set<string>; usable: string[] }>();

  constructor(
    private readonly registry: Registry,
    private readonly locked: readonly LockedPackage[] | undefined,
    private readonly releasedBefore: Date | undefined,
  ) {}

  async run(draft: Draft, resolve: ResolveOnce): Promise<void> {
    const { locked, releasedBefore } = this;
    const findings: AgeFindings = { young: new Set(), olderVersions: [] };
    const asked = draft.changes.map(({ update }) => ({ name: update.meta.package, version: update.wanted }));
    for (let round = 1; ; round++) {
      draft.resetLock();
      draft.stage('pinned', (text) => withOlderVersions(text, findings.olderVersions));
      const after = await resolve(findings).catch((error: unknown) => {
        const isRetry = round > 1 && isUpdateError(error) && error.kind === 'unresolvable';
        throw isRetry ? tooYoung([...findings.young], error.log) : error;
      });
      if (!locked || !releasedBefore) return;

      const added = addedPackages([...locked, ...asked], after);
      await pLimit(CONCURRENT_LOOKUPS).map(new Set(added.map(({ name }) => name)), (name) =>
        this.learn(name, versionsOf(locked, name), releasedBefore),
      );
      const young = added.filter(({ name, version }) => this.ages.get(name)?.young.has(version));
      if (young.length === 0) return;
      const olderVersions = young
        .filter((found) => !findings.young.has(idOf(found)))
        .flatMap((found) => this.olderVersionOf(found));
      if (olderVersions.length === 0 || round === MAX_ROUNDS) throw tooYoung(young.map(idOf));
      findings.olderVersions.push(...olderVersions);
      for (const { name } of young) {
        for (const version of this.ages.get(name)?.young ?? []) findings.young.add(idOf({ name, version }));
      }
    }
  }

  private async learn(name: string, locked: readonly string[], releasedBefore: Date): Promise<void> {
    const packument = this.ages.has(name) ? undefined : await this.registry.read(name);
    if (!packument) return;
    const versions = Object.keys(packument.versions).filter((version) => semverVersioning.isValid(version));
    const young = new Set(
      versions.filter((version) => !locked.includes(version) && isYoung(packument, version, releasedBefore)),
    );
    const isUsable = (version: string): boolean =>
      locked.includes(version) || !(young.has(version) || recordAt(packument.versions, version).deprecated);
    this.ages.set(name, {
      young,
      usable: versions.filter(isUsable).sort((a, b) => semverVersioning.compare(b, a)),
    });
  }

  private olderVersionOf({ name, version: young }: LockedPackage): LockedPackage[] {
    const isOlder = (other: string): boolean =>
      semverVersioning.compare(other, young) < 0 &&
      semverVersioning.channel(other) === semverVersioning.channel(young);
    const version = this.ages.get(name)?.usable.find(isOlder);
    return version === undefined ? [] : [{ name, version }];
  }
}
