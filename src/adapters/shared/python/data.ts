import { isRecord } from '../../../system/errors.js';

export type Table = Record<string, unknown>;

/** The table at this path of parsed TOML or JSON, or an empty one. */
export function tableAt(data: unknown, ...path: string[]): Table {
  const [key, ...rest] = path;
  if (!isRecord(data)) return {};
  return key === undefined ? data : tableAt(data[key], ...rest);
}

export function recordsIn(list: unknown): Table[] {
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

/** The strings of a list, or a lone string as a list. */
export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

export function stringOrNothing(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
