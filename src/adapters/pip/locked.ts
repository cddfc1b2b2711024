import type { AdapterContext, LockedDependency, LockedPackage } from '../../api/index.js';
import { pinnedVersion } from '../../toolkit/datasources/python/requirement.js';
import { pythonsWhere } from '../shared/python/runtime.js';
import { pinsOf } from './compile.js';
import { describePins } from './dependencies.js';
import { directNames, type PipProject } from './project.js';
import { readVia } from './requirements-file.js';

/** What the compiled files pin, with what their "via" comments say. */
export function describeLocked(context: AdapterContext, project: PipProject): LockedDependency[] {
  const names = directNames(project);
  // What one file asks for may come into another indirectly, at another version.
  const direct = new Set(
    describePins(context, project)
      .filter(({ name, written }) => names.has(name) && written.length > 0)
      .flatMap(({ name, meta }) => meta.lines.map(({ line }) => `${name} ${pinnedVersion(line) ?? ''}`)),
  );
  const locked = new Map<string, LockedDependency>();
  const entryOf = ({ name, version }: LockedPackage): LockedDependency => {
    const key = `${name} ${version}`;
    const entry = locked.get(key) ?? { name, version, isDirect: direct.has(key), neededBy: [] };
    locked.set(key, entry);
    return entry;
  };
  for (const file of project.files.values()) {
    if (!file.recipe || file.isFixed) continue;
    const pins = pinsOf(file);
    pins.forEach(entryOf);
    const needs = readVia(file);
    for (const { name, version, marker } of pins) {
      for (const line of needs.get(name) ?? []) {
        const pinned = pinnedVersion(line);
        if (!pinned || (marker && line.marker && pythonsWhere([marker, line.marker]).length === 0)) continue;
        const users = entryOf({ name: line.name, version: pinned }).neededBy;
        if (!users.some((user) => user.name === name && user.version === version))
          users.push({ name, version });
      }
    }
  }
  return [...locked.values()];
}
