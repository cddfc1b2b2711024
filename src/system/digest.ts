import { createHash } from 'node:crypto';

/** A short, stable fingerprint of anything that JSON can carry. Stored in markers and memory: do not change it. */
export function digest(value: unknown, length = 16): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, length);
}
