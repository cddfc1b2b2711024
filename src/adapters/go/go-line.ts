import type { Reason } from '../../api/index.js';
import { count, listSome } from '../../system/wording.js';
import { assumeRuntime, needsRuntime } from '../../toolkit/runtime.js';
import { compareGoVersions, needsNewerGo, newestGo } from '../../toolkit/versioning/go.js';
import type { GoProject } from './project.js';

/** Whoever has Go 1.26 has 1.26.0, though Go sorts the first below the second. */
function firstRelease(goVersion: string): string {
  return /^\d+\.\d+$/.test(goVersion) ? `${goVersion}.0` : goVersion;
}

/** Why a module with this `go` line cannot take a release that needs this Go, if it cannot. */
export function goObstacle(
  { context, settings }: GoProject,
  line: string,
  version: string,
  needed: string | undefined,
): Reason | undefined {
  if (needed === undefined) return undefined;
  const runtime = assumeRuntime(context, 'Go', { name: 'Go', version: line, origin: 'the go line' });
  if (runtime && needsNewerGo(needed, firstRelease(runtime.version)))
    return needsRuntime(runtime, version, needed);
  if (!needsNewerGo(needed, settings.GOVERSION)) return undefined;
  const message = `${version} needs Go ${needed}, but this is ${settings.GOVERSION}. Install a newer Go before pmbot runs.`;
  return { code: 'runtime', message };
}

/** What a higher `go` line would free, and how to get one. */
export function adviseOnGoLine(
  { settings }: GoProject,
  blocked: readonly { name: string; needed: string }[],
): string | undefined {
  const highest = newestGo(blocked.map(({ needed }) => needed));
  if (highest === undefined) return undefined;
  const names = [...new Set(blocked.map(({ name }) => name))];
  const install = compareGoVersions(highest, settings.GOVERSION) > 0 ? 'Install that Go and set' : 'Set';
  return (
    `Raising the go line to ${highest} would free ${count(names.length, 'update')} (${listSome(names)}). ` +
    `${install} runtime: ${highest}, and pmbot raises it as far as they need.`
  );
}
