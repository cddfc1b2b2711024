function compareRust(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  const differences = [0, 1, 2].map((index) => parseInt(left[index] ?? '0') - parseInt(right[index] ?? '0'));
  return differences.find(Boolean) ?? 0;
}

export function oldestRust(versions: (string | undefined)[]): string | undefined {
  return versions.filter((version) => version !== undefined).sort(compareRust)[0];
}

/** Whether a release asks for more than the project supports, and more than the release in use already does. */
export function raisesRust(needed: string | undefined, supported: string | undefined, inUse = '0'): boolean {
  if (needed === undefined || supported === undefined) return false;
  return compareRust(needed, supported) > 0 && compareRust(needed, inUse) > 0;
}
