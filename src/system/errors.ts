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
  if (typeof error.message === 'string') return error.message;
  try {
    return JSON.stringify(error);
  } catch {
    // An HTTP response refers to itself.
    return JSON.stringify(error, (key, value: unknown) =>
      key === '' || /^(string|number|boolean)$/.test(typeof value) ? value : undefined,
    );
  }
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

/** Any throw, as a person should read it. */
export function describeFailure(error: unknown): { code: string; message: string; remedy?: string } {
  const message = messageOf(error);
  if (isPmbotError(error)) return { code: error.code, message, remedy: error.remedy || undefined };
  if (/^(ENOSPC|EDQUOT)$/.test(codeOf(error) ?? '')) {
    const remedy = 'Free some disk space, or point TMPDIR to a disk that has some.';
    return { code: 'disk-full', message: `The disk is full: ${message}`, remedy };
  }
  if (isRecord(error) && 'syscall' in error) {
    return { code: 'system', message, remedy: 'Check that the path exists and that pmbot may use it.' };
  }
  return { code: 'internal', message, remedy: 'This is a fault in pmbot. Please report it, with --verbose.' };
}
