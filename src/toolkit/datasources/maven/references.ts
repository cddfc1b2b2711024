const REFERENCE = /\$\{([^}]+)\}/g;
const DEEPEST_NESTING = 10;

/** Replaces each `${name}` that has a value, and leaves the others. */
export function substitute(text: string, valueOf: (name: string) => string | undefined): string {
  let result = text;
  for (let depth = 0; depth < DEEPEST_NESTING && result.includes('${') && result.length < 10_000; depth++) {
    result = result.replace(REFERENCE, (reference, name: string) => valueOf(name) ?? reference);
  }
  return result;
}

export function referencesIn(text: string): string[] {
  return [...text.matchAll(REFERENCE)].map(([, name = '']) => name);
}
