import type { AdapterContext, Ecosystem, LockedDependency } from '../../api/index.js';
import { rangeOf } from '../../toolkit/catalogue.js';
import type { ComposerPackage } from '../../toolkit/datasources/composer/packages.js';
import { newestOf } from '../../toolkit/datasources/composer/repositories.js';
import { readDefaultRepository } from '../../toolkit/datasources/composer/settings.js';
import { indirectReleases } from '../../toolkit/locks/indirect.js';
import { composerVersioning as versioning } from '../../toolkit/versioning/composer.js';
import { type ComposerMeta, fromRegistries, manifestSkip, projectSkip } from './dependencies.js';
import type { Session } from './locking.js';
import { markBlocked } from './obstacles.js';
import { requiredBy } from './project.js';

/** What `user` asks of a package, by its own name or by one that it replaces or provides. */
function rangeOn(user: ComposerPackage, needed: ComposerPackage): string | undefined {
  const own = rangeOf(user.requires, needed.name);
  if (own !== undefined || user.name === needed.name) return own;
  const asked = Object.entries({ ...needed.provides, ...needed.replaces }).flatMap(([name, as]) => {
    const range = rangeOf(user.requires, name);
    // Only `self.version` ties the other name's range to this package's versions.
    return range === undefined ? [] : as === needed.version ? range : '*';
  });
  return asked.find((range) => range !== '*') ?? asked[0];
}

export function listLocked({ project, repositories }: Session): LockedDependency[] {
  const required = requiredBy(project);
  return fromRegistries(project, repositories).map((locked) => ({
    name: locked.name,
    version: locked.version,
    isDirect: rangeOf(required, locked.name) !== undefined,
    neededBy: project.locked.flatMap((user) => {
      const range = rangeOn(user, locked);
      return range === undefined ? [] : { name: user.name, version: user.version, range };
    }),
  }));
}

/** Composer takes the default repository's address with or without `repo.`. */
function siteOf(url = ''): string | undefined {
  const address = url.replace(/^https\?:/, 'https:');
  return URL.canParse(address) ? new URL(address).host.replace(/^repo\./, '') : undefined;
}

export function createEcosystem(context: AdapterContext, session: Session): Ecosystem<ComposerMeta> {
  const { project, repositories, find } = session;
  const lockedAs = new Map(fromRegistries(project, repositories).map((it) => [it.name, it]));
  const required = requiredBy(project);
  const isDirect = (name: string): boolean => rangeOf(required, name) !== undefined;
  let defaultSite: Promise<string | undefined> | undefined;
  return {
    name: 'Packagist',
    versioning,
    toQuery: (version) => version.replace(/^v/i, ''),
    packageOf({ name, current, skip, meta }) {
      const pin = meta?.declarations.at(-1)?.constraint.replace(/^==?\s*/, '') ?? '';
      const isPinned =
        project.lockText === undefined && !skip && [pin, current].every((it) => versioning.isValid(it));
      const version = lockedAs.get(name)?.version ?? (isPinned ? current : undefined);
      return version === undefined ? undefined : { name, version };
    },
    async isPublic({ name }) {
      const site = await (defaultSite ??= readDefaultRepository(context).then(siteOf, () => undefined));
      const areDefault = repositories
        .filter(({ serves }) => serves(name))
        .map(({ type, url }) => type === 'composer' && site !== undefined && siteOf(url) === site);
      if (!areDefault.includes(true)) return false;
      const { notificationUrl } = lockedAs.get(name) ?? {};
      return notificationUrl ? siteOf(notificationUrl) === site : !areDefault.includes(false);
    },
    indirect: {
      admits: (range, version) => versioning.admits(range, version),
      async releasesOf(locked) {
        const { name } = locked;
        const published = await find(name);
        // It throws if no repository lists the package.
        newestOf(published);
        const held = projectSkip(context, project) ?? manifestSkip(project, name);
        const development = lockedAs.get(name)?.development ?? false;
        const marked = markBlocked(context, project, { name, development }, published).map((entry) =>
          held
            ? { ...entry, blocked: { ...held, message: `${entry.version} is not tried. ${held.message}` } }
            : entry,
        );
        return indirectReleases({ versioning, locked: project.locked, isDirect }, locked, marked);
      },
      async rangeOf(user, name) {
        const release = (await find(user.name)).find(({ version }) => version === user.version);
        if (!release) throw new Error(`No repository lists ${user.name} ${user.version}.`);
        const needed = lockedAs.get(name);
        return needed ? rangeOn(release, needed) : rangeOf(release.requires, name);
      },
    },
  };
}
