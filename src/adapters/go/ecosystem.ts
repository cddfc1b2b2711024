import type { DeclaredDependency, Ecosystem, LockedPackage, Release } from '../../api/index.js';
import { findPublic } from '../../toolkit/datasources/go/public.js';
import { readPublished } from '../../toolkit/datasources/go/published.js';
import { compareGoVersions, DEFAULT_GO_VERSION, goVersioning } from '../../toolkit/versioning/go.js';
import { type GoMeta, unusableVersions } from './dependencies.js';
import { inspect } from './inspect.js';
import { moduleList } from './locked.js';
import { builtFor, comesFromProxy, goLineOf, type GoProject } from './project.js';
import { findTargets } from './releases.js';

const isSame = (a: LockedPackage, b: LockedPackage): boolean => a.name === b.name && a.version === b.version;

export function ecosystemOf(project: GoProject): Ecosystem<GoMeta> {
  const lists = project.modules.map((module) => ({
    module,
    list: moduleList(module).filter((it) => comesFromProxy(project, module, it)),
  }));
  /** It has no `files` if only a `replace` brings it in. */
  const asDependency = (locked: LockedPackage): DeclaredDependency<GoMeta> => {
    const { name, version: current } = locked;
    const holders = lists.filter(({ list }) => list.some((it) => isSame(it, locked))).map((it) => it.module);
    const [go = DEFAULT_GO_VERSION] = holders.map(goLineOf).sort(compareGoVersions);
    const files = holders.map(({ label }) => label);
    return { name, current, files, meta: { go, unusable: unusableVersions(project, name) } };
  };

  const releasesOf = async (locked: LockedPackage): Promise<Release[]> => {
    const { name, version } = locked;
    const [dependency, origin] = [asDependency(locked), await project.originOf(name)];
    const { releases = [] } = await findTargets(origin, dependency, await readPublished(origin, name));
    if (dependency.files?.length) return releases;
    const message = `is held at ${version} by a replace directive. Change that by hand.`;
    return releases.map((it) => ({ ...it, blocked: { code: 'replaced', message } }));
  };

  let publicOnes: ReturnType<typeof findPublic> | undefined;
  return {
    name: 'Go',
    versioning: goVersioning,
    toQuery: (version) => version.replace(/^v/, ''),
    packageOf({ name, current: version, files }) {
      const module = project.modules.find(({ label }) => files?.includes(label));
      return module && builtFor(project, module, { name, version });
    },
    isPublic: async ({ name }) =>
      (await (publicOnes ??= findPublic(project.context, project.settings)))(name),
    indirect: {
      releasesOf,
      async inspect(locked, version) {
        const { publishedAt, blocked } = await inspect(project, asDependency(locked), version);
        return { publishedAt, blocked };
      },
      async rangeOf(user, name) {
        const file = await (await project.originOf(user.name)).modFile(user.name, user.version);
        if (!file) throw new Error(`The proxy does not serve ${user.name} ${user.version}.`);
        const required = file.requires.find((it) => it.name === name);
        return required && `>=${required.version}`;
      },
      admits(range, version) {
        const least = range.replace('>=', '');
        return !goVersioning.isValid(least) || goVersioning.compare(version, least) >= 0;
      },
      // Before Go 1.17, moving any other would add a line to go.mod.
      isRefreshable: (locked) =>
        project.modules.some(({ file }) => file.requires.some((it) => isSame(it, locked))),
    },
  };
}
