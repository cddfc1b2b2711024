import {
  type Adapter,
  type AdapterCheck,
  type AdapterPlugin,
  type AnyAdapterPlugin,
  type Link,
  type ListedDependency,
  type LockedPackage,
  type PlannedUpdate,
  PmbotError,
} from '../api/index.js';
import { describeProblem } from '../config/problems.js';
import { SchemaChecker } from '../config/validate.js';
import { parsePluginConfig, withBumpConfig } from '../host/config/plugin-config.js';
import { shapeFault } from '../host/extensions.js';
import { guardAdapter } from '../host/guard.js';
import { Machine } from '../system/machine.js';
import { coveredBy, relativePath, resolveInside } from '../system/paths.js';
import { Masker } from '../system/secrets.js';
import { listSome } from '../system/wording.js';
import { Sandbox } from './sandbox.js';

const ignore = (): void => undefined;
const SILENT = { debug: ignore, info: ignore, warn: ignore, error: ignore };

function breach(fault: string, remedy?: string): never {
  throw new PmbotError(`The adapter ${fault}`, 'adapter-contract', { remedy });
}

/** The newest step that a run with this config could plan. */
function plan(listed: ListedDependency, staysInRange: boolean): PlannedUpdate[] {
  if (listed.skip ?? listed.error) return [];
  const newest = listed.releases?.findLast(
    ({ blocked, inRange }) => !blocked && !(staysInRange && inRange === false),
  );
  const wanted = listed.releases ? (newest?.version ?? listed.current) : listed.wanted;
  return wanted === listed.current ? [] : [{ ...listed, meta: listed.meta, wanted }];
}

type Planned = Map<ListedDependency, PlannedUpdate>;

/** A run would look for older versions that fit. Here it is enough to leave such updates out. */
async function withoutConflicts(planned: Planned, links: readonly Link[]): Promise<Planned> {
  const versionOf = (listed: ListedDependency): string => planned.get(listed)?.wanted ?? listed.current;
  for (const link of links) {
    const { from, to } = link;
    if (await link.findConflict(from.current, to.current)) continue;
    if (
      (await link.findConflict(versionOf(from), versionOf(to))) &&
      (planned.delete(to) || planned.delete(from))
    )
      return withoutConflicts(planned, links);
  }
  return planned;
}

class Trial {
  private readonly adapter: Adapter<unknown>;

  constructor(
    private readonly plugin: AdapterPlugin<unknown>,
    private readonly config: unknown,
    private readonly sandbox: Sandbox,
  ) {
    this.adapter = this.build();
  }

  async run(staysInRange: boolean): Promise<PlannedUpdate[]> {
    const { adapter, config, sandbox } = this;
    adapter.getPackageManagerType();
    adapter.listSettingsFiles?.(config);
    adapter.getDefaultCommand?.(config);
    const listed = await adapter.listDependencies(config);
    const links = (await adapter.findLinks?.(listed, config)) ?? [];
    const planned = await withoutConflicts(
      new Map(listed.flatMap((it) => plan(it, staysInRange).map((update) => [it, update]))),
      links,
    );
    const updates = [...planned.values()];
    await this.expectLocked(listed);
    const touched = await sandbox.listModified();
    if (touched.length > 0) breach(`changes ${listSome(touched)} while it only lists dependencies.`);
    if (updates.length === 0)
      breach('finds nothing to update.', 'Give it a project with an outdated dependency.');
    for (const update of updates) await adapter.inspectRelease?.(update, update.wanted, config);

    const tied = (adapter.findLockstep?.(updates, config) ?? []).flat().map(({ name }) => name);
    tied.push(...links.flatMap(({ from, to }) => [from.name, to.name]));
    const single = updates.find(({ name }) => !tied.includes(name));
    if (single) await this.expectMoved([single], () => adapter.update(single, config));

    const updateAll = async (set: PlannedUpdate[]): Promise<void> => {
      if (adapter.updateAll) await adapter.updateAll(set, config);
      else for (const update of set) await adapter.update(update, config);
    };
    const first = await this.expectMoved(updates, () => updateAll(updates));
    if (first !== (await this.apply(() => updateAll(updates)))) {
      breach(
        'writes other bytes when it makes the same updates again.',
        'Keep no state between sets of updates.',
      );
    }
    await this.apply(() => updateAll([]));
    return updates;
  }

  private async expectLocked(listed: readonly ListedDependency[]): Promise<void> {
    const locked = (await this.adapter.listLocked?.(this.config)) ?? [];
    const ids = locked.map(({ name, version }) => `${name}@${version}`);
    const twice = ids.find((id, index) => ids.indexOf(id) < index);
    if (twice) breach(`names ${twice} twice in listLocked.`);
    const isOwn = ({ name, version }: LockedPackage): boolean =>
      listed.some((it) => it.name === name && it.current === version);
    if (locked.some(isOwn) && !locked.some((it) => isOwn(it) && it.isDirect))
      breach('marks none of its listed dependencies as direct in listLocked.');
  }

  private build(): Adapter<unknown> {
    return guardAdapter(this.plugin.name, this.plugin.core, this.sandbox.context, SILENT);
  }

  /** Gives the difference that a run would commit. */
  private async apply(change: () => Promise<unknown>): Promise<string> {
    const { adapter, config, sandbox } = this;
    const { workdir } = sandbox.context;
    await sandbox.reset();
    await change();
    const tracked = adapter
      .listTrackedFiles(config)
      .map((path) => relativePath(workdir, resolveInside(workdir, path)));
    const isTracked = coveredBy(tracked);
    const lost = (await sandbox.listModified()).filter((path) => !isTracked(path));
    if (lost.length > 0) breach(`changes ${listSome(lost)}, which listTrackedFiles does not name.`);
    return sandbox.keepOnly(isTracked);
  }

  private async expectMoved(updates: PlannedUpdate[], change: () => Promise<unknown>): Promise<string> {
    const difference = await this.apply(change);
    const listed = await this.build().listDependencies(this.config);
    for (const { name, wanted } of updates) {
      const versions = listed.filter((item) => item.name === name).map(({ current }) => current);
      if (!versions.includes(wanted)) {
        breach(
          `was to move ${name} to ${wanted}, but the tracked files then hold ${versions.join(', ') || 'none'}.`,
        );
      }
    }
    return difference;
  }
}

export async function checkAdapter(
  given: AnyAdapterPlugin,
  { directory, config = {}, env }: AdapterCheck,
): Promise<string[]> {
  const fault = shapeFault(given);
  if (fault) breach(`${fault}.`);
  const plugin = given as AdapterPlugin<unknown>;
  const machine = new Machine({ env: { ...process.env, ...env }, masker: new Masker(), debug: ignore });
  try {
    const { parsed, problems } = await parsePluginConfig(
      { ...plugin, configSchema: plugin.configSchema && withBumpConfig(plugin.configSchema) },
      structuredClone(config),
      ['config'],
      new SchemaChecker(machine.masker),
    );
    const refusals = problems.map((problem) => describeProblem(problem, () => ''));
    if (refusals.length > 0) breach(`refuses the config:\n  ${refusals.join('\n  ')}`);

    const trial = new Trial(plugin, parsed, await Sandbox.create(machine, directory));
    const updates = await trial.run(config.bumpConfig === undefined);
    return updates.map(({ name, wanted }) => `${name}@${wanted}`);
  } finally {
    await machine.close();
  }
}
