import type { Link, ListedDependency } from '../../api/index.js';
import { linkByRanges } from '../../toolkit/links.js';
import { goVersioning } from '../../toolkit/versioning/go.js';
import type { GoMeta } from './dependencies.js';
import { type GoProject, withDependants } from './project.js';

type Listed = ListedDependency<GoMeta>;

const OR_NEWER = ' or newer';

function isBelow(a: string, b: string): boolean {
  return goVersioning.isValid(a) && goVersioning.isValid(b) && goVersioning.compare(a, b) < 0;
}

/** A commit short of the next release is nothing that the plan could choose. Go goes there, and the report says so. */
function isLeftToGo({ current, releases }: Listed, version: string, required: string): boolean {
  return version === current && releases?.every((release) => isBelow(required, release.version)) === true;
}

/**
 * Keeps a release from raising another direct requirement past what the plan allows. The links are loose: Go
 * raises the other by itself, and ties would make most of a project one unit.
 */
export async function findLinks(
  project: GoProject,
  dependencies: readonly Listed[],
): Promise<Link<GoMeta>[]> {
  const open = dependencies.filter(({ skip, error }) => !skip && !error);
  const reaches = ({ from, to }: Link<GoMeta>): boolean =>
    withDependants(
      project,
      project.modules.filter(({ label }) => from.files?.includes(label)),
    ).some(({ label }) => to.files?.includes(label));

  const requirementsOf = async ({ name, current }: Listed, version: string): Promise<Map<string, string>> => {
    if (version === current) return new Map();
    // Where the proxy cannot say, tidying will.
    const file = await (await project.originOf(name)).modFile(name, version).catch(() => undefined);
    return new Map(file?.requires.map((it) => [it.name, it.version]));
  };
  const links = await linkByRanges(
    { admits: (range, version) => !isBelow(version, range.replace(OR_NEWER, '')) },
    open,
    async (from, version) =>
      Object.fromEntries(
        [...(await requirementsOf(from, version))].map(([name, it]) => [name, it + OR_NEWER]),
      ),
  );
  return links.filter(reaches).map((link) => ({
    ...link,
    isLoose: true,
    async findConflict(fromVersion, toVersion) {
      const required = (await requirementsOf(link.from, fromVersion)).get(link.to.name);
      if (required === undefined || isLeftToGo(link.to, toVersion, required)) return undefined;
      return link.findConflict(fromVersion, toVersion);
    },
  }));
}
