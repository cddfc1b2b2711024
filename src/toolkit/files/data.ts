import { isRecord } from '../../system/errors.js';

/** The mapping at this path of parsed data, or an empty one. */
export function recordAt(data: unknown, ...path: string[]): Record<string, unknown> {
  const value = path.reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), data);
  return isRecord(value) ? value : {};
}

/** The same, with only the values that are strings. */
export function stringsAt(data: unknown, ...path: string[]): Record<string, string> {
  const entries = Object.entries(recordAt(data, ...path));
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  );
}

export function stringsIn(list: unknown): string[] {
  return [list].flat().filter((item) => typeof item === 'string');
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function recordsIn(list: unknown): Record<string, unknown>[] {
  return Array.isArray(list) ? list.filter(isRecord) : [];
}
