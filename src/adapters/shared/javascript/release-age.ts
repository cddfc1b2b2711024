import { type LockedPackage, UpdateError } from '../../../api/index.js';

export function idOf({ name, version }: LockedPackage): string {
  return `${name}@${version}`;
}

/** What one lock file holds and the other does not, each once. */
export function addedPackages(
  before: readonly LockedPackage[],
  after: readonly LockedPackage[],
): LockedPackage[] {
  const added = new Map(after.map((locked) => [idOf(locked), locked]));
  for (const locked of before) added.delete(idOf(locked));
  return [...added.values()];
}

export function tooYoung(needed: readonly string[], log?: string): UpdateError {
  const named = needed.slice(0, 3).join(', ') + (needed.length > 3 ? ' and more' : '');
  return new UpdateError('too-young', `It needs ${named}, released too recently.`, { log });
}

export function versionsOf(locked: readonly LockedPackage[], name: string): string[] {
  return locked.filter((other) => other.name === name).map(({ version }) => version);
}
