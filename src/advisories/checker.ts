import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AdvisoryCheck, Ecosystem, Http, LockedPackage } from '../api/index.js';
import type { AdvisorySettings } from '../api/settings.js';
import { explain } from '../system/errors.js';
import { type Finding, mergeAliases, rankOf } from './finding.js';
import { OsvApi, PUBLIC_SERVICE } from './osv.js';
import { affects, packageKey } from './record.js';
import type { AdvisorySource } from './source.js';

/** `named` is the entry's `advisories.source`, and `folder` the config's. */
export async function openSource(
  http: Http,
  folder: string,
  named = PUBLIC_SERVICE,
): Promise<AdvisorySource> {
  if (/^https?:\/\//i.test(named)) return new OsvApi(http, named);
  const { RecordFiles } = await import('./files.js');
  return new RecordFiles(named.startsWith('file:') ? fileURLToPath(named) : resolve(folder, named), named);
}

/** Asks about one project's packages, under its settings. It never rejects: once the source fails, `check` says so. */
export class Checker {
  private failure: string | undefined;
  private readonly withheld = new Set<string>();
  private readonly ignored = new Set<string>();

  constructor(
    private readonly source: AdvisorySource,
    private readonly ecosystem: Ecosystem,
    private readonly settings: AdvisorySettings,
  ) {}

  get hasFailed(): boolean {
    return this.failure !== undefined;
  }

  /** How the check of these packages has gone. */
  checkOf(packages: readonly LockedPackage[]): AdvisoryCheck {
    if (this.failure !== undefined) return { status: 'not-checked', message: this.failure };
    const unchecked = packages.filter(({ name }) => this.withheld.has(name)).length;
    const ignored = packages.filter(({ name, version }) => this.ignored.has(`${name}@${version}`)).length;
    return {
      status: 'checked',
      packages: packages.length - unchecked,
      private: unchecked,
      ...(ignored > 0 && { ignored }),
    };
  }

  /** What affects each. `holder` knows where they come from, if they are not those that the project began with. */
  async findAll(packages: readonly LockedPackage[], holder = this.ecosystem): Promise<Finding[][]> {
    if (this.hasFailed) return packages.map(() => []);
    try {
      const isNamed = this.settings.source !== undefined;
      const mayAsk = isNamed ? [] : await Promise.all(packages.map(async (it) => holder.isPublic(it)));
      for (const [index, may] of mayAsk.entries()) if (!may) this.withheld.add(packages[index]?.name ?? '');
      return await Promise.all(packages.map(async (it) => (this.withheld.has(it.name) ? [] : this.find(it))));
    } catch (error) {
      this.failure = explain(error);
      return packages.map(() => []);
    }
  }

  /** The same for another version of a package that the project has. */
  async findAt(locked: LockedPackage, version: string): Promise<Finding[]> {
    const holder = { ...this.ecosystem, isPublic: () => this.ecosystem.isPublic(locked) };
    return (await this.findAll([{ name: locked.name, version }], holder)).flat();
  }

  /** By its records alone, without a request. */
  affects({ records }: Finding, locked: LockedPackage): boolean {
    const { ecosystem } = this;
    const { name, version } = this.exact(locked);
    return records.some((record) =>
      affects(record, packageKey(ecosystem.name, name), version, ecosystem.versioning),
    );
  }

  private exact(locked: LockedPackage): LockedPackage {
    return { name: locked.name, version: this.ecosystem.standsFor?.(locked) ?? locked.version };
  }

  private async find(locked: LockedPackage): Promise<Finding[]> {
    const { name, version } = this.exact(locked);
    const { source, ecosystem, settings } = this;
    const asked = ecosystem.toQuery ? ecosystem.toQuery(version) : version;
    const records = await source.ask({ ecosystem: ecosystem.name, name, version: asked });
    if (records.length === 0) return [];
    const key = packageKey(ecosystem.name, name);
    const isMatched = source.matchesVersions && asked !== undefined;
    const findings = await mergeAliases(
      records.filter((it) => isMatched || affects(it, key, version, ecosystem.versioning)),
    );
    const lowest = rankOf({ severity: settings.minimumSeverity });
    const kept = findings.filter(
      (it) =>
        !it.ids.some((id) => settings.ignore.includes(id.toUpperCase())) &&
        (it.severity === 'unknown' || rankOf(it) >= lowest),
    );
    if (kept.length < findings.length) this.ignored.add(`${locked.name}@${locked.version}`);
    return kept;
  }
}
