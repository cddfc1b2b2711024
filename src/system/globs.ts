import { posix } from 'node:path';

export interface Globs {
  /** The fixed part of each, so that git need not walk the whole tree. */
  bases: string[];
  /** Takes a path from the top of the repository. A glob that names a folder matches all that is in it. */
  matches: (path: string) => boolean;
}

/** `globs` are relative to `directory`, which is relative to the top. One that starts with `!` excludes. */
export async function compileGlobs(directory: string, globs: readonly string[]): Promise<Globs> {
  if (globs.length === 0) return { bases: [], matches: () => false };
  const { default: picomatch } = await import('picomatch');
  const escaped = directory.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');
  const expand = (list: readonly string[]): string[] =>
    list.flatMap((glob) => [posix.join(escaped, glob, '.'), posix.join(escaped, glob, '**')]);
  const included = globs.filter((glob) => !glob.startsWith('!'));
  const ignore = expand(globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : [])));
  const matches = picomatch(expand(included), { dot: true, ignore });
  return {
    bases: included.map((glob) => posix.join(directory, picomatch.scan(glob).base)),
    matches: (path) => matches(path),
  };
}
