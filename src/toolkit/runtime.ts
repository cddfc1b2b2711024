import type { AdapterContext, RangeVersioning, Reason, Runtime } from '../api/index.js';

const CONFIGURED = "the entry's runtime";

/** The declared runtime, or the one that the entry's `runtime` puts in its place. */
export function assumeRuntime(
  { runtime }: AdapterContext,
  name: string,
  declared: Runtime | undefined,
): Runtime | undefined {
  if (runtime === undefined) return declared;
  return runtime === 'any' ? undefined : { name, version: runtime, origin: CONFIGURED };
}

/** The real minimum is no lower than what the locked packages need already. `needs` are their ranges. */
export function raiseRuntime(
  versioning: Pick<RangeVersioning, 'lowest' | 'compare'>,
  runtime: Runtime,
  needs: readonly (string | undefined)[],
): Runtime {
  let raised = runtime;
  for (const range of runtime.origin === CONFIGURED ? [] : needs) {
    const version = range ? versioning.lowest(range) : '0';
    if (version !== '0' && versioning.compare(version, raised.version) > 0)
      raised = { ...runtime, version, origin: 'the lock file' };
  }
  return raised;
}

export function needsRuntime(
  { name, version: has, origin }: Runtime,
  version: string,
  needed: string,
): Reason {
  const remedy = origin === CONFIGURED ? 'Raise runtime.' : 'Raise that, or set runtime.';
  return {
    code: 'runtime',
    message: `${version} needs ${name} ${needed}, but ${origin} allows ${has}. ${remedy}`,
  };
}

/** Why a release that needs this range of the runtime would raise the project's minimum, if it would. */
export function runtimeObstacle(
  versioning: Pick<RangeVersioning, 'lowest' | 'compare'>,
  runtime: Runtime | undefined,
  { version, runtime: needed }: { version: string; runtime?: string },
): Reason | undefined {
  const lowest = needed ? versioning.lowest(needed) : '0';
  if (!runtime || !needed || lowest === '0' || versioning.compare(lowest, runtime.version) <= 0)
    return undefined;
  return needsRuntime(runtime, version, needed);
}
