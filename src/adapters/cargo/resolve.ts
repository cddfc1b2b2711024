import { stringify } from 'smol-toml';
import { type LockedPackage, UpdateError } from '../../api/index.js';
import { isUpdateError } from '../../system/errors.js';
import { editText } from '../../system/text-file.js';
import { seriesOf, withoutBuild } from '../../toolkit/versioning/cargo.js';
import { type AddedCrate, findAddedCrates, isYoung, olderChoice, tooYoung } from './added-crates.js';
import type { Cargo } from './cargo.js';
import { inFormatOf, type Lock } from './lock-file.js';
import { DEFAULT_REGISTRY } from './manifest.js';
import type { Registries } from './registry.js';
import { remember } from './restore.js';
import { tableAt } from './toml-values.js';
import { readLockAt, readManifest, type Workspace } from './workspace.js';

const NO_PLATFORM = 'cfg(any())';

/** Keeps a transitive crate's series at or below a version. */
interface Ceiling {
  crate: AddedCrate;
  version: string;
}

/** Brings one workspace's lock in line with its manifests, moving nothing that need not move. */
export class Resolver {
  constructor(
    private readonly cargo: Cargo,
    private readonly registries: Registries,
    readonly workspace: Workspace,
  ) {}

  /** Resolves, and again under ceilings for as long as that brings in crates that are too young. */
  async resolve(asked: readonly LockedPackage[]): Promise<AddedCrate[]> {
    const { releasedBefore } = this.cargo.context;
    const { lock, lockPath, members } = this.workspace;
    const restoreLock = remember([lockPath]);
    const ceilings = new Map<string, Ceiling>();
    await this.update();
    if (!lock || !(releasedBefore ?? members.some(({ rustVersion }) => rustVersion))) return [];
    for (;;) {
      const known = [...lock.crates, ...asked];
      const addedCrates = await findAddedCrates(this.cargo, this.registries, known, this.readLock().crates);
      const young = addedCrates.filter(({ release }) => isYoung(release, releasedBefore));
      if (young.length === 0) return addedCrates;
      const lowered = young.flatMap((crate) => {
        const version = olderChoice(crate, releasedBefore);
        const key = `${crate.registry} ${crate.name} ${seriesOf(crate.release.version)}`;
        return version === undefined || ceilings.get(key)?.version === version ? [] : { key, crate, version };
      });
      if (lowered.length === 0) throw tooYoung(young);
      for (const { key, ...ceiling } of lowered) ceilings.set(key, ceiling);
      restoreLock();
      await this.updateUnder([...ceilings.values()]).catch((error: unknown) => {
        throw isUpdateError(error) && error.kind === 'unresolvable' ? tooYoung(young, error.log) : error;
      });
    }
  }

  /** Has cargo confirm the lock against the final manifests, in its former format. False if it takes only its own. */
  async confirm(original: Lock): Promise<boolean> {
    const restore = remember([this.workspace.lockPath]);
    editText(this.workspace.lockPath, (text) => inFormatOf(original.text, text));
    try {
      await this.update('--locked');
      return true;
    } catch (error) {
      if (!isUpdateError(error) || error.kind !== 'unresolvable') throw error;
      restore();
      await this.update('--locked');
      return false;
    }
  }

  readLock(): Lock {
    const lock = readLockAt(this.cargo.context, this.workspace.lockPath);
    if (!lock) throw new UpdateError('fatal', 'cargo wrote no Cargo.lock beside the manifest.');
    return lock;
  }

  private update(...flags: string[]): Promise<string> {
    return this.cargo.run(['update', '--workspace', ...flags], { cwd: this.workspace.root });
  }

  /** Stable cargo has no cut-off date. A ceiling is a passing dependency of one member, for no platform. */
  private async updateUnder(ceilings: readonly Ceiling[]): Promise<void> {
    const { manifest: path } = this.workspace.members[0] ?? this.workspace;
    const restore = remember([path]);
    const manifest = readManifest(this.cargo.context, path);
    const entries = ceilings.map(({ crate: { name, registry, previous }, version }, index) => {
      const series = seriesOf(version);
      const lowest = withoutBuild(version).includes('-') ? version : series;
      const floor = previous.find((locked) => seriesOf(locked.version) === series)?.version ?? lowest;
      const entry = {
        package: name,
        version: `>=${withoutBuild(floor)}, <=${withoutBuild(version)}`,
        'default-features': false,
        ...(registry !== DEFAULT_REGISTRY && { registry }),
      };
      return [`pmbot-ceiling-${index}`, entry] as const;
    });
    const scope = tableAt(manifest, 'target', NO_PLATFORM);
    const dependencies = { ...tableAt(scope, 'dependencies'), ...Object.fromEntries(entries) };
    const target = { ...tableAt(manifest, 'target'), [NO_PLATFORM]: { ...scope, dependencies } };
    try {
      editText(path, () => stringify({ ...manifest, target }));
      await this.update();
    } finally {
      restore();
    }
    // Takes the ceilings out of the lock. The versions stay.
    await this.update();
  }
}
