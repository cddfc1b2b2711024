import type { Bump, Options } from '../../api/index.js';
import type { Overrides } from '../../config/settings.js';
import { parseDuration } from '../../system/time.js';
import { usageError } from '../command-line/arguments.js';

export function overridesOf(options: Options, shadowed: readonly string[]): Overrides {
  const text = (name: string): string | undefined => (options[name] as string | undefined) || undefined;
  const bump = text('bump')?.toLowerCase();
  const minimumReleaseAge = text('minimum-release-age');
  if (bump !== undefined && !['major', 'minor', 'patch'].includes(bump)) {
    throw usageError(`--bump cannot be "${bump}".`, 'Use major, minor or patch.');
  }
  if (minimumReleaseAge !== undefined && parseDuration(minimumReleaseAge) === undefined) {
    const remedy = 'Write it as 12h or 3d, or 0 for none.';
    throw usageError(`--minimum-release-age: "${minimumReleaseAge}" is not a duration.`, remedy);
  }
  const [advisories, refresh] = ['advisories', 'refresh'].map(
    (name) => options[name] === true && !shadowed.includes(name),
  );
  return { verify: text('verify'), bump: bump as Bump | undefined, minimumReleaseAge, advisories, refresh };
}
