import type { PmbotError, UpdateError } from '../api/index.js';

// By shape, not by class: a plugin may bring its own copy of these classes.
export function isPmbotError(error: unknown): error is PmbotError {
  return isRecord(error) && typeof error.code === 'string' && (error.exitCode === 1 || error.exitCode === 2);
}

export function isUpdateError(error: unknown): error is UpdateError {
  return isPmbotError(error) && 'kind' in error;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function messageOf(error: unknown): string {
  if (!isRecord(error)) return String(error);
  return typeof error.message === 'string' ? error.message : JSON.stringify(error);
}

/** The message, then the remedy if there is one. */
export function explain(error: unknown): string {
  const remedy = isPmbotError(error) ? error.remedy : undefined;
  return remedy ? `${messageOf(error)}\n${remedy}` : messageOf(error);
}

/** A system error's code, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return isRecord(error) && typeof error.code === 'string' ? error.code : undefined;
}
