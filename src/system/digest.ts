/** A short, stable fingerprint of anything that JSON can carry. Stored in markers and memory: do not change it. */
export function digest(value: unknown, length = 16): string {
  // Loaded here, as `--help` needs none.
  return process
    .getBuiltinModule('node:crypto')
    .createHash('sha256')
    .update(JSON.stringify(value))
    .digest('hex')
    .slice(0, length);
}
