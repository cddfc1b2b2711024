import type { Verification } from '../../api/index.js';
import { isRecord } from '../../system/errors.js';
import type { Applied, Evidence } from '../results.js';

// What is stored under refs/pmbot/. Every later release must read it: add optional fields, or raise FORMAT and migrate.

export const FORMAT = 1;

/** The verdict against one unit. */
export interface Hold extends Evidence {
  unit: string;
  /** A fingerprint of what judged it. */
  judge: string;
  /** An ISO date. */
  at: string;
  /** The older units that there were. A new one voids the hold. */
  seen: string[];
  /** The older unit that passed, or is to be tried next. */
  fallback?: string;
}

/** Where the search stood, on one commit of the source branch. */
export interface Standing {
  base: string;
  /** A fingerprint of what applied and judged the updates. */
  setup: string;
  green: string[];
  red: string[][];
  /** What `green` came to. */
  applied?: Applied;
  verification?: Verification;
}

export interface EntryMemory {
  holds: Hold[];
  standing?: Standing;
  /** For each action, a fingerprint of the last outcome that it succeeded for. */
  notified: Record<string, string>;
  /** An ISO date, by which entries that no longer exist are dropped. */
  changedAt?: string;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isOptional = (value: unknown, test: (value: unknown) => boolean): boolean =>
  value === undefined || test(value);
const isListOf = (test: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(test);
const isTexts = isListOf(isText);

function isHold(hold: unknown): boolean {
  if (!isRecord(hold) || !isRecord(hold.reason)) return false;
  const { unit, judge, at, seen, reason, fallback, log, logUrl } = hold;
  const optional = [fallback, log, logUrl].every((value) => isOptional(value, isText));
  return optional && isTexts(seen) && isTexts([unit, judge, at, reason.code, reason.message]);
}

function isApplied(applied: unknown): boolean {
  const isChange = (change: unknown): boolean => isRecord(change) && isTexts(Object.values(change));
  if (!isRecord(applied) || !isText(applied.tree)) return false;
  return isOptional(applied.notes, isTexts) && isOptional(applied.indirectChanges, isListOf(isChange));
}

function isStanding(standing: unknown): boolean {
  if (!isRecord(standing)) return false;
  const { base, setup, green, red, applied, verification } = standing;
  const isSound = isOptional(applied, isApplied) && isOptional(verification, isRecord);
  return isSound && isTexts([base, setup]) && isTexts(green) && isListOf(isTexts)(red);
}

function isEntryMemory(entry: unknown): entry is EntryMemory {
  return (
    isRecord(entry) &&
    isListOf(isHold)(entry.holds) &&
    isOptional(entry.standing, isStanding) &&
    isRecord(entry.notified)
  );
}

/** The entries by update branch. What is damaged is left out. */
export function parseMemory(text: string): Map<string, EntryMemory> | 'newer' | 'damaged' {
  try {
    const { format, entries } = JSON.parse(text) as Record<string, unknown>;
    if (typeof format === 'number' && format > FORMAT) return 'newer';
    if (format !== FORMAT || !isRecord(entries)) return 'damaged';
    return new Map(
      Object.entries(entries).filter((pair): pair is [string, EntryMemory] => isEntryMemory(pair[1])),
    );
  } catch {
    return 'damaged';
  }
}

export function formatMemory(entries: ReadonlyMap<string, EntryMemory>): string {
  return `${JSON.stringify({ format: FORMAT, entries: Object.fromEntries(entries) }, null, 1)}\n`;
}
