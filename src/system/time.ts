import { setTimeout } from 'node:timers/promises';

export const SECOND = 1000;
export const MINUTE: number = 60 * SECOND;
export const HOUR: number = 60 * MINUTE;
export const DAY: number = 24 * HOUR;

/** Tells the date, in milliseconds since the epoch. A simulation passes one of its own. */
export interface Clock {
  now: () => number;
}

const UNITS: [RegExp, number][] = [
  [/^(ms|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, SECOND],
  [/^(m|mins?|minutes?)$/, MINUTE],
  [/^(h|hours?)$/, HOUR],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
];

/** Milliseconds, or `undefined` for what is no duration. A number needs a unit, unless it is 0. */
export function parseDuration(value: string | number): number | undefined {
  const text = String(value).trim().toLowerCase();
  if (text === '0') return 0;
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s?([a-z]+)$/.exec(text) ?? [];
  const size = UNITS.find(([name]) => name.test(unit))?.[1];
  return size === undefined ? undefined : Math.round(Number(amount) * size);
}

export function formatDuration(milliseconds: number): string {
  const rounded = (unit: number): number => Math.round((milliseconds / unit) * 10) / 10;
  if (milliseconds >= DAY) return `${rounded(DAY)} ${rounded(DAY) === 1 ? 'day' : 'days'}`;
  if (milliseconds >= HOUR) return `${rounded(HOUR)} h`;
  if (milliseconds >= MINUTE) return `${rounded(MINUTE)} min`;
  return milliseconds >= SECOND ? `${rounded(SECOND)} s` : `${Math.round(milliseconds)} ms`;
}

/** Rejects when the signal aborts. */
export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return setTimeout(milliseconds, undefined, { signal });
}

export function anySignal(...signals: (AbortSignal | undefined)[]): AbortSignal {
  const present = signals.filter((signal) => signal !== undefined);
  return present.length === 1 && present[0] ? present[0] : AbortSignal.any(present);
}
