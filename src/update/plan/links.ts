import type { ListedDependency } from '../../api/index.js';
import { isUpdateError } from '../../system/errors.js';
import type { Link } from '../model/change.js';
import type { Dependency, Project } from '../model/project.js';

/** The adapter's links that hold today. One that is broken already says nothing about an update. */
export async function readLinks({ adapter, adapterConfig, dependencies }: Project): Promise<Link[]> {
  const byListed = new Map<ListedDependency, Dependency>(
    dependencies.filter(({ isIndirect }) => !isIndirect).map((it) => [it.listed, it]),
  );
  const given = (await adapter.findLinks?.([...byListed.keys()], adapterConfig)) ?? [];
  const links = given.map(async (link): Promise<Link[]> => {
    const [from, to] = [byListed.get(link.from), byListed.get(link.to)];
    if (!from || !to || from === to) return [];
    const findConflict: Link['findConflict'] = async (fromVersion, toVersion) => {
      try {
        return await link.findConflict(fromVersion, toVersion);
      } catch (error) {
        // Where the registry cannot say, the resolver will.
        if (isUpdateError(error)) return undefined;
        throw error;
      }
    };
    return (await findConflict(from.listed.current, to.listed.current))
      ? []
      : [{ from, to, isLoose: link.isLoose, findConflict }];
  });
  return (await Promise.all(links)).flat();
}

export function otherEnd({ from, to }: Link, dependency: Dependency): Dependency {
  return dependency === from ? to : from;
}

/** The conflict when this end of the link is at `own`, and the other end at `other`. */
export function conflictAt(
  link: Link,
  dependency: Dependency,
  own: string,
  other: string,
): Promise<string | undefined> {
  return dependency === link.from ? link.findConflict(own, other) : link.findConflict(other, own);
}
