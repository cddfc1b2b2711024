import type { Reason } from '../../api/index.js';
import { assumeRuntime, needsRuntime } from '../../toolkit/runtime.js';
import { needsNewerGo } from '../../toolkit/versioning/go.js';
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
