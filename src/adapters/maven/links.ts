import type { Link, ListedDependency } from '../../api/index.js';
import { findSource } from '../../toolkit/datasources/maven/index.js';
import { textAt } from '../../toolkit/files/xml.js';
import { linkInStep } from '../../toolkit/links.js';
import { mavenVersioning } from '../../toolkit/versioning/maven.js';
import { groupBy } from './declarations.js';
import type { MavenMeta } from './dependencies.js';
import type { MavenProject } from './project.js';
import { registryOf } from './releases.js';

type Listed = ListedDependency<MavenMeta>;

export function linkSharedProperties(all: readonly Listed[]): Link<MavenMeta>[] {
  const uses = all.flatMap(
    (dependency) => dependency.meta?.sites.map((site) => ({ dependency, site })) ?? [],
  );
  return [...groupBy(uses, ({ site }) => `${site.start} ${site.file}`).values()].flatMap((sharers) =>
    linkInStep(
      sharers.map(({ dependency }) => dependency),
      `share the property ${sharers[0]?.site.element ?? ''}`,
    ),
  );
}

/** What a release has in common with the others of its build: a parent of the same version, or its repository. */
export async function originsOf(
  project: MavenProject,
  dependency: Pick<Listed, 'name' | 'current' | 'meta'>,
): Promise<string[]> {
  const { name, current } = dependency;
  const registry = registryOf(project, dependency);
  const pom = await registry.pomOf(name, current).catch(() => undefined);
  const parent = (field: string): string => textAt(pom?.root, `parent/${field}`) ?? '';
  const source = await findSource(registry, name, current);
  return [
    name,
    ...(parent('version') === current ? [`${parent('groupId')}:${parent('artifactId')}`] : []),
    ...(source ? [source.url] : []),
  ];
}

/** A release that only one of the two has, such as a lone patch, counts as the last that both have. */
function linkPair(a: Listed, b: Listed): Link<MavenMeta>[] {
  const theirs = new Set(b.releases?.map(({ version }) => version));
  const shared = (a.releases ?? []).map(({ version }) => version).filter((version) => theirs.has(version));
  const stepOf = (version: string): string =>
    shared.findLast((it) => mavenVersioning.compare(it, version) <= 0) ?? a.current;
  return shared.length > 0 ? linkInStep([a, b], 'are released together', stepOf) : [];
}

/** Group and version alone prove nothing: Maven's own plugins share a group, and often a number. */
export async function linkReleasedTogether(
  project: MavenProject,
  all: readonly Listed[],
): Promise<Link<MavenMeta>[]> {
  const outdated = all.filter(({ releases }) => releases?.length);
  const groups = groupBy(outdated, ({ name, current }) => `${name.replace(/:.*/, '')} ${current}`);
  const links = [...groups.values()]
    .filter((group) => group.length > 1)
    .map(async (group) => {
      const members = await Promise.all(
        group.map(async (dependency) => ({ dependency, origins: await originsOf(project, dependency) })),
      );
      return members.flatMap(({ dependency, origins }, index) =>
        members
          .slice(index + 1)
          .filter((other) => other.origins.some((origin) => origins.includes(origin)))
          .flatMap((other) => linkPair(dependency, other.dependency)),
      );
    });
  return (await Promise.all(links)).flat();
}
