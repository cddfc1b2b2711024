import type { LockedPackage } from '../../api/index.js';
import { isUpdateError } from '../../system/errors.js';
import { semverVersioning } from '../../toolkit/versioning/semver.js';
import { admits } from '../shared/javascript/ranges.js';
import { isYoung, type Packument, type Registry } from '../shared/javascript/registry.js';
import { addedPackages, idOf, tooYoung, versionsOf } from '../shared/javascript/release-age.js';
import { splitDescriptor } from '../shared/javascript/specifier.js';
import type { MetadataCache } from './cache.js';
import { entriesOf, type LockData, packageOf } from './lock.js';
import { droppedOptionals } from './lock-edits.js';

// npm has no other way of telling which package it was.
const REFUSED = /No matching version found for (.+?) with a date before|No versions available for (\S+)/;

const REFUSED_PEER = /Found: (\S+)@undefined[^]*? \1@"([^"]*)"/;

/**
 * `--before` also refuses young versions that the project has already locked, and then npm fails or takes an
 * older one. This finds those and admits them. Each check tells whether npm should run again.
 */
export class AgeGuard {
  constructor(
    private readonly registry: Registry,
    private readonly cache: MetadataCache,
    private readonly locked: readonly LockedPackage[],
    private readonly before: Date,
  ) {}

  async checkFailure(error: unknown): Promise<boolean> {
    const log = isUpdateError(error) && error.kind === 'unresolvable' ? error.log : undefined;
    const [, refused, unavailable] = REFUSED.exec(log ?? '') ?? [];
    const descriptor =
      refused ??
      unavailable ??
      REFUSED_PEER.exec(log ?? '')
        ?.slice(1)
        .join('@');
    return descriptor !== undefined && this.checkRefused(...splitDescriptor(descriptor), log);
  }

  async checkResult(data: LockData): Promise<boolean> {
    const added = addedPackages(
      this.locked,
      entriesOf(data).flatMap((found) => packageOf(found) ?? []),
    );
    const ids = new Set(added.map(idOf));
    const dropped = droppedOptionals(data, (found) =>
      ids.has(idOf(packageOf(found) ?? { name: '', version: '' })),
    );
    const older = added.filter(
      ({ name, version }) =>
        !this.cache.has(name) &&
        versionsOf(this.locked, name).some((locked) => semverVersioning.compare(locked, version) > 0),
    );
    let again = false;
    for (const [name, range] of dropped) again = (await this.checkRefused(name, range)) || again;
    for (const { name } of older) again = this.admitLocked(await this.registry.read(name)) || again;
    return again;
  }

  /** Throws if only its age keeps a version of this range out. */
  private async checkRefused(name: string, range: string, log?: string): Promise<boolean> {
    const packument = await this.registry.read(name);
    if (!packument) return false;
    if (this.admitLocked(packument)) return true;
    const fitting = Object.keys(packument.versions).filter((version) => admits(range, version));
    if (fitting.length > 0 && fitting.every((version) => isYoung(packument, version, this.before))) {
      throw tooYoung([`${name} ${range}`.trim()], log);
    }
    return false;
  }

  private admitLocked(packument: Packument | undefined): boolean {
    if (!packument || this.cache.has(packument.name)) return false;
    const versions = versionsOf(this.locked, packument.name);
    this.cache.add(packument, versions);
    return versions.some((version) => isYoung(packument, version, this.before));
  }
}
