import type { AdapterContext, Bump, BumpConfig, ListedDependency, Reason } from '../../api/index.js';
import { type MavenMeta, unitOf } from './dependencies.js';

type Listed = ListedDependency<MavenMeta>;

const BUMPS: Bump[] = ['patch', 'minor', 'major'];

function allows(
  { bumpRules = [], defaultBumpRule = 'minor' }: BumpConfig,
  name: string,
  bump: Bump,
): boolean {
  const rule = bumpRules.find(({ pattern }) => new RegExp(pattern).test(name))?.bump ?? defaultBumpRule;
  return BUMPS.indexOf(bump) <= BUMPS.indexOf(rule);
}

function because(other: Listed, what: string): Reason {
  return {
    code: 'shared-property',
    message: `It shares a version property with ${other.name}, which ${what}.`,
  };
}

/** Blocks each release that some artifact on the same property cannot take, so that all are planned alike. */
export function alignSharedProperties(
  { isIgnored }: AdapterContext,
  all: readonly Listed[],
  bumpConfig: BumpConfig = {},
): Listed[] {
  return all.map((dependency) => {
    const others = unitOf(dependency, all).filter((other) => other !== dependency);
    if (!dependency.releases || others.length === 0) return dependency;
    const objection = (other: Listed, version: string, bump: Bump): Reason[] => {
      if (isIgnored(other.name)) return [because(other, 'is ignored')];
      if (other.error) return [because(other, 'could not be looked up')];
      if (!other.releases?.some((it) => it.version === version)) return [because(other, `has no ${version}`)];
      const isStricter = allows(bumpConfig, dependency.name, bump) && !allows(bumpConfig, other.name, bump);
      return isStricter ? [because(other, `may not take a ${bump} step`)] : [];
    };
    const releases = dependency.releases.map((release) => ({
      ...release,
      blocked: others.flatMap((other) => objection(other, release.version, release.bump))[0],
    }));
    const wanted = releases.findLast(({ blocked }) => !blocked)?.version ?? dependency.current;
    return { ...dependency, releases, wanted };
  });
}
